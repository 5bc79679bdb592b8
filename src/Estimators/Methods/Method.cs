using Tailsim.Estimators.Gamma;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Rules;

namespace Tailsim.Estimators.Methods;

/// <summary>An estimator with its keys, its grid or rule, and its interval: all that is applied to a sample.</summary>
/// <remarks>The points are in the user's order. Under a rule, or with no index, there is just the default one.</remarks>
internal sealed record Method(EstimatorDefinition Definition, Arguments Arguments, IReadOnlyList<GridPoint> Points)
{
    // The most values that u-pickands reads of a parametric resample.
    private const int ParametricDepth = 2200;

    // Nanoseconds per value of a resample.
    private const double ResamplingCost = 10;

    /// <summary>What chooses the index on each sample; auto if the points leave it open and no other is given.</summary>
    public RuleChoice? Rule
    {
        get => field ?? (!Definition.HasNoIndex && Points is [var only] && only == default ? RuleChoice.Auto : null);
        init;
    }

    public IntervalChoice Interval { get; init; } = IntervalChoice.Default;

    public bool IsAuto => Rule is { Definition.IsAuto: true };

    public bool HasThresholds => Points[0].Threshold is not null;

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

    /// <summary>A profile interval costs about this many fits. That of gp-ml's γ has a shortcut.</summary>
    private double FitsInProfile => Definition == GpMaximumLikelihood.Definition ? 4 : 20;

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

    /// <summary>The rough cost of one sample, in parts. Methods that name the same part share it.</summary>
    public IEnumerable<(string Part, double Nanoseconds)> Costs(int n)
    {
        int[] indices = Indices(n);
        int points = Math.Max(Points.Count, indices.Length);
        int depth = PathDepth(n);
        double passes = HasThresholds || Definition.NeedsDrawnOrder ? points : 1;
        double path = passes * depth * Definition.Cost + points * Definition.CostPerIndex;
        double fits = FitNanoseconds(n, indices);
        double profiles = Interval.Method == IntervalMethod.Profile ? FitsInProfile * fits : 0;
        double resample = ResamplesRows ? path + fits + ResamplingCost * depth : ParametricNanoseconds(n, indices);
        yield return (Identity, path + profiles + Interval.Resamples * resample);
        yield return ($"{Definition.FitCost?.Name};{GridIdentity}", fits);
        if (Rule is { Definition.IsAuto: false })
        {
            yield return (Rule.Identity, Rule.Definition.Nanoseconds(Rule.Arguments, n));
        }
    }

    private double FitNanoseconds(int n, int[] indices)
    {
        if (Definition.FitCost is not { } fit)
        {
            return 0;
        }

        // Where the sample decides the index, a fifth of it is taken as typical.
        double sum = indices.Length == 0 ? Points.Count * fit.Nanoseconds(n, n / 5 + 1) : 0;
        foreach (int index in indices)
        {
            sum += fit.Nanoseconds(n, index);
        }

        return sum;
    }

    private double ParametricNanoseconds(int n, int[] indices)
    {
        int blockSize = indices.Length == 0 ? n : indices[indices.Length / 2];
        return Points.Count * Definition.Cost * Math.Min(ParametricBootstrap.Size(n, blockSize), ParametricDepth);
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
