using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Kernels;
using Tailsim.Estimators.Methods;
using Tailsim.Numerics;

namespace Tailsim.Data.Estimating;

/// <summary>What one fit is made to, and where: the data, their block maxima, or the peaks of their clusters.</summary>
internal sealed record FitSample(RankedSample Sample, GridPoint Point, double RowsPerValue = 1, string Note = "")
{
    /// <summary>The probability that one value of the sample exceeds a level, from that for one row of the data.</summary>
    public double PerValue(double perRow) => RowsPerValue == 1 ? perRow : -Elementary.Expm1(RowsPerValue * Elementary.Log1p(-perRow));

    public double PerRow(double perValue) => RowsPerValue == 1 ? perValue : -Elementary.Expm1(Elementary.Log1p(-perValue) / RowsPerValue);
}

/// <summary>Applies one method after another to a user's data, each on the sample that it needs.</summary>
internal sealed class DataEvaluator(RankedData data, AnalysisOptions options, Action<string> warn)
{
    // From this size, the memory that one estimator used is freed before the next starts.
    private const int LargeSample = 1_000_000;

    // Each thread of a bootstrap holds a resample, with some 50 bytes for each value.
    private const int MaxResampledValues = 8_000_000;

    private readonly SampleSeed seed = new(RandomStream.Key($"estimate;seed={Numbers.Whole(options.Seed)}"), 0);

    // One sample for all estimators, so that they share results such as the k of a rule.
    private readonly RankedSample shared = data.NewSample();

    public static bool TakesJitter(EstimatorDefinition definition) => definition is { Index: IndexKind.M, NeedsDrawnOrder: false };

    /// <summary>A script that takes m cuts its own blocks.</summary>
    public static bool TakesMaxima(EstimatorDefinition definition) => definition is { UsesBlockMaxima: true, IsBuiltIn: true };

    public bool TakesPeaks(EstimatorDefinition definition) =>
        options.Run is not null && definition is { Index: IndexKind.K, HasNoIndex: false, NeedsDrawnOrder: false };

    /// <summary>One estimate for each point. The list, if given, collects the estimates among which auto chooses.</summary>
    public DataEstimate[] Evaluate(DataMethod asked, List<double>? candidates = null)
    {
        Method method = asked.Method;
        bool keepsRows = data.Blocks is null && data.Order.MissingRows == 0 && asked.ReturnPeriod is null;
        if (TakesMaxima(method.Definition) ? keepsRows : !TakesPeaks(method.Definition))
        {
            return Apply(method, SampleFor(method.Definition), candidates);
        }

        if (method.Rule is null)
        {
            return [.. method.Points.Select(point => EvaluateAt(asked, point))];
        }

        // The rule sees all the values.
        DataEstimate[] chosen = Apply(method with { Interval = IntervalChoice.Default }, SampleFor(method.Definition), candidates);
        return chosen[0] is { K: double.NaN, M: double.NaN } ? chosen : [EvaluateAt(asked, PointOf(method.Definition, chosen[0]))];
    }

    /// <summary>The fit behind a defined estimate.</summary>
    public FitSample FitOf(EstimatorDefinition definition, DataEstimate row) => FitAt(definition, PointOf(definition, row));

    /// <summary>The method on a fit's sample and at its point, with another p if one is given.</summary>
    public DataEstimate Apply(Method method, FitSample fit, double? p)
    {
        Dictionary<string, ArgumentValue> keys = method.Arguments.All.ToDictionary();
        if (p is { } probability)
        {
            keys["p"] = new ArgumentValue(probability);
        }

        var arguments = new Arguments(method.Definition.AllParameters, keys);
        return Apply(method with { Arguments = arguments, Points = [fit.Point], Rule = null }, fit.Sample, candidates: null)[0];
    }

    private DataEstimate EvaluateAt(DataMethod asked, GridPoint point)
    {
        Method method = asked.Method;
        FitSample fit = FitAt(method.Definition, point);
        bool isPerBlock = asked.ReturnPeriod is not null && TakesMaxima(method.Definition);
        double? p = method.Arguments.Find("p");
        DataEstimate row = Apply(method, fit, p is null || isPerBlock ? p : fit.PerValue(p.Value));
        return row with
        {
            M = data.Blocks is not null && TakesMaxima(method.Definition) ? double.NaN : point.M ?? double.NaN,
            P = isPerBlock && p is not null ? fit.PerRow(p.Value) : p ?? double.NaN,
            Note = DataEstimate.Join(fit.Note, row.Note),
        };
    }

    private FitSample FitAt(EstimatorDefinition definition, GridPoint point)
    {
        FreeMemory();
        if (TakesMaxima(definition))
        {
            var blocks = new BlockMaxima(data, point.M!.Value);
            RankedSample maxima = blocks.ToSample();
            string note = data.Blocks is null ? "" : Numbers.Count(maxima.Count, "block");
            return new FitSample(maxima, new GridPoint(null, 1), blocks.RowsPerBlock, note);
        }

        if (!TakesPeaks(definition))
        {
            return new FitSample(SampleFor(definition), point);
        }

        double threshold = point.Threshold ?? shared.Values[point.Index];
        var clusters = new Clusters(data, threshold);
        RankedSample peaks = clusters.ToPeaks(options.Run!.Value);
        int count = Ranking.CountOver(peaks.Values, threshold);
        bool takesK = !definition.AcceptsThresholds || (count > 0 && point.Threshold is null);
        GridPoint where = takesK ? new GridPoint(count, null) : new GridPoint { Threshold = threshold };
        return new FitSample(peaks, where, Note: $"{Numbers.Count(count, "cluster")} of {Numbers.Count(clusters.Values, "value")}");
    }

    private GridPoint PointOf(EstimatorDefinition definition, DataEstimate row)
    {
        if (definition.Index == IndexKind.M)
        {
            return new GridPoint(null, double.IsNaN(row.M) ? 1 : (int)row.M);
        }

        bool isAtValue = row.K < data.Count && shared.Values[(int)row.K] == row.Threshold;
        return isAtValue ? new GridPoint((int)row.K, null) : new GridPoint { Threshold = row.Threshold };
    }

    private RankedSample SampleFor(EstimatorDefinition definition)
    {
        FreeMemory();
        if (TakesJitter(definition) && options.Jitter is { } width)
        {
            return Jittered(width);
        }

        return definition.NeedsDrawnOrder || data.Count >= LargeSample ? data.NewSample(definition.NeedsDrawnOrder) : shared;
    }

    private DataEstimate[] Apply(Method method, RankedSample sample, List<double>? candidates)
    {
        int threads = Math.Clamp(MaxResampledValues / data.Count, 1, options.Threads);
        var evaluator = new MethodEvaluator(method, sample.Count, seesSurvey: false, threads) { CandidateEstimates = candidates };
        Outcome outcome = evaluator.Evaluate(sample, seed);
        bool byM = method.Definition.Index == IndexKind.M;
        double[] represented = !sample.HasWeights || byM ? [] : Represented(sample, outcome.ChosenK.ToArray());
        bool hasTooFew = method.Interval.Resamples is > 0 and < IntervalChoice.MinResamples;

        DataEstimate At(int i) =>
            new()
            {
                K = byM ? double.NaN : outcome.ChosenK[i],
                M = byM ? outcome.ChosenK[i] : method.Points[i].M ?? double.NaN,
                Threshold = outcome.ChosenThreshold[i],
                Represented = represented.Length > 0 ? represented[i] : double.NaN,
                P = method.Arguments.Find("p") ?? double.NaN,
                Estimate = outcome.Estimates[i],
                Error = hasTooFew ? double.NaN : outcome.StandardErrors[i],
                Lower = hasTooFew ? double.NaN : outcome.Lower[i],
                Upper = hasTooFew ? double.NaN : outcome.Upper[i],
                IsAtBound = outcome.IsAtBound(i),
                Note = hasTooFew ? $"no interval: it needs at least {IntervalChoice.MinResamples} resamples" : outcome.IntervalNote(i),
            };

        return [.. Enumerable.Range(0, method.Points.Count).Select(At)];
    }

    /// <summary>The sum of the top k weights, for each k.</summary>
    private static double[] Represented(RankedSample sample, double[] ks)
    {
        double[] sums = [.. ks.Select(_ => double.NaN)];
        double total = 0;
        int summed = 0;
        foreach (int i in Enumerable.Range(0, ks.Length).Where(i => ks[i] <= sample.Count).OrderBy(i => ks[i]))
        {
            for (; summed < ks[i]; summed++)
            {
                total += sample.Weights[summed];
            }

            sums[i] = total;
        }

        return sums;
    }

    /// <summary>Uniform noise over one rounding interval, added after ranking so that row order cannot matter.</summary>
    private RankedSample Jittered(double width)
    {
        double[] values = shared.Values.ToArray();
        if (double.IsNaN(width))
        {
            IEnumerable<double> gaps = values.Zip(values.Skip(1), (above, below) => above - below);
            width = gaps.Where(gap => gap > 1e-12 * Math.Abs(values[0])).DefaultIfEmpty(1).Min();
            warn($"jitter: taking {Numbers.Short(width)}, the smallest gap between values, as the rounding step");
        }

        RandomStream stream = seed.For(Purpose.Jitter);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] += width * (stream.NextUniform() - 0.5);
        }

        return RankedSample.Rank(values);
    }

    private void FreeMemory()
    {
        if (data.Count >= LargeSample)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }
}
