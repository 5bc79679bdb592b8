using Tailsim.Distributions.Draws;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Kernels;
using Tailsim.Estimators.Rules;

namespace Tailsim.Estimators.Methods;

/// <summary>Applies a method to one sample after another. One per thread.</summary>
internal sealed class MethodEvaluator
{
    private readonly Method method;
    private readonly PathEvaluator evaluator;
    private readonly AutoRule? auto;
    private readonly Func<RankedSample, IndexChoice>? rule;
    private readonly Bootstrap? bootstrap;
    private readonly PathGrid grid;
    private readonly int[]? populationRanks;
    private readonly PathGrid chosen = new([0]);
    private readonly EstimatePath atChosen = new();
    private readonly Outcome outcome;

    /// <param name="method">What to apply.</param>
    /// <param name="n">The size of the samples; under a survey, that of the population.</param>
    /// <param name="seesSurvey">The grid's k counts population ranks, which the weights turn into the sample's.</param>
    /// <param name="threads">How many threads share the resamples of one bootstrap.</param>
    public MethodEvaluator(Method method, int n, bool seesSurvey, int threads = 1)
    {
        EstimatorDefinition definition = method.Definition;
        this.method = method;
        evaluator = new PathEvaluator(definition, method.Arguments);
        evaluator.AskFor(method.Interval.Level, WantsProfile);
        evaluator.AskForAsymptotic(method.Interval.Method == IntervalMethod.Asymptotic);
        auto = method.IsAuto ? new AutoRule(definition, n) : null;
        rule = method.Rule?.ChooserFor(definition);
        bootstrap = method.Interval.IsBootstrap ? new Bootstrap(definition, method.Arguments, method.Interval, threads) : null;
        int[] pointOfPosition = [.. Enumerable.Range(0, method.Points.Count).OrderBy(point => SortKey(method.Points[point]))];
        grid = GridOf(method, n, pointOfPosition);
        outcome = new Outcome(method, pointOfPosition);
        if (seesSurvey && definition is { Index: IndexKind.K, NeedsPopulation: false } && method.Indices(n).Length > 0)
        {
            populationRanks = [.. grid.Indices];
        }

        Depth = seesSurvey && !definition.ReadsOnlyTop ? n : method.Depth(n);
    }

    /// <summary>How many values, or ranks of a survey's population, must be drawn from the top.</summary>
    public int Depth { get; }

    /// <summary>If given, it collects the estimates among which auto chooses.</summary>
    public List<double>? CandidateEstimates { get; init; }

    private bool WantsProfile => method.Interval.Method == IntervalMethod.Profile;

    /// <summary>The result is overwritten by the next call, and is to be read before the sample is loaded again.</summary>
    public Outcome Evaluate(RankedSample sample, SampleSeed seed)
    {
        sample.Seed = seed;
        if (populationRanks is not null)
        {
            Ranking.ToSampleRanks(sample.Weights, populationRanks, grid.Indices);
        }

        (PathGrid used, EstimatePath path) = (auto, rule) switch
        {
            (not null, _) => (chosen, WhereStable(auto, sample)),
            (_, not null) => ByRule(rule(sample), sample),
            _ => (grid, evaluator.Evaluate(sample, grid)),
        };
        if (sample.Values is [var largest, var second, ..] && largest == second)
        {
            // A top that is all tied has no spread, which is no sign of precision.
            path.StandardErrors.Replace(0, double.NaN);
        }

        outcome.Load(sample, used, path, bootstrap?.Run(sample, used, path));
        return outcome;
    }

    private static double SortKey(GridPoint point) => -point.Threshold ?? point.K ?? point.M ?? 0;

    private static PathGrid GridOf(Method method, int n, int[] pointOfPosition)
    {
        if (method.HasThresholds)
        {
            return PathGrid.AtThresholds([.. pointOfPosition.Select(point => method.Points[point].Threshold!.Value)]);
        }

        return new PathGrid(method.Definition.HasNoIndex ? [0] : [.. method.Indices(n).Order()]);
    }

    private EstimatePath WhereStable(AutoRule chooser, RankedSample sample)
    {
        evaluator.AskFor(method.Interval.Level, profile: false);
        EstimatePath candidates = evaluator.Evaluate(sample, grid);
        CandidateEstimates?.AddRange(candidates.Estimates);
        (int position, Cause? failure) = chooser.Choose(sample, grid.Indices, candidates.Estimates);
        if (failure is { } cause)
        {
            return NothingChosen(cause);
        }

        chosen.Indices[0] = grid.Indices[position];
        if (WantsProfile)
        {
            evaluator.AskFor(method.Interval.Level, profile: true);
            return evaluator.Evaluate(sample, chosen);
        }

        atChosen.Reset(1);
        atChosen.Copy(0, candidates, position);
        return atChosen;
    }

    private (PathGrid Used, EstimatePath Path) ByRule(IndexChoice choice, RankedSample sample)
    {
        if (choice.Failure is { } cause)
        {
            return (chosen, NothingChosen(cause));
        }

        chosen.Indices[0] = choice.Index;
        PathGrid used = choice.Threshold is { } threshold ? PathGrid.AtThresholds([threshold]) : chosen;
        return (used, evaluator.Evaluate(sample, used));
    }

    private EstimatePath NothingChosen(Cause cause)
    {
        chosen.Indices[0] = 0;
        atChosen.Reset(1);
        atChosen.SetUndefined(0, cause);
        return atChosen;
    }
}
