using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Formulas;

namespace Tailsim.Exhibits.Tables;

/// <summary>A table as numbers and words, ready to write.</summary>
internal sealed record ResultTable(string Name, string Title, IReadOnlyList<string> Headings, IReadOnlyList<IReadOnlyList<TableEntry>> Rows)
{
    public bool HasErrors => Rows.Any(row => row.Any(entry => entry.Error > 0));

    public static ResultTable OfText(string title, string[] headings, IEnumerable<string[]> rows) =>
        new("", title, headings, [.. rows.Select(row => Array.ConvertAll(row, text => new TableEntry(text)))]);

    /// <summary>Each estimator's best index.</summary>
    public static ResultTable Best(SummaryTable summary)
    {
        string[] measures = ["bias", "mse", "rmse", "undefined"];
        Formula[] formulas = [.. measures.Select(measure => Formula.Of(measure))];
        TableEntry[] Entries(SummaryRow row)
        {
            // Where the measure is unknown, no index is better than another.
            bool hasBest = !double.IsNaN(summary.Value(row, "mse"));
            TableEntry Coordinate(string key) => hasBest || !RowCondition.IndexKeys.Contains(key) ? TableEntry.Coordinate(row, key) : TableEntry.Empty;
            return [.. summary.Keys.Select(Coordinate), .. formulas.Select(formula => TableEntry.Of(summary, row, formula))];
        }

        IEnumerable<SummaryRow> best = summary.Rows.Where(summary.Best.Contains);
        return new ResultTable("best", "The index of least MSE", [.. summary.Keys, .. measures], [.. best.Select(Entries)]);
    }

    public bool IsText(int column) => Rows.Any(row => row[column].Text is not null);
}
