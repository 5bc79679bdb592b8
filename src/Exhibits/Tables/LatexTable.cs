using System.Text;
using System.Text.RegularExpressions;

namespace Tailsim.Exhibits.Tables;

/// <summary>Writes a table as a plain tabular, to be input inside a table environment. It needs no package.</summary>
internal static partial class LatexTable
{
    private const int MaxLettersNamed = 20;

    public static string ToLatex(this ResultTable table)
    {
        ResultTable shown = table.InWords().WithoutEmptyColumns();
        var latex = new StringBuilder();
        string[] comments = [LatexText.Of(shown.Title), shown.HasErrors ? TableFormats.ErrorNote : ""];
        latex.AppendJoin("", comments.Where(comment => comment != "").Select(comment => $"% {comment}\n"));

        // LaTeX refuses a tabular with no column.
        string alignments = string.Concat(shown.Headings.Select((_, column) => shown.IsText(column) ? 'l' : 'r').DefaultIfEmpty('l'));
        latex.Append("\\begin{tabular}{").Append(alignments).Append("}\n\\hline\n");
        latex.Append(Row(shown.Headings.Select(LatexText.Of))).Append("\\hline\n");
        latex.AppendJoin("", shown.Rows.Select(row => Row(row.Select(Entry))));
        return latex.Append("\\hline\n\\end{tabular}\n").ToString();
    }

    /// <summary>A warning that names the table's characters that pdfLaTeX cannot print; null if there are none.</summary>
    public static string? LatexWarning(this ResultTable table)
    {
        ResultTable shown = table.InWords();
        IEnumerable<string> texts = shown.Rows.SelectMany(row => row.Select(entry => entry.Text)).OfType<string>().Concat(shown.Headings);
        string[] letters = [.. texts.Distinct().SelectMany(LatexText.Untranslatable).Distinct().Take(MaxLettersNamed)];
        return letters.Length == 0
            ? null
            : $"pdfLaTeX has no way to write {string.Concat(letters)}, and will print question marks; "
                + "use XeLaTeX or LuaLaTeX with a font that has them, or change the label";
    }

    private static string Row(IEnumerable<string> entries) => $"{string.Join(" & ", entries)} \\\\\n";

    private static string Entry(TableEntry entry)
    {
        string text = entry.ForPeople();
        if (entry.Text is not null || text == "")
        {
            return LatexText.Of(text);
        }

        string math = Exponent().Replace(text, @"\times10^{$1}");
        return $"${math.Replace("Inf", @"\infty", StringComparison.Ordinal).Replace(" ", @"\;", StringComparison.Ordinal)}$";
    }

    [GeneratedRegex("e(-?[0-9]+)")]
    private static partial Regex Exponent();
}
