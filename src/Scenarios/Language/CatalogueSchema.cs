using System.Text.Json.Nodes;
using Tailsim.Scenarios.Yaml;
using static Tailsim.Scenarios.Language.SchemaParts;

namespace Tailsim.Scenarios.Language;

/// <summary>A family, model, copula, estimator or rule that a scenario can name, with its keys.</summary>
internal sealed record NamedKeys(string Name, string Summary, IReadOnlyList<Parameter> Parameters);

/// <summary>The schema of a bare name, or of a mapping whose name decides which other keys it has.</summary>
internal sealed class CatalogueSchema(string nameKey, IEnumerable<NamedKeys> entries)
{
    /// <summary>The keys that every entry has.</summary>
    public IReadOnlyList<Key> Common { get; init; } = [];

    public bool AllowsFormulas { get; init; }

    public JsonObject Generate()
    {
        JsonObject mapping = Keys(Common, closed: false);
        mapping["properties"]![nameKey] = Names();
        mapping["required"] = Words(nameKey);
        mapping["allOf"] = new JsonArray([.. entries.GroupBy(Signature).Select(alike => KeysOf([.. alike]))]);
        return AnyOf(Names(), mapping);
    }

    private static string Signature(NamedKeys entry) =>
        string.Join(
            ';',
            entry.Parameters.Select(parameter => parameter.Name + parameter.Description + parameter.Range + parameter.Default)
        );

    private JsonObject Names() => AnyOf([.. entries.Select(entry => Described(new JsonObject { ["const"] = entry.Name }, entry.Summary))]);

    private JsonObject KeysOf(NamedKeys[] alike)
    {
        IReadOnlyList<Parameter> parameters = alike[0].Parameters;
        JsonObject properties = [];
        foreach (Parameter parameter in parameters)
        {
            properties[parameter.Name] = Described(ValueOf(parameter, AllowsFormulas), parameter.Description);
        }

        IEnumerable<string> allowed = Common.Select(key => key.Name).Append(nameKey).Union(parameters.Select(parameter => parameter.Name));
        return new JsonObject
        {
            ["if"] = new JsonObject
            {
                ["properties"] = new JsonObject { [nameKey] = Choice(alike.Select(entry => entry.Name)) },
                ["required"] = Words(nameKey),
            },
            ["then"] = new JsonObject { ["properties"] = properties, ["propertyNames"] = Choice(allowed) },
        };
    }
}
