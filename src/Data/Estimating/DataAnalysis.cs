using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Methods;
using Tailsim.Estimators.Rules;

namespace Tailsim.Data.Estimating;

/// <summary>Applies estimators, with intervals, to a user's data.</summary>
internal sealed class DataAnalysis
{
    // From this size, the memory that one estimator used is freed before the next starts.
    private const int LargeSample = 1_000_000;

    // Each thread of a bootstrap holds a resample, with some 50 bytes for each value.
    private const int MaxResampledValues = 8_000_000;
    private const long MaxBootstrapEstimates = 50_000_000;

    private readonly RankedData data;
    private readonly AnalysisOptions options;
    private readonly Action<string> warn;
    private readonly UInt128 key;
    private readonly HashSet<string> warned = [];
    private readonly EstimateWarnings warnings;

    // One sample for all estimators, so that they share results such as the k of a rule.
    private readonly RankedSample sample;

    public DataAnalysis(RankedData data, AnalysisOptions options, Action<string> warn)
    {
        this.data = data;
        this.options = options;
        this.warn = warn;
        key = RandomStream.Key($"estimate;seed={Numbers.Whole(options.Seed)}");
        sample = data.NewSample();
        warnings = new EstimateWarnings(data, WarnOnce);
    }

    public static bool TakesJitter(EstimatorDefinition definition) => definition is { Index: IndexKind.M, NeedsDrawnOrder: false };

    public EstimatorAnalysis[] Analyse(Method[] methods)
    {
        if (Array.Find(methods, method => (long)method.Interval.Resamples * method.Points.Count > MaxBootstrapEstimates) is { } large)
        {
            throw new InputException(
                $"{large.Interval.Resamples} resamples at {Numbers.Count(large.Points.Count)} indices need too much memory; "
                    + "thin the grid, as in 10:5000:10, or take fewer resamples"
            );
        }

        foreach (string warning in SampleWarnings.Of(sample, data.IsLowerTail))
        {
            WarnOnce(warning);
        }

        return Array.ConvertAll(methods, Analyse);
    }

    private EstimatorAnalysis Analyse(Method method)
    {
        warnings.BeforeEstimating(method);
        RankedSample used = SampleFor(method.Definition);
        List<double> candidates = [];
        DataEstimate[] reported = Evaluate(method, used, candidates);
        Method? path = options.WantsPaths ? PathOf(method, reported) : null;
        DataEstimate[] drawn = path is null ? [] : reported;
        if (path is not null && !ReferenceEquals(path, method))
        {
            drawn = Evaluate(path, used, candidates: null);
        }

        bool canJitter = options.Jitter is null && TakesJitter(method.Definition);
        warnings.WarnOfUndefined(method, candidates, reported, canJitter);
        return new EstimatorAnalysis(method, warnings.Annotate(method, reported), drawn);
    }

    /// <summary>The method over the path to draw, which around one estimate runs through auto's candidates. Null if it has none.</summary>
    private Method? PathOf(Method method, DataEstimate[] reported)
    {
        if (method.Definition.HasNoIndex || reported.Length > 1 || data.Count < StableIndex.LeastSample)
        {
            return method.Definition.HasNoIndex ? null : method;
        }

        bool byM = method.Definition.Index == IndexKind.M;
        double index = byM ? reported[0].M : reported[0].K;
        int[] own = index >= 1 && index < data.Count ? [(int)index] : [];
        IEnumerable<int> indices = new StableIndex(data.Count, method.Definition.Index).Candidates.Union(own).Order();
        return method with { Points = [.. indices.Select(i => byM ? new GridPoint(null, i) : new GridPoint(i, null))], Rule = null };
    }

    private RankedSample SampleFor(EstimatorDefinition definition)
    {
        if (TakesJitter(definition) && options.Jitter is { } width)
        {
            return Jittered(width);
        }

        return definition.NeedsDrawnOrder || data.Count >= LargeSample ? data.NewSample(definition.NeedsDrawnOrder) : sample;
    }

    private DataEstimate[] Evaluate(Method method, RankedSample used, List<double>? candidates)
    {
        FreeMemory();
        int threads = Math.Clamp(MaxResampledValues / data.Count, 1, options.Threads);
        var evaluator = new MethodEvaluator(method, data.Count, seesSurvey: false, threads) { CandidateEstimates = candidates };
        Outcome outcome = evaluator.Evaluate(used, new SampleSeed(key, 0));
        bool byM = method.Definition.Index == IndexKind.M;
        double[] represented = !data.IsWeighted || byM ? [] : Represented(outcome.ChosenK.ToArray());
        DataEstimate At(int i) =>
            new()
            {
                K = byM ? double.NaN : outcome.ChosenK[i],
                M = byM ? outcome.ChosenK[i] : method.Points[i].M ?? double.NaN,
                Threshold = outcome.ChosenThreshold[i],
                Represented = represented.Length > 0 ? represented[i] : double.NaN,
                Estimate = outcome.Estimates[i],
                Error = outcome.StandardErrors[i],
                Lower = outcome.Lower[i],
                Upper = outcome.Upper[i],
                IsAtBound = outcome.IsAtBound(i),
                Note = outcome.IntervalNote(i),
            };
        bool hasTooFew = method.Interval.Resamples is > 0 and < IntervalChoice.MinResamples;
        return [.. Enumerable.Range(0, method.Points.Count).Select(At).Select(row => hasTooFew ? WithTooFewResamples(row) : row)];
    }

    private static DataEstimate WithTooFewResamples(DataEstimate row) =>
        row with { Error = double.NaN, Lower = double.NaN, Upper = double.NaN, Note = "no interval: it needs at least 10 resamples" };

    /// <summary>The sum of the top k weights, for each k.</summary>
    private double[] Represented(double[] ks)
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
        double[] values = sample.Values.ToArray();
        if (double.IsNaN(width))
        {
            IEnumerable<double> gaps = values.Zip(values.Skip(1), (above, below) => above - below);
            width = gaps.Where(gap => gap > 1e-12 * Math.Abs(values[0])).DefaultIfEmpty(1).Min();
            WarnOnce($"jitter: taking {Numbers.Short(width)}, the smallest gap between values, as the rounding step");
        }

        RandomStream stream = RandomStream.For(key, 0, Purpose.Jitter);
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

    private void WarnOnce(string warning)
    {
        if (warned.Add(warning))
        {
            warn(warning);
        }
    }
}
