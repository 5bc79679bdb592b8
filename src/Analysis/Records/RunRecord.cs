using System.Text.Json.Nodes;
using Tailsim.Analysis.Verdicts;
using Tailsim.Estimators;

namespace Tailsim.Analysis.Records;

/// <summary>The contents of run.json: see docs/stored-format.md.</summary>
internal sealed record RunRecord(
    int FormatVersion,
    int StreamVersion,
    string ToolVersion,
    string Name,
    string Title,
    string Description,
    long Seed,
    string Command,
    JsonNode Scenario,
    string Source,
    IReadOnlyList<SettingRecord> Settings,
    IReadOnlyList<ClaimResult> Claims,
    IReadOnlyList<string> Warnings,
    Timings Timings,
    IReadOnlyList<string> Files
)
{
    public const string FileName = "run.json";
}

internal sealed record SettingRecord(
    string Case,
    IReadOnlyDictionary<string, string> Varied,
    int Replicates,
    Dictionary<string, double> Facts,
    IReadOnlyDictionary<string, string> Texts,
    IReadOnlyList<EstimatorRecord> Estimators
);

internal sealed record EstimatorRecord(string Label, string Estimator, Target Target, double Truth, int Rows);

internal sealed record Timings(
    DateTime Finished,
    int Threads,
    long ReplicatesComputed,
    long ReplicatesReused,
    double SimulationSeconds,
    double SummarySeconds
);
