using Tailsim.Analysis.Records;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Tables;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;
using Tailsim.Studies.Output;

namespace Tailsim.Cli.Interaction;

/// <summary>How much is printed about each finished scenario.</summary>
internal enum Detail
{
    /// <summary>A line for each scenario, and at the end the warnings and doubtful claims. The default for several scenarios.</summary>
    Line,

    /// <summary>The scenario's first warnings, its best indices and its claims. The default for a single scenario.</summary>
    Findings,

    /// <summary>All warnings, best indices and claims, as --verbose asks.</summary>
    Everything,
}

/// <summary>Prints the results of finished runs.</summary>
internal sealed class ResultPrinter(Terminal terminal, OutputFolder output, Detail detail)
{
    private const int MaxWarnings = 5;
    private const int MaxBestRows = 24;
    private const int MaxClaims = 10;
    private const int VerdictWidth = 15;

    private readonly List<RunRecord> records = [];
    private long blockBytes;
    private long otherBytes;

    public static Detail DetailFor(int scenarios, bool verbose)
    {
        Detail usual = scenarios == 1 ? Detail.Findings : Detail.Line;
        return verbose ? Detail.Everything : usual;
    }

    public void Print(Scenario scenario, Results results)
    {
        RunRecord record = results.Record;
        records.Add(record);
        DiskUsage usage = output.UsageOf(scenario);
        blockBytes += usage.Total;
        otherBytes += usage.Other;

        string folder = output.FolderOf(scenario);
        if (EstimatorRecord.NoteOnAssumedTargets(record.Settings) is { } note)
        {
            terminal.Inform($"note: {(detail == Detail.Line ? $"{record.Name}: " : "")}{note}");
        }

        if (detail == Detail.Line)
        {
            terminal.Inform($"{record.Name}: {Work(record.Timings)}{Verdicts(record.Claims)}");
            return;
        }

        terminal.Inform($"{record.Name}: {Work(record.Timings)}; results in {folder}");
        PrintWarnings([.. record.Warnings.Where(warning => !terminal.HasWarned(warning))]);
        PrintBest(ResultTable.Best(results.Summary), folder);
        foreach (ClaimResult claim in record.Claims)
        {
            terminal.Print($"{Describe(claim, claim.Claim)}\n{"",VerdictWidth + 3}{claim.Evidence}");
        }
    }

    public void Finish()
    {
        ClaimResult[] claims = [.. records.SelectMany(record => record.Claims)];
        if (claims.Length > 0)
        {
            terminal.Print($"Claims: {VerdictWords.Tally(claims)}");
        }

        if (detail == Detail.Line)
        {
            PrintDoubtfulClaims();
            PrintWarnings([.. records.Where(record => record.Warnings.Count > 0).Select(FirstWarning)]);
        }

        string origin = claims.Any(claim => claim.Replicates is not null) ? "settling claims or other settings" : "other settings";
        string other = otherBytes > 0 ? $" ({Numbers.Bytes(otherBytes)} from {origin})" : "";
        string clean = Shell.Join(["tailsim", "clean", output.Location]);
        terminal.Inform($"Stored blocks take {Numbers.Bytes(blockBytes)}{other}. They let a run resume or grow; to drop them: {clean}");
        terminal.Inform($"Report: {output.WriteReport()}");
    }

    private static string Work(Timings timings)
    {
        string only = timings.OnlyEstimators is { } labels
            ? $" for {string.Join(", ", labels)} only (the other estimators were reused)"
            : "";
        string computed = Numbers.Count(timings.ReplicatesComputed, "replicate");
        string time = Numbers.Duration(timings.SimulationSeconds + timings.SummarySeconds);
        return $"{computed} computed{only} and {Numbers.Count(timings.ReplicatesReused)} reused, in {time}";
    }

    private static string Verdicts(IReadOnlyList<ClaimResult> claims)
    {
        int reproduced = claims.Count(claim => claim.Verdict == Verdict.Reproduced);
        return claims.Count == 0 ? "" : $"; {reproduced} of {Numbers.Count(claims.Count, "claim")} reproduced";
    }

    private static string Describe(ClaimResult claim, string text) =>
        $"  {claim.Verdict.Word(),-VerdictWidth} {text.ReplaceLineEndings(" ")}";

    private static string FirstWarning(RunRecord record)
    {
        string others = record.Warnings.Count > 1 ? $" (and {Numbers.Count(record.Warnings.Count - 1)} more)" : "";
        return $"{record.Name}: {record.Warnings[0]}{others}";
    }

    private void PrintWarnings(IReadOnlyList<string> warnings)
    {
        int shown = detail == Detail.Everything ? warnings.Count : MaxWarnings;
        foreach (string warning in warnings.Take(shown))
        {
            terminal.Warn(warning);
        }

        if (warnings.Count > shown)
        {
            terminal.Warn($"and {warnings.Count - shown} more like these, which the report and --verbose give");
        }
    }

    private void PrintBest(ResultTable best, string folder) =>
        terminal.Print(
            best.Rows.Count <= MaxBestRows || detail == Detail.Everything
                ? $"{best.Title}, with Monte Carlo errors in brackets:\n{best.ToText()}"
                : $"{best.Title} is in {Path.Combine(folder, "best.md")}"
        );

    private void PrintDoubtfulClaims()
    {
        string[] lines =
        [
            .. records
                .SelectMany(record => record.Claims.Select(claim => (Scenario: record.Name, Claim: claim)))
                .Where(one => one.Claim.Verdict != Verdict.Reproduced)
                .OrderBy(one => one.Claim.Verdict)
                .Select(one => Describe(one.Claim, $"{one.Scenario}: {one.Claim.Claim}")),
        ];
        foreach (string line in lines.Take(MaxClaims))
        {
            terminal.Print(line);
        }

        if (lines.Length > MaxClaims)
        {
            terminal.Print($"  and {lines.Length - MaxClaims} more; the report and --verbose give every claim with its evidence");
        }
    }
}
