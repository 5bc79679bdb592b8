using System.Text.Json;
using System.Text.Json.Serialization;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Verdicts;
using Tailsim.Estimators;
using Tailsim.Simulation.Storage;

namespace Tailsim.Studies.Output;

/// <summary>The types that are stored as JSON. Their code is generated, since the native program has no reflection.</summary>
[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(RunRecord))]
[JsonSerializable(typeof(ShardNote))]
internal sealed partial class RecordJson : JsonSerializerContext
{
    public static RecordJson Stored { get; } = new(WithEnumsAsWords(StoredJson.NewOptions()));

    private static JsonSerializerOptions WithEnumsAsWords(JsonSerializerOptions options)
    {
        options.Converters.Add(new JsonStringEnumConverter<Target>(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false));
        options.Converters.Add(new JsonStringEnumConverter<Verdict>(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false));
        return options;
    }
}
