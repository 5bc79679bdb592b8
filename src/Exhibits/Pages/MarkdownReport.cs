using Tailsim.Analysis.Records;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Tables;
using static Tailsim.Exhibits.Tables.Escape;

namespace Tailsim.Exhibits.Pages;

/// <summary>index.md: the claims, figures and tables, for a repository's web view. It links only to the PNGs.</summary>
internal static class MarkdownReport
{
    public static string Write(IReadOnlyList<ReportEntry> entries)
    {
        ClaimResult[] claims = [.. entries.SelectMany(entry => entry.Record.Claims)];
        string tally = claims.Length == 0 ? "" : $"Claims: {VerdictWords.Tally(claims)}. {ReportEntry.HowToReadClaims}";
        IEnumerable<string> parts = entries.Select(entry => MarkedParts.Mark(entry.Name, Join(BlocksOf(entry))));
        return Join(["# tailsim results", tally, .. parts]) + "\n";
    }

    private static string Join(IEnumerable<string> blocks) => string.Join("\n\n", blocks.Where(block => block != ""));

    /// <summary>Headings, paragraphs and tables, of which some may be empty.</summary>
    private static IEnumerable<string> BlocksOf(ReportEntry entry)
    {
        RunRecord record = entry.Record;
        yield return $"## {Markdown(record.Title)}";
        yield return Markdown(record.Description);
        yield return record.Command == "" ? "" : $"    {record.Command.ReplaceLineEndings("\n    ")}";
        yield return record.Claims.Count == 0 ? "" : ClaimsTable(record.Claims);
        foreach (Chart chart in entry.Figures)
        {
            yield return Heading(chart.Name, chart.Title);
            yield return $"![{Markdown(chart.Name)}]({Link(entry.Name, chart.Name + ".png")})";
            yield return Markdown(chart.Caption);
        }

        foreach (ResultTable table in entry.Tables)
        {
            yield return Heading(table.Name, table.Title);
            yield return (table with { Title = "" }).ToMarkdown().TrimEnd('\n');
        }
    }

    private static string Heading(string name, string title) => $"### {Markdown(ReportEntry.Heading(name, title))}";

    private static string ClaimsTable(IEnumerable<ClaimResult> claims)
    {
        static string Row(ClaimResult claim) =>
            $"| **{claim.Verdict.Word()}** | {Markdown(claim.Claim)} | {Markdown(ReportEntry.Evidence(claim))} |";

        return string.Join('\n', ["| verdict | claim | evidence |", "| :-- | :-- | :-- |", .. claims.Select(Row)]);
    }
}
