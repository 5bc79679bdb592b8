using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Rules;

namespace Tailsim.Estimators.Methods;

/// <summary>An estimator with its keys, its grid or rule, and its interval: all that is applied to a sample.</summary>
/// <remarks>The points are in the user's order. Under a rule, or with no index, there is just the default one.</remarks>
internal sealed record Method(EstimatorDefinition Definition, Arguments Arguments, IReadOnlyList<GridPoint> Points)
{
    // The most values that u-pickands reads of a parametric resample.
    private const int ParametricDepth = 2200;

    /// <summary>What chooses the index on each sample; auto if the points leave it open and no other is given.</summary>
    public RuleChoice? Rule
    {
        get => field ?? (!Definition.HasNoIndex && Points is [var only] && only == default ? RuleChoice.Auto : null);
        init;
    }

    public IntervalChoice Interval { get; init; } = IntervalChoice.Default;

    public bool IsAuto => Rule is { Definition.IsAuto: true };

    public bool HasThresholds => Points[0].Threshold is not null;

    /// <summary>Whether auto asks for enough events on a censored sample, which it did not in version 0.1.</summary>
    public bool CountsEvents => IsAuto && Definition is { Index: IndexKind.K, MayReadStatus: true };

    /// <summary>All that decides its estimates and intervals on a given sample. Defaults are left out.</summary>
    public string Identity
    {
        get
        {
            string?[] parts =
            [
                $"{Definition.Name}({Arguments.Identity})",
                Definition.Fingerprint.Length > 0 ? $"code={Definition.Fingerprint}" : null,
                GridIdentity,
                Interval.Method != IntervalMethod.Formula ? $"interval={Interval.Word}" : null,
                Interval.Resamples > 0 ? $"bootstrap={Numbers.Whole(Interval.Resamples)}" : null,
                Interval.Level != ConfidenceLevel.Usual ? $"level={Numbers.Exact(Interval.Level)}" : null,
            ];
            return string.Join(';', parts.OfType<string>());
        }
    }

    private string? GridIdentity =>
        this switch
        {
            { Definition.HasNoIndex: true } => null,
            { Rule: { } rule } => $"rule={rule.Identity}",
            { HasThresholds: true } => $"threshold={string.Join(' ', Points.Select(point => Numbers.Exact(point.Threshold!.Value + 0.0)))}",
            _ => $"index={string.Join(' ', Points.Select(point => Numbers.Whole(point.Index)))}",
        };

    private bool ResamplesRows => Interval.IsBootstrap && Definition.Interval != IntervalKind.ParametricBootstrap;

    /// <summary>
    /// The indices at which the estimator is evaluated, in the order of the points; under auto, its candidates.
    /// There are none if the sample decides them.
    /// </summary>
    public int[] Indices(int n)
    {
        if (IsAuto)
        {
            return new StableIndex(n, Definition.Index).Candidates;
        }

        return Points[0] is { K: null, M: null } ? [] : [.. Points.Select(point => point.Index)];
    }

    /// <summary>How many of n values it reads, from the top. For a survey, see <see cref="MethodEvaluator.Depth"/>.</summary>
    public int Depth(int n) => ResamplesRows ? n : PathDepth(n);

    /// <summary>The rough cost of one sample, with its rule and its bootstrap.</summary>
    public double Nanoseconds(int n)
    {
        int points = Math.Max(Points.Count, Indices(n).Length);
        double passes = HasThresholds || Definition.NeedsDrawnOrder ? points : 1;
        double path = (passes * PathDepth(n) + points) * Definition.Cost;
        double rule = Rule is { Definition.IsAuto: false } ? Rule.Definition.Nanoseconds(Rule.Arguments, n) : 0;
        double resample = ResamplesRows ? path + 15.0 * PathDepth(n) : Points.Count * Math.Min(n, ParametricDepth) * Definition.Cost;
        double profile = Interval.Method == IntervalMethod.Profile ? 10.0 * Points.Count * PathDepth(n) * Definition.Cost : 0;
        return path + rule + profile + Interval.Resamples * resample;
    }

    private int PathDepth(int n)
    {
        int[] indices = Indices(n);
        if (indices.Length == 0 || Definition.NeedsDrawnOrder)
        {
            return n;
        }

        return new PathEvaluator(Definition, Arguments).Depth(n, indices.Min(), indices.Max());
    }
}
