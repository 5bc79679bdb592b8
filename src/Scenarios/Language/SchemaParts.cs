using System.Text.Json.Nodes;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Language;

/// <summary>The pieces of which a JSON Schema is made.</summary>
internal static class SchemaParts
{
    public static JsonArray Words(params IEnumerable<string> words) => new([.. words.Select(word => (JsonNode)word)]);

    public static JsonObject Type(params string[] names) => new() { ["type"] = Words(names) };

    public static JsonObject Choice(IEnumerable<string> names) => new() { ["enum"] = Words(names) };

    public static JsonObject AnyOf(params JsonNode[] options) => new() { ["anyOf"] = new JsonArray(options) };

    public static JsonObject OrNone(JsonObject schema) => AnyOf(schema, Choice(["none"]), Type("null"));

    /// <summary>Any keys, each with such a value.</summary>
    public static JsonObject MapOf(JsonObject value) => new() { ["type"] = Words("object", "null"), ["additionalProperties"] = value };

    /// <summary>A definition by its name; "x[]" is one x or a list of them.</summary>
    public static JsonObject Of(string type) =>
        type.EndsWith("[]", StringComparison.Ordinal)
            ? AnyOf(new JsonObject { ["type"] = "array", ["items"] = Of(type[..^2]) }, Of(type[..^2]))
            : new JsonObject { ["$ref"] = $"#/definitions/{type}" };

    public static JsonObject Described(JsonObject schema, string description)
    {
        schema["description"] = description;
        return schema;
    }

    /// <summary>A value of this parameter. Where formulas are allowed, any text may be one.</summary>
    public static JsonObject ValueOf(Parameter parameter, bool allowsFormulas = false)
    {
        if (!parameter.TakesNumbers)
        {
            return Choice(parameter.Words);
        }

        JsonObject schema = Type("number", "string");
        if (!allowsFormulas)
        {
            schema["pattern"] = @"^[-+−0-9.eE /]+$";
        }

        Dictionary<string, double?> bounds = new()
        {
            ["exclusiveMinimum"] = parameter.Above,
            ["minimum"] = parameter.AtLeast,
            ["exclusiveMaximum"] = parameter.Below,
            ["maximum"] = parameter.AtMost,
            ["default"] = parameter.Default,
        };
        foreach ((string keyword, double? value) in bounds.Where(bound => bound.Value is not null))
        {
            schema[keyword] = value;
        }

        return parameter.Words.Count == 0 ? schema : AnyOf(Choice(parameter.Words), schema);
    }

    public static JsonObject Keys(IEnumerable<Key> keys, bool closed = true)
    {
        JsonObject properties = [];
        foreach (Key key in keys)
        {
            properties[key.Name] = Described(key.Choices.Count > 0 ? Choice(key.Choices) : Of(key.Type), key.Description);
        }

        return new JsonObject
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["required"] = Words(keys.Where(key => key.IsRequired).Select(key => key.Name)),
            ["additionalProperties"] = !closed,
        };
    }

    /// <summary>For a section whose keys <c>vary</c> may supply.</summary>
    public static JsonObject OptionalKeys(Section section) => Keys(section.Keys.Select(key => key with { IsRequired = false }));
}
