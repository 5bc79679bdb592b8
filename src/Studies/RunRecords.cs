using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Distributions.Draws;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Studies;

/// <summary>What run.json says of a scenario.</summary>
internal static class RunRecords
{
    /// <summary>The record before it has verdicts, warnings and files.</summary>
    public static RunRecord Of(Scenario scenario, SummaryTable summary, string command, Timings timings) =>
        new()
        {
            FormatVersion = StoredFormat.Current,
            StreamVersion = RandomStream.Version,
            ToolVersion = StoredFormat.Tool,
            Name = scenario.Name,
            Title = scenario.Title,
            Description = scenario.Description,
            Seed = scenario.Seed,
            Command = command,
            Scenario = scenario.Json,
            Source = scenario.SourceText,
            Settings = WithChecksums(summary),
            Claims = [],
            Warnings = [],
            Timings = timings,
            Files = [],
        };

    /// <summary>Adds the scripts' versions, and their errors and warnings.</summary>
    public static RunRecord WithScripts(RunRecord record, Plan plan, StoredRun stored)
    {
        ScriptRecord[] scripts = ScriptRecord.Of(plan, stored);
        if (scripts.Length == 0)
        {
            return record;
        }

        return record with { Scripts = scripts, Warnings = [.. new ScriptWarnings(plan, stored).All(scripts), .. record.Warnings] };
    }

    private static SettingRecord[] WithChecksums(SummaryTable summary)
    {
        ILookup<EstimatorRecord, SummaryRow> rows = summary.Rows.ToLookup(row => row.Estimator);
        EstimatorRecord WithChecksum(EstimatorRecord one) => one with { Checksum = SummaryChecksum.Of(rows[one], summary) };
        return [.. summary.Settings.Select(setting => setting with { Estimators = [.. setting.Estimators.Select(WithChecksum)] })];
    }
}
