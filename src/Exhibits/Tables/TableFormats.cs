using System.Globalization;
using System.Text;
using Tailsim.Files;

namespace Tailsim.Exhibits.Tables;

/// <summary>Writes a table as CSV with every digit, and for people with numbers rounded to their error.</summary>
internal static class TableFormats
{
    public const string ErrorNote = "Monte Carlo standard errors are in brackets.";

    /// <summary>A simulated column is followed by its Monte Carlo error.</summary>
    public static byte[] ToCsv(this ResultTable table)
    {
        bool[] simulated = [.. table.Headings.Select((_, column) => table.Rows.Any(row => row[column].Error is not null))];
        IEnumerable<string> Headings(string heading, int column) => simulated[column] ? [heading, heading + "_mcse"] : [heading];
        IEnumerable<string> Fields(TableEntry entry, int column)
        {
            string value = entry.Text ?? Numbers.Exact(entry.Number);
            return simulated[column] ? [value, Numbers.Exact(entry.Error ?? double.NaN)] : [value];
        }

        return Csv.ToBytes(table.Headings.SelectMany(Headings), table.Rows.Select(row => row.SelectMany(Fields)));
    }

    public static string ToMarkdown(this ResultTable table)
    {
        ResultTable shown = table.InWords().WithoutEmptyColumns();
        static string Row(IEnumerable<string> entries) => $"| {string.Join(" | ", entries)} |\n";
        var markdown = new StringBuilder(shown.Title == "" ? "" : $"{Escape.Markdown(shown.Title)}\n\n");
        markdown.Append(Row(shown.Headings.Select(Escape.Markdown)));
        markdown.Append(Row(shown.Headings.Select((_, column) => shown.IsText(column) ? ":--" : "--:")));
        markdown.AppendJoin("", shown.Rows.Select(row => Row(row.Select(entry => Escape.Markdown(entry.ForPeople())))));
        return markdown.Append(shown.HasErrors ? $"\n{ErrorNote}\n" : "").ToString();
    }

    public static string ToHtml(this ResultTable table, int maxRows)
    {
        ResultTable shown = table.InWords().WithoutEmptyColumns();
        string[] classes = [.. shown.Headings.Select((_, column) => shown.IsText(column) ? "" : " class=\"number\"")];
        string Row(string tag, IEnumerable<string> entries) =>
            $"<tr>{string.Concat(entries.Select((entry, column) => $"<{tag}{classes[column]}>{Escape.Html(entry)}</{tag}>"))}</tr>\n";

        var html = new StringBuilder($"<div class=\"scroll\"><table>\n<thead>{Row("th", shown.Headings)}</thead>\n<tbody>\n");
        html.AppendJoin("", shown.Rows.Take(maxRows).Select(row => Row("td", row.Select(entry => entry.ForPeople()))));
        html.Append("</tbody></table></div>\n");
        string notes = shown.HasErrors ? ErrorNote : "";
        if (shown.Rows.Count > maxRows)
        {
            notes += $" These are the first {maxRows} of {Numbers.Count(shown.Rows.Count)} rows.";
        }

        return html.Append(notes == "" ? "" : $"<p class=\"note\">{notes}</p>\n").ToString();
    }

    /// <summary>Aligned columns for a terminal, with the keys that the user types.</summary>
    public static string ToText(this ResultTable table)
    {
        ResultTable shown = table.WithoutEmptyColumns();
        string[][] rows = [[.. shown.Headings], .. shown.Rows.Select(row => row.Select(entry => entry.ForPeople()).ToArray())];
        int[] widths = [.. shown.Headings.Select((_, column) => rows.Max(row => VisibleLength(row[column])))];
        bool[] isText = [.. shown.Headings.Select((_, column) => shown.IsText(column))];
        string Padded(string entry, int column)
        {
            string padding = new(' ', widths[column] - VisibleLength(entry));
            return isText[column] ? entry + padding : padding + entry;
        }

        return string.Concat(rows.Select(row => string.Join("  ", row.Select(Padded)).TrimEnd() + "\n"));
    }

    /// <summary>The table as people see it.</summary>
    public static ResultTable WithoutEmptyColumns(this ResultTable table)
    {
        int[] kept = [.. Enumerable.Range(0, table.Headings.Count).Where(column => table.Rows.Any(row => row[column].ForPeople() != ""))];
        T[] Kept<T>(IReadOnlyList<T> row) => [.. kept.Select(column => row[column])];
        IReadOnlyList<string>? titles = table.Titles is null ? null : Kept(table.Titles);
        return table with { Headings = Kept(table.Headings), Titles = titles, Rows = [.. table.Rows.Select(Kept)] };
    }

    private static int VisibleLength(string text) => text.Count(c => char.GetUnicodeCategory(c) != UnicodeCategory.NonSpacingMark);
}
