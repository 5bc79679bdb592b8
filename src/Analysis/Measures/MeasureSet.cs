using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Measures;

/// <summary>The measures of one scenario: the standard ones, and then its own.</summary>
/// <param name="own">In the scenario's order.</param>
/// <param name="best">The measure whose least value makes a row its estimator's best.</param>
internal sealed class MeasureSet(IReadOnlyList<OwnMeasure> own, string best = MeasureSet.DefaultBest)
{
    public const string DefaultBest = "mse";

    public static MeasureSet Standard { get; } = new([]);

    public IReadOnlyList<OwnMeasure> Own => own;

    public string Best => best;

    /// <summary>The summary's columns after the coordinates.</summary>
    public IReadOnlyList<string> Columns { get; } =
        [.. StandardMeasures.Names, .. own.SelectMany(measure => new[] { measure.Name, measure.ErrorName })];

    /// <summary>The measures whose Monte Carlo error is known.</summary>
    public IReadOnlyList<string> WithError { get; } = [.. StandardMeasures.WithError, .. own.Select(measure => measure.Name)];

    /// <summary>What they read of each estimate.</summary>
    public Channels Channels { get; } = own.Select(measure => measure.Channels).Union() | Channels.Estimate;

    public OwnMeasure? FindOwn(string name) => own.FirstOrDefault(measure => measure.Name == name);
}
