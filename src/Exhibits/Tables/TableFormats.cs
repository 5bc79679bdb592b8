using System.Text.RegularExpressions;
using Tailsim.Files;

namespace Tailsim.Exhibits.Tables;

/// <summary>Writes a table as CSV with every digit, and for people with numbers rounded to their error.</summary>
internal static partial class TableFormats
{
    private const string ErrorNote = "Monte Carlo standard errors are in brackets.";

    /// <summary>A simulated column is followed by its Monte Carlo error.</summary>
    public static byte[] ToCsv(this ResultTable table)
    {
        bool[] simulated = [.. table.Headings.Select((_, i) => table.Rows.Any(row => row[i].Error is not null))];
        return Csv.ToBytes(
            table.Headings.SelectMany((heading, i) => simulated[i] ? [heading, heading + "_mcse"] : new[] { heading }),
            table.Rows.Select(row =>
                row.SelectMany(
                    (entry, i) =>
                        new[] { entry.Text ?? Numbers.Exact(entry.Number), Numbers.Exact(entry.Error ?? double.NaN) }.Take(
                            simulated[i] ? 2 : 1
                        )
                )
            )
        );
    }

    public static string ToMarkdown(this ResultTable table)
    {
        table = table.WithoutEmptyColumns();
        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";
        return (table.Title == "" ? "" : $"{Escape.Markdown(table.Title)}\n\n")
            + Row(table.Headings.Select(Escape.Markdown))
            + Row(table.Headings.Select((_, i) => table.IsText(i) ? ":--" : "--:"))
            + string.Concat(table.Rows.Select(row => Row(row.Select(entry => Escape.Markdown(entry.ForPeople())))))
            + (table.HasErrors() ? $"\n{ErrorNote}\n" : "");
    }

    /// <summary>A plain tabular, to be input inside a table environment. It needs no package.</summary>
    public static string ToLatex(this ResultTable table)
    {
        table = table.WithoutEmptyColumns();
        static string Row(IEnumerable<string> cells) => $"{string.Join(" & ", cells)} \\\\\n";
        static string Number(string text) =>
            text == ""
                ? ""
                : $"${Exponent().Replace(text, @"\times10^{$1}").Replace("Inf", @"\infty", StringComparison.Ordinal).Replace(" ", @"\;", StringComparison.Ordinal)}$";
        return string.Concat(
                new[] { Escape.Latex(table.Title), table.HasErrors() ? ErrorNote : "" }
                    .Where(comment => comment != "")
                    .Select(comment => $"% {comment}\n")
            )
            + $"\\begin{{tabular}}{{{string.Concat(table.Headings.Select((_, i) => table.IsText(i) ? 'l' : 'r'))}}}\n\\hline\n"
            + Row(table.Headings.Select(Escape.Latex))
            + "\\hline\n"
            + string.Concat(
                table.Rows.Select(row =>
                    Row(row.Select(entry => entry.Text is not null ? Escape.Latex(entry.ForPeople()) : Number(entry.ForPeople())))
                )
            )
            + "\\hline\n\\end{tabular}\n";
    }

    public static string ToHtml(this ResultTable table, int mostRows)
    {
        table = table.WithoutEmptyColumns();
        string Row(string tag, IEnumerable<string> cells) =>
            $"<tr>{string.Concat(cells.Select((cell, i) => $"<{tag}{(table.IsText(i) ? "" : " class=\"number\"")}>{Escape.Html(cell)}</{tag}>"))}</tr>\n";
        string notes =
            (table.HasErrors() ? ErrorNote : "")
            + (table.Rows.Count > mostRows ? $" These are the first {mostRows} of {Numbers.Count(table.Rows.Count)} rows." : "");
        return $"<div class=\"scroll\"><table>\n<thead>{Row("th", table.Headings)}</thead>\n<tbody>\n"
            + string.Concat(table.Rows.Take(mostRows).Select(row => Row("td", row.Select(entry => entry.ForPeople()))))
            + $"</tbody></table></div>\n{(notes == "" ? "" : $"<p class=\"note\">{notes}</p>\n")}";
    }

    /// <summary>Aligned columns for a terminal.</summary>
    public static string ToText(this ResultTable table)
    {
        table = table.WithoutEmptyColumns();
        string[][] rows =
        [
            [.. table.Headings],
            .. table.Rows.Select(row => row.Select(entry => entry.ForPeople()).ToArray()),
        ];
        static int Visible(string cell) =>
            cell.Count(c => char.GetUnicodeCategory(c) != System.Globalization.UnicodeCategory.NonSpacingMark);
        (int Width, bool IsText)[] columns = [.. table.Headings.Select((_, i) => (rows.Max(row => Visible(row[i])), table.IsText(i)))];
        return string.Concat(
            rows.Select(row =>
                string.Join(
                        "  ",
                        row.Zip(columns, (cell, column) =>
                            column.IsText
                                ? cell + new string(' ', column.Width - Visible(cell))
                                : new string(' ', column.Width - Visible(cell)) + cell
                        )
                    )
                    .TrimEnd() + "\n"
            )
        );
    }

    private static bool IsText(this ResultTable table, int column) => table.Rows.Any(row => row[column].Text is not null);

    private static bool HasErrors(this ResultTable table) => table.Rows.Any(row => row.Any(entry => entry.Error > 0));

    private static ResultTable WithoutEmptyColumns(this ResultTable table)
    {
        int[] kept = [.. Enumerable.Range(0, table.Headings.Count).Where(i => table.Rows.Any(row => row[i].ForPeople() != ""))];
        return table with
        {
            Headings = [.. kept.Select(i => table.Headings[i])],
            Rows = [.. table.Rows.Select(row => (IReadOnlyList<TableEntry>)[.. kept.Select(i => row[i])])],
        };
    }

    [GeneratedRegex("e(-?[0-9]+)")]
    private static partial Regex Exponent();
}
