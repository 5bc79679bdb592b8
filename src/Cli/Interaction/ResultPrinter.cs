using Tailsim.Analysis.Records;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Pages;
using Tailsim.Exhibits.Tables;
using Tailsim.Simulation;
using Tailsim.Studies.Output;

namespace Tailsim.Cli.Interaction;

/// <summary>What a person is told of finished runs.</summary>
internal sealed class ResultPrinter(Terminal terminal, OutputFolder output)
{
    private const int MostWarnings = 6;
    private const int MostBestRows = 24;

    private readonly List<ClaimResult> claims = [];
    private long blockBytes;
    private long otherBytes;

    public void Print(Scenario scenario, Results results)
    {
        RunRecord record = results.Record;
        string folder = output.FolderOf(scenario);
        terminal.Inform(
            $"{scenario.Name}: {Numbers.Count(record.Timings.ReplicatesComputed, "replicate")} computed and {Numbers.Count(record.Timings.ReplicatesReused)} reused, "
                + $"in {Numbers.Duration(record.Timings.SimulationSeconds + record.Timings.SummarySeconds)}; results in {folder}"
        );
        foreach (string warning in record.Warnings.Take(MostWarnings))
        {
            terminal.Warn(warning);
        }

        if (record.Warnings.Count > MostWarnings)
        {
            terminal.Warn($"and {record.Warnings.Count - MostWarnings} more like these, which are in the report");
        }

        ResultTable best = ResultTable.Best(results.Summary);
        if (record.Claims.Count == 0)
        {
            terminal.Print(
                best.Rows.Count <= MostBestRows
                    ? $"{best.Title}, with Monte Carlo errors in brackets:\n{best.ToText()}"
                    : $"{best.Title} is in {Path.Combine(folder, "best.md")}"
            );
        }

        foreach (ClaimResult claim in record.Claims)
        {
            terminal.Print($"  {claim.Verdict.Word(),-15} {claim.Claim.ReplaceLineEndings(" ")}\n{"",18}{ReportEntry.Evidence(claim)}");
        }

        claims.AddRange(record.Claims);
        (long total, long other) = output.BlocksOf(scenario).Usage(scenario.Plan);
        (blockBytes, otherBytes) = (blockBytes + total, otherBytes + other);
    }

    public void Finish(string outputPath)
    {
        if (claims.Count > 0)
        {
            terminal.Print($"Claims: {VerdictWords.Tally(claims)}");
        }

        terminal.Inform(
            $"Stored blocks take {Numbers.Bytes(blockBytes)}{(otherBytes > 0 ? $" ({Numbers.Bytes(otherBytes)} from other settings)" : "")}. "
                + $"They let a run resume or grow; to drop them: {Shell.Join(["tailsim", "clean", outputPath])}"
        );
        terminal.Inform($"Report: {output.WriteReport()}");
    }
}
