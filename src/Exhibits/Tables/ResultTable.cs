using Tailsim.Analysis.Measures;
using Tailsim.Formulas;

namespace Tailsim.Exhibits.Tables;

/// <summary>A table as numbers and words, ready to write.</summary>
internal sealed record ResultTable(string Name, string Title, IReadOnlyList<string> Headings, IReadOnlyList<IReadOnlyList<TableEntry>> Rows)
{
    public static ResultTable OfText(string title, string[] headings, IEnumerable<string[]> rows) =>
        new("", title, headings, [.. rows.Select(row => (IReadOnlyList<TableEntry>)[.. row.Select(text => new TableEntry(text))])]);

    /// <summary>Each estimator's least-MSE index.</summary>
    public static ResultTable Best(SummaryTable summary)
    {
        Formula[] values = [Formula.Of("bias"), Formula.Of("mse"), Formula.Of("rmse"), Formula.Of("undefined")];
        return new ResultTable(
            "best",
            "The index of least MSE",
            [.. summary.Keys, .. values.Select(value => value.Text)],
            [
                .. summary
                    .Rows.Where(summary.Best.Contains)
                    .Select(cell =>
                        (IReadOnlyList<TableEntry>)
                            [
                                .. summary.Keys.Select(key =>
                                    key is "k" or "m" && double.IsNaN(summary.Value(cell, "mse"))
                                        ? TableEntry.Empty
                                        : TableEntry.Coordinate(cell, key)
                                ),
                                .. values.Select(value => TableEntry.Of(summary, cell, value)),
                            ]
                    ),
            ]
        );
    }
}

/// <summary>Text, or a number. A simulated number has a Monte Carlo error, which is NaN where it cannot be had.</summary>
internal sealed record TableEntry(string? Text, double Number = double.NaN, double? Error = null)
{
    public static TableEntry Empty { get; } = new(Text: null);

    public static TableEntry Coordinate(SummaryRow cell, string key) =>
        key is not ("case" or "estimator") && Numbers.TryParse(cell.Coordinate(key), out double number) ? new(null, number)
        : cell.Coordinate(key) == "" ? Empty
        : new(cell.Coordinate(key));

    public static TableEntry Of(SummaryTable summary, SummaryRow cell, Formula formula) =>
        new(
            null,
            summary.Value(cell, formula),
            formula.Names.Intersect(StandardMeasures.WithError).Count() == 1 ? summary.Error(cell, formula) : null
        );

    public TableEntry Over(TableEntry divisor) =>
        new(
            null,
            Number / divisor.Number,
            Error is { } error ? double.Hypot(error, Number / divisor.Number * (divisor.Error ?? 0)) / Math.Abs(divisor.Number) : null
        );
}
