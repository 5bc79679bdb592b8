using System.Text.Json.Nodes;
using Tailsim.Analysis.Verdicts;
using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Records;

/// <summary>The contents of run.json: see docs/stored-format.md.</summary>
internal sealed record RunRecord
{
    public const string FileName = "run.json";

    public required int FormatVersion { get; init; }

    public required int StreamVersion { get; init; }

    public required string ToolVersion { get; init; }

    public required string Name { get; init; }

    public required string Title { get; init; }

    public required string Description { get; init; }

    public required long Seed { get; init; }

    public required string Command { get; init; }

    public required JsonNode Scenario { get; init; }

    public required string Source { get; init; }

    public required IReadOnlyList<SettingRecord> Settings { get; init; }

    public required IReadOnlyList<ClaimResult> Claims { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>Null if the scenario names no script.</summary>
    public IReadOnlyList<ScriptRecord>? Scripts { get; init; }

    public required Timings Timings { get; init; }

    public required IReadOnlyList<string> Files { get; init; }
}
