using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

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
    IReadOnlyList<string> Files)
{
    public const string FileName = "run.json";
    public const int CurrentFormat = 1;

    public static string CurrentTool { get; } = typeof(RunRecord).Assembly.GetName().Version!.ToString(3);
}

internal sealed record SettingRecord(
    string Case, IReadOnlyDictionary<string, string> Varied, int Replicates, Dictionary<string, double> Facts, IReadOnlyDictionary<string, string> Texts, IReadOnlyList<LineRecord> Estimators);

internal sealed record LineRecord(string Label, string Estimator, Target Target, double Truth, int Rows);

internal sealed record Timings(DateTime Finished, int Threads, long ReplicatesComputed, long ReplicatesReused, double SimulationSeconds, double SummarySeconds);

[JsonSerializable(typeof(RunRecord))]
[JsonSerializable(typeof(ShardNote))]
[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
internal sealed partial class StoredJson : JsonSerializerContext
{
    public static StoredJson Context { get; } = new(new JsonSerializerOptions
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter<Target>(JsonNamingPolicy.KebabCaseLower), new JsonStringEnumConverter<Verdict>(JsonNamingPolicy.KebabCaseLower) },
    });

    /// <summary>Looks at the format version first: the rest of a newer file may mean something else.</summary>
    public static T Read<T>(string path, JsonTypeInfo<T> type)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(File.ReadAllText(path));
            int version = document.RootElement.GetProperty("format_version").GetInt32();
            return version <= Simulation.RunRecord.CurrentFormat ? document.Deserialize(type)! : throw new InputException(
                $"{path}: these results are in format {version}, and tailsim {Simulation.RunRecord.CurrentTool} reads formats up to {Simulation.RunRecord.CurrentFormat}; upgrade tailsim, or use another folder");
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException($"{path}: this file is damaged or is not tailsim's; move it away and run the scenario again, which reuses its stored blocks");
        }
    }
}
