using Tailsim.Estimators;
using Tailsim.Simulation;

namespace Tailsim.Studies;

/// <summary>
/// The options of <see cref="Tail.Estimate"/>. A grid or a key is a number, a collection of numbers, or text as for the flag of the same
/// name, such as "10:200:5", "n/10" or "amse".
/// </summary>
public sealed class EstimateOptions
{
    /// <summary>For each value, false if it is censored.</summary>
    public IReadOnlyList<bool>? Observed { get; init; }

    /// <summary>For each value, its survey weight, above 0.</summary>
    public IReadOnlyList<double>? Weights { get; init; }

    /// <summary>The numbers of values over the threshold, or a rule that chooses one.</summary>
    public object? K { get; init; }

    /// <summary>The block sizes.</summary>
    public object? M { get; init; }

    /// <summary>In place of <see cref="K"/>: the thresholds themselves.</summary>
    public object? Threshold { get; init; }

    /// <summary>The keys of the estimators and the rule, such as p, and <c>interval</c>.</summary>
    public Dictionary<string, object> Keys { get; } = [];

    /// <summary>The level of the intervals; 0.95 by default.</summary>
    public double Level { get; init; } = ConfidenceLevel.Usual;

    /// <summary>The resamples for intervals that have no formula; 0 for none.</summary>
    public int? Bootstrap { get; init; }

    /// <summary>Seeds the bootstraps.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The estimators that may be named; the built-in ones by default.</summary>
    public Catalogue Catalogue { get; init; } = new();

    /// <summary>Gets each warning; by default they go to standard error.</summary>
    public Action<string> Warn { get; init; } = Console.Error.WriteLine;
}
