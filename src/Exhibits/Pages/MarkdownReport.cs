using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Tables;
using static Tailsim.Exhibits.Tables.Escape;

namespace Tailsim.Exhibits.Pages;

/// <summary>index.md: the claims, figures and tables, for a repository's web view. It links only to the PNGs.</summary>
internal static class MarkdownReport
{
    public static string Write(IReadOnlyList<ReportEntry> entries) =>
        "# tailsim results\n\n"
        + (
            entries.Any(entry => entry.Record.Claims.Count > 0)
                ? $"Claims: {VerdictWords.Tally(entries.SelectMany(entry => entry.Record.Claims))}. {ReportEntry.HowToReadClaims}\n\n"
                : ""
        )
        + string.Concat(entries.Select(Scenario)).TrimEnd()
        + "\n";

    private static string Paragraph(string text) => text == "" ? "" : $"{Markdown(text)}\n\n";

    private static string Scenario(ReportEntry entry) =>
        $"## {Markdown(entry.Record.Title)}\n\n"
        + Paragraph(entry.Record.Description)
        + (entry.Record.Command == "" ? "" : $"    {entry.Record.Command.ReplaceLineEndings("\n    ")}\n\n")
        + (
            entry.Record.Claims.Count == 0
                ? ""
                : "| verdict | claim | evidence |\n| :-- | :-- | :-- |\n"
                    + string.Concat(
                        entry.Record.Claims.Select(claim =>
                            $"| **{claim.Verdict.Word()}** | {Markdown(claim.Claim)} | {Markdown(ReportEntry.Evidence(claim))} |\n"
                        )
                    )
                    + "\n"
        )
        + string.Concat(
            entry.Figures.Select(chart =>
                $"### {Markdown(ReportEntry.Heading(chart.Name, chart.Title))}\n\n![{Markdown(chart.Name)}]({Link(entry.Name, chart.Name + ".png")})\n\n{Paragraph(chart.Caption)}"
            )
        )
        + string.Concat(
            entry.Tables.Select(table =>
                $"### {Markdown(ReportEntry.Heading(table.Name, table.Title))}\n\n{(table with { Title = "" }).ToMarkdown()}\n"
            )
        );
}
