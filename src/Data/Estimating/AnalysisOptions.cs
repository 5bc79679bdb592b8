using Tailsim.Estimators;
using Tailsim.Estimators.Rules;

namespace Tailsim.Data.Estimating;

/// <summary>An estimator with its keys. Without a word for its interval, it gives its best.</summary>
internal sealed record Request(EstimatorDefinition Definition, Arguments Arguments, string? Interval = null);

/// <summary>Where and how to apply estimators to a user's data. With no grid and no rule, auto chooses.</summary>
internal sealed record AnalysisOptions
{
    public int[]? K { get; init; }

    public int[]? M { get; init; }

    /// <summary>Estimators indexed by k take 3n/m for each block size.</summary>
    public bool MStandsForK { get; init; }

    public double[]? Thresholds { get; init; }

    public RuleChoice? Rule { get; init; }

    public double Level { get; init; } = ConfidenceLevel.Usual;

    /// <summary>Null for as many as suit the estimator and the sample.</summary>
    public int? Resamples { get; init; }

    /// <summary>The width of the noise that breaks ties; NaN to take it from the data.</summary>
    public double? Jitter { get; init; }

    public long Seed { get; init; } = 1;

    public bool WantsPaths { get; init; }

    public int Threads { get; init; } = 1;
}
