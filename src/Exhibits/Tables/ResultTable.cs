using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Formulas;

namespace Tailsim.Exhibits.Tables;

/// <summary>A table as numbers and words, ready to write.</summary>
internal sealed record ResultTable(string Name, string Title, IReadOnlyList<string> Headings, IReadOnlyList<IReadOnlyList<TableEntry>> Rows)
{
    /// <summary>What a printed table has in place of the headings, which are keys; null if it has the headings.</summary>
    public IReadOnlyList<string>? Titles { get; init; }

    public bool HasErrors => Rows.Any(row => row.Any(entry => entry.Error > 0));

    public static ResultTable OfText(string title, string[] headings, IEnumerable<string[]> rows) =>
        new("", title, headings, [.. rows.Select(row => Array.ConvertAll(row, text => new TableEntry(text)))]);

    /// <summary>Each estimator's best index.</summary>
    public static ResultTable Best(SummaryTable summary)
    {
        Measure bestBy = summary.Measures.Best;
        string[] standard = ["bias", "mse", "rmse", "undefined"];
        string[] measures = [.. standard.Union(summary.Measures.Own.Select(measure => measure.Name)).Union([bestBy.Name])];
        Formula[] formulas = [.. measures.Select(measure => Formula.Of(measure))];
        TableEntry[] Entries(SummaryRow row)
        {
            // Where the measure is unknown, no index is better than another.
            IEnumerable<string> blank = double.IsNaN(summary.Value(row, bestBy.Name)) ? RowCondition.IndexKeys : [];
            TableEntry Coordinate(string key) => blank.Contains(key) ? TableEntry.Empty : TableEntry.Coordinate(summary, row, key);
            return [.. summary.Keys.Select(Coordinate), .. formulas.Select(formula => TableEntry.Of(summary, row, formula))];
        }

        string least = KeyNames.OfFormula(bestBy.Name);
        IEnumerable<SummaryRow> best = summary.Rows.Where(summary.Best.Contains);
        return new ResultTable("best", $"The index of least {least}", [.. summary.Keys, .. measures], [.. best.Select(Entries)])
        {
            Titles = [.. summary.Keys.Select(key => KeyNames.Of(key, summary.Keys)), .. measures.Select(KeyNames.OfFormula)],
        };
    }

    /// <summary>The table with names in place of keys, as a paper prints it.</summary>
    public ResultTable InWords()
    {
        static TableEntry Named(TableEntry entry) => entry.Name is null ? entry : new TableEntry(entry.Name);
        return new ResultTable(Name, Title, Titles ?? Headings, [.. Rows.Select(row => row.Select(Named).ToArray())]);
    }

    public bool IsText(int column) => Rows.Any(row => row[column].Text is not null);
}
