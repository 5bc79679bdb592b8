using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Tailsim.Files;

namespace Tailsim.Simulation.Storage;

/// <summary>The JSON files of the stored format, each of which starts with its version.</summary>
internal static class StoredJson
{
    /// <summary>For the source-generated context of the stored types, which adds a converter for each of its enums.</summary>
    public static JsonSerializerOptions NewOptions() =>
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
        };

    public static void Write<T>(string path, T contents, JsonTypeInfo<T> type, bool flush = true) =>
        AtomicFile.Write(path, [.. JsonSerializer.SerializeToUtf8Bytes(contents, type), (byte)'\n'], flush);

    /// <summary>Whether a damaged file may be one of these: it still has one of their keys, or was cut short before the first.</summary>
    public static bool MayBeOurs(string path)
    {
        string text = string.Concat(File.ReadAllText(path).Where(letter => letter > ' '));
        return "{\"format_version\"".StartsWith(text, StringComparison.Ordinal)
            || text.Contains("\"format_version\"", StringComparison.Ordinal)
            || text.Contains("\"started\"", StringComparison.Ordinal);
    }

    /// <summary>Null if the file is damaged. Looks at the format version first: the rest of a newer file may mean something else.</summary>
    /// <exception cref="InputException">The file is in a newer format.</exception>
    public static T? Read<T>(string path, JsonTypeInfo<T> type, Action<JsonNode>? upgrade = null)
        where T : class
    {
        try
        {
            JsonNode document = JsonNode.Parse(File.ReadAllText(path)) ?? throw new JsonException();
            int version = document["format_version"]?.GetValue<int>() ?? throw new JsonException();
            if (version > StoredFormat.Current)
            {
                throw new InputException(
                    $"{path}: these results are in format {version}, and tailsim {StoredFormat.Tool} reads formats up to "
                        + $"{StoredFormat.Current}; upgrade tailsim, or use another folder"
                );
            }

            upgrade?.Invoke(document);
            return document.Deserialize(type);
        }
        catch (Exception error) when (error is JsonException or ArgumentException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }
}
