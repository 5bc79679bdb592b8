using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Distributions.Draws;
using Tailsim.Simulation;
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
            Scenario = scenario.Resolved.ToJson(),
            Source = scenario.SourceText,
            Settings = SettingRecord.Of(scenario.Plan, summary),
            Claims = [],
            Warnings = [],
            Timings = timings,
            Files = [],
        };
}
