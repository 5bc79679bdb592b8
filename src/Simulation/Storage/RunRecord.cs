using System.Text.Json.Nodes;

namespace Tailsim.Simulation;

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
    public const int CurrentFormat = 1;

    public static string CurrentTool { get; } = typeof(RunRecord).Assembly.GetName().Version!.ToString(3);
}

internal sealed record SettingRecord(
    string Case,
    IReadOnlyDictionary<string, string> Varied,
    int Replicates,
    Dictionary<string, double> Facts,
    IReadOnlyDictionary<string, string> Texts,
    IReadOnlyList<LineRecord> Estimators
);

internal sealed record LineRecord(string Label, string Estimator, Target Target, double Truth, int Rows);

internal sealed record Timings(
    DateTime Finished,
    int Threads,
    long ReplicatesComputed,
    long ReplicatesReused,
    double SimulationSeconds,
    double SummarySeconds
);
