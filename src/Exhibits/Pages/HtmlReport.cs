using System.Buffers.Binary;
using System.Text;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Tables;
using static Tailsim.Exhibits.Tables.Escape;

namespace Tailsim.Exhibits.Pages;

/// <summary>index.html: one file with its figures inside and no scripts, so that it can be mailed and read offline.</summary>
internal static class HtmlReport
{
    private const int MostRows = 500;
    private const int MostOpenRows = 20;
    private const int MostOpenWarnings = 5;

    public static string Write(IReadOnlyList<ReportEntry> entries, IReadOnlyList<string> skipped)
    {
        var page = new StringBuilder(Head());
        page.Append("<body>\n<h1>tailsim report</h1>\n");
        page.AppendJoin("", skipped.Select(problem => Note($"Left out: {Html(problem)}")));
        AppendClaims(page, [.. entries.Where(entry => entry.Record.Claims.Count > 0)]);
        if (entries.Count > 1)
        {
            page.Append("<h2>Scenarios</h2>\n").Append(List(entries.Select(Anchor)));
        }

        foreach (ReportEntry entry in entries)
        {
            AppendScenario(page, entry);
        }

        return page.Append("</body>\n</html>\n").ToString();
    }

    private static string Head()
    {
        using var css = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + $"<title>tailsim report</title>\n<style>\n{css.ReadToEnd()}</style>\n</head>\n";
    }

    private static void AppendClaims(StringBuilder page, IReadOnlyList<ReportEntry> entries)
    {
        if (entries.Count > 0)
        {
            string tally = VerdictWords.Tally(entries.SelectMany(entry => entry.Record.Claims));
            page.Append("<h2>Claims</h2>\n").Append(Paragraph($"<strong>{tally}.</strong> {ReportEntry.HowToReadClaims}"));
        }

        foreach (ReportEntry entry in entries)
        {
            page.Append(Heading(Anchor(entry))).AppendJoin("", entry.Record.Claims.Select(Claim));
        }
    }

    private static void AppendScenario(StringBuilder page, ReportEntry entry)
    {
        RunRecord record = entry.Record;
        page.Append("<h2 id=\"").Append(Link(entry.Name)).Append("\">").Append(Html(record.Title)).Append("</h2>\n");
        page.Append(record.Description == "" ? "" : Paragraph(Html(record.Description)));
        page.AppendJoin("", entry.Figures.Select(chart => Figure(entry, chart)));
        foreach (ResultTable table in entry.Tables)
        {
            page.Append(Heading(Html(ReportEntry.Heading(table.Name, table.Title)))).Append(Table(entry, table));
        }

        ResultTable best = ResultTable.Best(entry.Summary);
        page.Append(Details(best.Title, Table(entry, best), isOpen: best.Rows.Count <= MostOpenRows));
        if (record.Warnings.Count > 0)
        {
            string warnings = List(record.Warnings.Take(MostRows).Select(Html));
            page.Append(Details(Numbers.Count(record.Warnings.Count, "warning"), warnings, record.Warnings.Count <= MostOpenWarnings));
        }

        page.Append(Details("Settings", entry.Settings().ToHtml(MostRows) + Code(record.Source), isOpen: false));
        page.Append(Provenance(entry));
    }

    private static string Claim(ClaimResult claim)
    {
        string verdict = claim.Verdict.Word();
        string source = claim.Source == "" ? "" : $" Source: {Html(claim.Source)}.";
        return $"<div class=\"claim\"><span class=\"verdict {verdict}\">{verdict}</span><div><p>{Html(claim.Claim)}</p>"
            + $"<p class=\"note\">{Html(ReportEntry.Evidence(claim))}{source}</p></div></div>\n";
    }

    private static string Provenance(ReportEntry entry)
    {
        RunRecord record = entry.Record;
        string facts =
            $"Every measure at every index: {Downloads(entry, "summary", ".csv")}. "
            + $"Seed {record.Seed}, tailsim {Html(record.ToolVersion)}, stream version {record.StreamVersion}.";
        return record.Command == ""
            ? Note($"{facts} Made by a program that uses the tailsim libraries.")
            : Note($"{facts} To regenerate:") + Code(record.Command);
    }

    private static string Figure(ReportEntry entry, Chart chart)
    {
        byte[] png = File.ReadAllBytes(Path.Combine(entry.Folder, chart.Name + ".png"));
        string heading = Html(ReportEntry.Heading(chart.Name, chart.Title));
        int pixelsAcross = png.Length < 20 ? 0 : BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16));
        string source = $"data:image/png;base64,{Convert.ToBase64String(png)}";
        string image = $"<img alt=\"{heading}\" width=\"{pixelsAcross * 9 / 20}\" src=\"{source}\">";
        string caption = $"{Html(chart.Caption)} {Downloads(entry, chart.Name, ".png", ".svg", ".pdf")}";
        return $"{Heading(heading)}<figure>{image}\n<figcaption>{caption}</figcaption></figure>\n";
    }

    private static string Table(ReportEntry entry, ResultTable table) =>
        table.ToHtml(MostRows) + Note(Downloads(entry, table.Name, ".csv", ".md", ".tex"));

    private static string Downloads(ReportEntry entry, string stem, params string[] extensions)
    {
        string Download(string file) => $"<a href=\"{Link(entry.Name, file)}\">{Html(file)}</a>";
        return string.Join(" · ", extensions.Select(extension => Download(stem + extension)));
    }

    private static string Anchor(ReportEntry entry) => $"<a href=\"#{Link(entry.Name)}\">{Html(entry.Record.Title)}</a>";

    private static string Details(string summary, string html, bool isOpen) =>
        $"<details{(isOpen ? " open" : "")}><summary>{Html(summary)}</summary>\n{html}</details>\n";

    private static string Heading(string html) => $"<h3>{html}</h3>\n";

    private static string Paragraph(string html) => $"<p>{html}</p>\n";

    private static string Note(string html) => $"<p class=\"note\">{html}</p>\n";

    private static string Code(string text) => $"<pre>{Html(text)}</pre>\n";

    private static string List(IEnumerable<string> items) => $"<ul>\n{string.Concat(items.Select(html => $"<li>{html}</li>\n"))}</ul>\n";
}
