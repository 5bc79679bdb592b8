using Tailsim.Formulas;
using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Measures;

/// <summary>The measures of one scenario.</summary>
internal sealed class MeasureSet
{
    /// <param name="own">Those that the scenario defines, in its order.</param>
    /// <param name="best">The name of one of <see cref="Losses"/>; null for the MSE.</param>
    public MeasureSet(IReadOnlyList<Measure> own, string? best = null)
    {
        Own = own;
        InSummary = [.. StandardMeasures.InSummary, .. own];
        Calculated = [.. InSummary.Where(measure => !StandardColumns.Names.Contains(measure.Name))];
        Columns = [.. StandardColumns.Names, .. Calculated.SelectMany(measure => new[] { measure.Name, measure.Error.Text })];
        Channels = Calculated.Select(measure => measure.Channels).Union() | Channels.Estimate;
        Best = InSummary.FirstOrDefault(measure => measure.Name == best) ?? StandardMeasures.Mse;
    }

    public IReadOnlyList<Measure> Own { get; }

    /// <summary>The standard ones, and then the scenario's own.</summary>
    public IReadOnlyList<Measure> InSummary { get; }

    /// <summary>Those that claims can use.</summary>
    public IEnumerable<Measure> All => StandardMeasures.All.Concat(Own);

    /// <summary>Those in the summary that <see cref="StandardColumns"/> does not give.</summary>
    public IReadOnlyList<Measure> Calculated { get; }

    /// <summary>The summary's columns after the coordinates.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>What must be stored for the summary.</summary>
    public Channels Channels { get; }

    /// <summary>The names of those that can be <see cref="Best"/>.</summary>
    public IEnumerable<string> Losses => StandardMeasures.InSummary.Where(one => one.IsLoss).Concat(Own).Select(one => one.Name);

    /// <summary>The measure whose smallest value makes a row its estimator's best.</summary>
    public Measure Best { get; }

    /// <summary>The one measure of the summary that a formula names; null if it names none or several.</summary>
    public Measure? OnlyOneIn(Formula formula) =>
        InSummary.Where(measure => formula.Names.Contains(measure.Name)).ToArray() is [var only] ? only : null;

    /// <summary>A formula in these measures, such as <c>k * variance</c>, as a measure.</summary>
    public Measure Combined(Formula formula)
    {
        Measure[] parts = [.. All.Where(measure => formula.Names.Contains(measure.Name))];
        return new Measure(formula.Text, formula, parts) { IsLoss = parts is [{ IsLoss: true }] };
    }
}
