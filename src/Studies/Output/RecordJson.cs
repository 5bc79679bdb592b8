using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Verdicts;
using Tailsim.Estimators;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Storage;

namespace Tailsim.Studies.Output;

/// <summary>The types that are stored as JSON. Their code is generated, since the native program has no reflection.</summary>
[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(RunRecord))]
[JsonSerializable(typeof(ShardNote))]
internal sealed partial class RecordJson : JsonSerializerContext
{
    public static RecordJson Stored { get; } = new(WithConverters(StoredJson.NewOptions()));

    private static JsonSerializerOptions WithConverters(JsonSerializerOptions options)
    {
        options.Converters.Add(new JsonStringEnumConverter<Target>(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false));
        options.Converters.Add(new JsonStringEnumConverter<Verdict>(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false));
        options.Converters.Add(new JsonStringEnumConverter<FaultKind>(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false));
        options.Converters.Add(new ArgumentValueConverter());
        return options;
    }
}

/// <summary>A key's value is a JSON number, or else a string.</summary>
internal sealed class ArgumentValueConverter : JsonConverter<ArgumentValue>
{
    /// <summary>So that null is refused as damage.</summary>
    public override bool HandleNull => true;

    public override ArgumentValue Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.String ? ArgumentValue.Of(reader.GetString()!) : new ArgumentValue(reader.GetDouble());

    public override void Write(Utf8JsonWriter writer, ArgumentValue value, JsonSerializerOptions options) =>
        (double.IsFinite(value.Number) ? JsonValue.Create(value.Number) : JsonValue.Create(value.Exact)).WriteTo(writer);
}
