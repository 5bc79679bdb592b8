using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Tailsim.Files;

namespace Tailsim.Simulation.Storage;

/// <summary>The JSON files of the stored format, each of which starts with its version.</summary>
internal static class StoredJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        // Named, so that it also works in a program that has switched the default off.
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public static void Write<T>(string path, T contents, bool flush = true) =>
        AtomicFile.Write(path, [.. JsonSerializer.SerializeToUtf8Bytes(contents, Options), (byte)'\n'], flush);

    /// <summary>Looks at the format version first: the rest of a newer file may mean something else.</summary>
    public static T Read<T>(string path)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(File.ReadAllText(path));
            int version = document.RootElement.GetProperty("format_version").GetInt32();
            return version <= StoredFormat.Current
                ? document.Deserialize<T>(Options)!
                : throw new InputException(
                    $"{path}: these results are in format {version}, and tailsim {StoredFormat.Tool} reads formats up to {StoredFormat.Current}; upgrade tailsim, or use another folder"
                );
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException(
                $"{path}: this file is damaged or is not tailsim's; move it away and run the scenario again, which reuses its stored blocks"
            );
        }
    }
}
