using Tailsim.Estimators;
using Tailsim.Estimators.Methods;
using Tailsim.Estimators.Rules;

namespace Tailsim.Data.Estimating;

/// <summary>Applies estimators, with intervals, to a user's data, and warns of what could mislead.</summary>
internal sealed class DataAnalysis
{
    private const long MaxBootstrapEstimates = 50_000_000;

    private readonly RankedData data;
    private readonly AnalysisOptions options;
    private readonly Action<string> warn;
    private readonly DataEvaluator evaluator;
    private readonly EstimateWarnings warnings;

    public DataAnalysis(RankedData data, AnalysisOptions options, Action<string> warn)
    {
        HashSet<string> warned = [];
        this.data = data;
        this.options = options;
        this.warn = warning =>
        {
            if (warned.Add(warning))
            {
                warn(warning);
            }
        };
        evaluator = new DataEvaluator(data, options, this.warn);
        warnings = new EstimateWarnings(data, this.warn);
    }

    public EstimatorAnalysis[] Analyse(DataMethod[] methods)
    {
        Array.ForEach(methods, asked => RefuseHugeBootstrap(asked.Method));
        foreach (string warning in SampleWarnings.Of(data.NewSample(), data.IsLowerTail))
        {
            warn(warning);
        }

        EstimatorAnalysis[] results = Array.ConvertAll(methods, Analyse);
        foreach (string warning in OrderWarnings.Of(data, results, options).Concat(new Contradictions(evaluator).In(results)))
        {
            warn(warning);
        }

        return results;
    }

    /// <summary>The numbers for the QQ plot and the return level plot of each fit that stands behind a single estimate.</summary>
    public IEnumerable<FitPlot> FitPlots(IEnumerable<EstimatorAnalysis> results) => FitPlot.Of(results, evaluator, options, data.Count);

    private static void RefuseHugeBootstrap(Method method)
    {
        if ((long)method.Interval.Resamples * method.Points.Count > MaxBootstrapEstimates)
        {
            throw new InputException(
                $"{method.Interval.Resamples} resamples at {Numbers.Count(method.Points.Count)} indices need too much memory; "
                    + "thin the grid, as in 10:5000:10, or take fewer resamples"
            );
        }
    }

    private EstimatorAnalysis Analyse(DataMethod asked)
    {
        Method method = asked.Method;
        warnings.BeforeEstimating(method);
        List<double> candidates = [];
        DataEstimate[] reported = evaluator.Evaluate(asked, candidates);
        DataEstimate[] path = options.WantsPaths ? PathOf(asked, reported) : [];
        bool canJitter = options.Jitter is null && DataEvaluator.TakesJitter(method.Definition);
        warnings.WarnOfUndefined(method, candidates, reported, canJitter);
        bool isOfPeaks = evaluator.TakesPeaks(method.Definition);
        return new EstimatorAnalysis(asked, warnings.Annotate(asked, reported), path) { IsOfPeaks = isOfPeaks };
    }

    /// <summary>The path to draw, which around one estimate runs through auto's candidates. Given maxima have none.</summary>
    private DataEstimate[] PathOf(DataMethod asked, DataEstimate[] reported)
    {
        EstimatorDefinition definition = asked.Method.Definition;
        bool blocksAreGiven = asked.Method.Points is [{ M: 1 }] || asked.ReturnPeriod is not null;
        if (definition.HasNoIndex || (DataEvaluator.TakesMaxima(definition) && blocksAreGiven && reported.Length == 1))
        {
            return [];
        }

        if (reported.Length > 1 || data.Count < StableIndex.MinSample)
        {
            return reported;
        }

        // Over a low threshold, clusters merge.
        bool isOfPeaks = evaluator.TakesPeaks(definition);
        IEnumerable<int> indices = new StableIndex(data.Count, definition.Index).Candidates.Where(k => !isOfPeaks || k <= data.Count / 4);
        bool byM = definition.Index == IndexKind.M;
        double index = byM ? reported[0].M : reported[0].K;
        int[] own = index >= 1 && index < data.Count ? [(int)index] : [];
        GridPoint[] points = [.. indices.Union(own).Order().Select(i => byM ? new GridPoint(null, i) : new GridPoint(i, null))];
        return evaluator.Evaluate(asked with { Method = asked.Method with { Points = points, Rule = null } });
    }
}
