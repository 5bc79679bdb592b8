using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Estimators.Methods;

namespace Tailsim.Data.Estimating;

/// <summary>Applies estimators, with intervals, to a user's data.</summary>
internal sealed class DataAnalysis
{
    // From here on, what one estimator has worked out is given back before the next starts.
    private const int LargeSample = 1_000_000;

    // Each thread of a bootstrap holds a resample, with some 50 bytes for each value.
    private const int MostResampledValues = 8_000_000;

    private readonly RankedData data;
    private readonly AnalysisOptions options;
    private readonly Action<string> warn;
    private readonly MethodChoice choice;
    private readonly UInt128 key;
    private readonly HashSet<string> said = [];
    private readonly EstimateWarnings warnings;

    // Estimators share what they work out on it, such as the k of a rule.
    private readonly RankedSample sample;

    public DataAnalysis(RankedData data, AnalysisOptions options, Action<string> warn)
    {
        this.data = data;
        this.options = options;
        this.warn = warn;
        choice = new MethodChoice(options, data.Count);
        key = RandomStream.Key($"estimate;seed={Numbers.Whole(options.Seed)}");
        sample = data.NewSample();
        warnings = new EstimateWarnings(data, WarnOnce);
    }

    public static bool TakesJitter(EstimatorDefinition definition) => definition is { Index: IndexKind.M, NeedsDrawnOrder: false };

    public EstimatorAnalysis[] Analyse(IEnumerable<Request> requests)
    {
        Method[] methods = [.. requests.Select(choice.For)];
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
        Method? path = options.WantsPaths ? choice.PathOf(method, reported) : null;
        DataEstimate[] drawn = path is null ? [] : reported;
        if (path is not null && !ReferenceEquals(path, method))
        {
            drawn = Evaluate(path, used, candidates: null);
        }

        bool canJitter = options.Jitter is null && TakesJitter(method.Definition);
        warnings.OfUndefined(method, candidates, reported, canJitter);
        return new EstimatorAnalysis(method, warnings.Annotate(method, reported), drawn);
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
        int threads = Math.Clamp(MostResampledValues / data.Count, 1, options.Threads);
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
        return [.. Enumerable.Range(0, method.Points.Count).Select(At)];
    }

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
            WarnOnce($"jitter: taking {Numbers.Short(width)}, the least gap between values, as the width that they were rounded to");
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
        if (said.Add(warning))
        {
            warn(warning);
        }
    }
}
