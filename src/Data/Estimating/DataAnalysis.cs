using Tailsim.Data.Reading;
using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Estimators.Methods;

namespace Tailsim.Data.Estimating;

/// <summary>Applies estimators, with intervals, to a user's data.</summary>
internal sealed class DataAnalysis
{
    // From here on, the buffers of one estimator are worth giving back before the next takes its own.
    private const int LargeSample = 1_000_000;

    private readonly DataFile data;
    private readonly AnalysisOptions options;
    private readonly Action<string> warn;
    private readonly MethodChoice choice;
    private readonly UInt128 key;
    private readonly HashSet<string> said = [];
    private readonly EstimateWarnings warnings;
    private RankedSample? inFileOrder;

    public DataAnalysis(DataFile data, AnalysisOptions options, Action<string> warn)
    {
        this.data = data;
        this.options = options;
        this.warn = warn;
        choice = new MethodChoice(options, data.Values.Length);
        key = RandomStream.Key($"estimate;seed={Numbers.Whole(options.Seed)}");
        FreeMemory();
        Sample = RankedSample.Rank(data.Values, data.Observed, data.Weights);
        warnings = new EstimateWarnings(data, Sample, WarnOnce);
    }

    public RankedSample Sample { get; }

    public EstimatorAnalysis[] Analyse(IEnumerable<Request> requests)
    {
        Method[] methods = [.. requests.Select(choice.For)];
        foreach (string warning in SampleWarnings.Of(Sample, data.Account.IsLowerTail))
        {
            WarnOnce(warning);
        }

        return Array.ConvertAll(methods, Analyse);
    }

    private EstimatorAnalysis Analyse(Method method)
    {
        warnings.BeforeEstimating(method);
        RankedSample sample = SampleFor(method.Definition);
        List<double> tried = [];
        DataEstimate[] reported = Evaluate(method, sample, tried);
        Method? path = options.WantsPaths ? choice.PathOf(method, reported) : null;
        DataEstimate[] drawn = path is null ? [] : reported;
        if (path is not null && !ReferenceEquals(path, method))
        {
            drawn = Evaluate(path, sample, null);
        }

        warnings.OfUndefined(method, method.IsAuto ? tried : [], reported, canJitter: options.Jitter is null && TakesJitter(method.Definition));
        return new EstimatorAnalysis(method, warnings.Annotate(method, reported), drawn);
    }

    public static bool TakesJitter(EstimatorDefinition definition) => definition is { Index: IndexKind.M, NeedsDrawnOrder: false };

    private RankedSample SampleFor(EstimatorDefinition definition)
    {
        if (definition.NeedsDrawnOrder)
        {
            inFileOrder ??= RankedSample.Rank(data.Values, data.Observed, data.Weights, keepsDrawnOrder: true);
            return inFileOrder;
        }

        return TakesJitter(definition) && options.Jitter is { } width ? Jittered(width) : Sample;
    }

    private DataEstimate[] Evaluate(Method method, RankedSample sample, List<double>? candidates)
    {
        FreeMemory();
        var evaluator = new MethodEvaluator(method, sample.Count, seesSurvey: false, options.Threads) { CandidateEstimates = candidates };
        Outcome outcome = evaluator.Evaluate(sample, new SampleKey(key, 0));
        bool byM = method.Definition.Index == IndexKind.M;
        double[] represented = data.Weights is null || byM ? [] : Represented(outcome.ChosenK.ToArray());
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
        foreach (int i in Enumerable.Range(0, ks.Length).Where(i => ks[i] <= Sample.Count).OrderBy(i => ks[i]))
        {
            for (; summed < ks[i]; summed++)
            {
                total += Sample.Weights[summed];
            }

            sums[i] = total;
        }

        return sums;
    }

    /// <summary>Uniform noise over one rounding interval, added after ranking so that row order cannot matter.</summary>
    private RankedSample Jittered(double width)
    {
        double[] values = Sample.Values.ToArray();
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
        if (data.Values.Length >= LargeSample)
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
