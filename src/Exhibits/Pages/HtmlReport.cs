using static Tailsim.Exhibits.Tables.Escape;

namespace Tailsim.Exhibits.Pages;

/// <summary>index.html: one file with its figures, data and scripts inside, so that it can be mailed and read offline.</summary>
internal static class HtmlReport
{
    // The browser itself refuses any request that the page might make.
    private const string Policy = "default-src 'none'; img-src data: blob:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

    public static string Write(IReadOnlyList<ReportEntry> entries, IReadOnlyList<string> skipped)
    {
        var report = new Report(entries);
        var body = new HtmlPage(opensExplorers: entries.Count == 1);
        report.Write(body, skipped);
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <title>{Html(report.Title)}</title>
            <link rel="icon" href="data:,">
            <style>
            {Embedded.Text("report.css")}</style>
            </head>
            <body>
            <main>
            {body}</main>
            {(body.HasExplorer ? Scripts() : "")}</body>
            </html>

            """;
    }

    private static string Scripts() =>
        Embedded.Text("explorer.html")
        + $"<script>{Embedded.Text("plotly.js")}</script>\n"
        + $"<script>\n{Embedded.Text("explorer-chart.js")}\n{Embedded.Text("explorer.js")}</script>\n";
}
