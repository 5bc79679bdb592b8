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

    public static string Write(IReadOnlyList<ReportEntry> entries, IReadOnlyList<string> skipped)
    {
        using var css = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        return new StringBuilder()
            .Append(
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            )
            .Append("<title>tailsim report</title>\n<style>\n")
            .Append(css.ReadToEnd())
            .Append("</style>\n</head>\n<body>\n<h1>tailsim report</h1>\n")
            .AppendJoin("", skipped.Select(problem => $"<p class=\"note\">Left out: {Html(problem)}</p>\n"))
            .Append(Claims(entries))
            .Append(
                entries.Count > 1
                    ? $"<h2>Scenarios</h2>\n<ul>\n{string.Concat(entries.Select(entry => $"<li>{Anchor(entry)}</li>\n"))}</ul>\n"
                    : ""
            )
            .AppendJoin("", entries.Select(Scenario))
            .Append("</body>\n</html>\n")
            .ToString();
    }

    private static string Anchor(ReportEntry entry) => $"<a href=\"#{Link(entry.Name)}\">{Html(entry.Record.Title)}</a>";

    private static string Claims(IReadOnlyList<ReportEntry> entries) =>
        !entries.Any(entry => entry.Record.Claims.Count > 0)
            ? ""
            : $"<h2>Claims</h2>\n<p><strong>{VerdictWords.Tally(entries.SelectMany(entry => entry.Record.Claims))}.</strong> {ReportEntry.HowToReadClaims}</p>\n"
                + string.Concat(
                    entries
                        .Where(entry => entry.Record.Claims.Count > 0)
                        .Select(entry =>
                            $"<h3>{Anchor(entry)}</h3>\n"
                            + string.Concat(
                                entry.Record.Claims.Select(claim =>
                                    $"<div class=\"claim\"><span class=\"verdict {claim.Verdict.Word()}\">{claim.Verdict.Word()}</span><div><p>{Html(claim.Claim)}</p>"
                                    + $"<p class=\"note\">{Html(ReportEntry.Evidence(claim))}{(claim.Source == "" ? "" : $" Source: {Html(claim.Source)}.")}</p></div></div>\n"
                                )
                            )
                        )
                );

    private static string Scenario(ReportEntry entry)
    {
        RunRecord record = entry.Record;
        ResultTable best = ResultTable.Best(entry.Summary);
        return $"<h2 id=\"{Link(entry.Name)}\">{Html(record.Title)}</h2>\n"
            + (record.Description == "" ? "" : $"<p>{Html(record.Description)}</p>\n")
            + string.Concat(entry.Figures.Select(chart => Figure(entry, chart)))
            + string.Concat(
                entry.Tables.Select(table =>
                    $"<h3>{Html(ReportEntry.Heading(table.Name, table.Title))}</h3>\n{table.ToHtml(MostRows)}<p class=\"note\">{Downloads(entry, table.Name, ".csv", ".md", ".tex")}</p>\n"
                )
            )
            + Details(
                best.Title,
                best.Rows.Count <= MostOpenRows,
                $"{best.ToHtml(MostRows)}<p class=\"note\">{Downloads(entry, best.Name, ".csv", ".md", ".tex")}</p>\n"
            )
            + (
                record.Warnings.Count == 0
                    ? ""
                    : Details(
                        Numbers.Count(record.Warnings.Count, "warning"),
                        record.Warnings.Count <= 5,
                        $"<ul>\n{string.Concat(record.Warnings.Take(MostRows).Select(warning => $"<li>{Html(warning)}</li>\n"))}</ul>\n"
                    )
            )
            + Details("Settings", false, entry.Settings().ToHtml(MostRows) + $"<pre>{Html(record.Source)}</pre>\n")
            + $"<p class=\"note\">Every measure at every index: {Downloads(entry, "summary", ".csv")}. Seed {record.Seed}, tailsim {Html(record.ToolVersion)}, stream version {record.StreamVersion}. "
            + (
                record.Command == ""
                    ? "Made by a program that uses the tailsim libraries.</p>\n"
                    : $"To regenerate:</p>\n<pre>{Html(record.Command)}</pre>\n"
            );
    }

    private static string Details(string summary, bool open, string body) =>
        $"<details{(open ? " open" : "")}><summary>{Html(summary)}</summary>\n{body}</details>\n";

    private static string Downloads(ReportEntry entry, string stem, params string[] extensions) =>
        string.Join(
            " · ",
            extensions.Select(extension => $"<a href=\"{Link(entry.Name, stem + extension)}\">{Html(stem + extension)}</a>")
        );

    private static string Figure(ReportEntry entry, Chart chart)
    {
        byte[] png = File.ReadAllBytes(Path.Combine(entry.Folder, chart.Name + ".png"));
        string heading = Html(ReportEntry.Heading(chart.Name, chart.Title));
        int width = png.Length < 20 ? 0 : BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)) * 9 / 20;
        return $"<h3>{heading}</h3>\n<figure><img alt=\"{heading}\" width=\"{width}\" src=\"data:image/png;base64,{Convert.ToBase64String(png)}\">\n"
            + $"<figcaption>{Html(chart.Caption)} {Downloads(entry, chart.Name, ".png", ".svg", ".pdf")}</figcaption></figure>\n";
    }
}
