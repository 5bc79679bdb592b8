using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Tailsim.Distributions.Dependence;
using Tailsim.Distributions.Surveys;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation;

namespace Tailsim.Scenarios.Language;

/// <summary>
/// The JSON Schema of scenarios, for editors. It follows from the grammar and the catalogues.
/// A family's or a survey's keys are never required here, since <c>vary</c> may supply them.
/// </summary>
internal static class ScenarioSchema
{
    public static string Generate(Catalogue catalogue)
    {
        JsonObject definitions = new()
        {
            ["text"] = Type("string", "number"),
            ["formula"] = Type("string", "number"),
            ["flag"] = AnyOf(Type("boolean"), Choice(["true", "false", "yes", "no"])),
            ["number"] = Number(new Parameter("", "")),
            ["grid"] = AnyOf(Choice(["auto"]), Of("formula[]"), Of("range")),
            ["selector"] = Type("object"),
            ["labels"] = new JsonObject { ["type"] = "object", ["additionalProperties"] = Of("text") },
            ["side"] = Type("string", "number", "object"),
            ["vary"] = new JsonObject
            {
                ["type"] = Types("object", "null"),
                ["additionalProperties"] = AnyOf(Type("array", "string", "number"), Of("range")),
            },
            ["published"] = new JsonObject { ["type"] = "object", ["additionalProperties"] = Type("array", "object", "number", "string") },
            ["distribution"] = OrNone(
                AnyOf(
                    Catalogued("family", [], catalogue.Families.Select(family => (family.Name, family.Summary, family.Parameters))),
                    Of(SampleGrammar.Formula.Name),
                    Of(SampleGrammar.Mixture.Name)
                )
            ),
            ["mixture"] = Keys([.. SampleGrammar.Mixture.Keys.Select(key => key with { IsRequired = key.Name == "family" })]),
            ["mixture-part"] = Keys([new("share", "number", "Its share of the mixture") { IsRequired = true }], closed: false),
            ["dependence"] = OrNone(Catalogued("model", [], SerialModel.All.Select(kind => (kind.Name, kind.Summary, kind.Parameters)))),
            ["contamination"] = OrNone(Keys([.. SampleGrammar.Contamination.Keys.Select(key => key with { IsRequired = false })])),
            ["number-or-none"] = OrNone(Of("number")),
            ["copula"] = Catalogued("family", [], Copula.Families.Select(family => (family.Name, family.Summary, family.Parameters))),
            ["estimator"] = Catalogued(
                "name",
                Grammar.Estimator.Keys,
                catalogue.Estimators.Select(estimator => (estimator.Name, estimator.Summary, estimator.AllParameters))
            ),
            ["survey"] = OrNone(Keys([.. SampleGrammar.Survey.Keys.Select(key => key with { IsRequired = false })])),
            ["axis"] = AnyOf(Of("formula"), Keys(ExhibitGrammar.Axis.Keys)),
            ["column"] = AnyOf(Of("formula"), Keys(ExhibitGrammar.Column.Keys)),
            ["reference"] = AnyOf(Of("formula"), Keys(ExhibitGrammar.Reference.Keys)),
            ["style"] = Keys(ExhibitGrammar.Style.Keys, closed: false),
        };
        foreach (Section section in Grammar.All.Where(section => section != Grammar.Scenario && !definitions.ContainsKey(section.Name)))
        {
            definitions[section.Name] = Keys(section.Keys);
        }

        JsonObject schema = Keys(Grammar.Scenario.Keys);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "tailsim scenario");
        schema["definitions"] = definitions;
        return schema.ToJsonString(
                new JsonSerializerOptions
                {
                    WriteIndented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            ) + "\n";
    }

    private static JsonArray Types(params IEnumerable<string> names) => new([.. names.Select(name => (JsonNode)name)]);

    private static JsonObject Type(params string[] names) => new() { ["type"] = Types(names) };

    private static JsonObject Choice(IEnumerable<string> names) => new() { ["enum"] = Types(names) };

    private static JsonObject AnyOf(params JsonNode[] options) => new() { ["anyOf"] = new JsonArray(options) };

    private static JsonObject OrNone(JsonObject schema) => AnyOf(schema, Choice(["none"]), Type("null"));

    /// <summary>"x[]" is one x or a list of them.</summary>
    private static JsonObject Of(string type) =>
        type.EndsWith("[]", StringComparison.Ordinal)
            ? AnyOf(new JsonObject { ["type"] = "array", ["items"] = Of(type[..^2]) }, Of(type[..^2]))
            : new JsonObject { ["$ref"] = $"#/definitions/{type}" };

    private static JsonObject Number(Parameter parameter)
    {
        JsonObject schema = Type("number", "string");
        schema["pattern"] = @"^[-+−0-9.eE /]+$";
        foreach (
            (string keyword, double? value) in new[]
            {
                ("exclusiveMinimum", parameter.Above),
                ("minimum", parameter.AtLeast),
                ("exclusiveMaximum", parameter.Below),
                ("maximum", parameter.AtMost),
                ("default", parameter.Default),
            }.Where(pair => pair.Item2 is not null)
        )
        {
            schema[keyword] = value;
        }

        return schema;
    }

    private static JsonObject Described(JsonObject schema, string description)
    {
        schema["description"] = description;
        return schema;
    }

    private static JsonObject Keys(IReadOnlyList<Key> keys, bool closed = true) =>
        new()
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(
                keys.Select(key =>
                    KeyValuePair.Create<string, JsonNode?>(
                        key.Name,
                        Described(key.Choices.Count > 0 ? Choice(key.Choices) : Of(key.Type), key.Description)
                    )
                )
            ),
            ["required"] = Types(keys.Where(key => key.IsRequired).Select(key => key.Name)),
            ["additionalProperties"] = !closed,
        };

    /// <summary>A bare name, or a mapping whose name decides which other keys it has.</summary>
    private static JsonObject Catalogued(
        string nameKey,
        IReadOnlyList<Key> common,
        IEnumerable<(string Name, string Summary, IReadOnlyList<Parameter> Parameters)> entries
    )
    {
        JsonObject Names() => AnyOf([.. entries.Select(entry => Described(new JsonObject { ["const"] = entry.Name }, entry.Summary))]);
        JsonObject mapping = Keys(common, closed: false);
        mapping["properties"]![nameKey] = Names();
        mapping["required"] = Types(nameKey);
        mapping["allOf"] = new JsonArray([
            .. entries
                .GroupBy(entry =>
                    string.Join(
                        ';',
                        entry.Parameters.Select(parameter => parameter.Name + parameter.Description + parameter.Range + parameter.Default)
                    )
                )
                .Select(group =>
                    (JsonNode)
                        new JsonObject
                        {
                            ["if"] = new JsonObject
                            {
                                ["properties"] = new JsonObject { [nameKey] = Choice(group.Select(entry => entry.Name)) },
                                ["required"] = Types(nameKey),
                            },
                            ["then"] = new JsonObject
                            {
                                ["properties"] = new JsonObject(
                                    group
                                        .First()
                                        .Parameters.Select(parameter =>
                                            KeyValuePair.Create<string, JsonNode?>(
                                                parameter.Name,
                                                Described(Number(parameter), parameter.Description)
                                            )
                                        )
                                ),
                                ["required"] = Types(
                                    group
                                        .First()
                                        .Parameters.Where(parameter => parameter.IsRequired && nameKey is not ("family" or "model"))
                                        .Select(parameter => parameter.Name)
                                ),
                                ["propertyNames"] = Choice(
                                    common
                                        .Select(key => key.Name)
                                        .Union([nameKey, .. group.First().Parameters.Select(parameter => parameter.Name)])
                                ),
                            },
                        }
                ),
        ]);
        return AnyOf(Names(), mapping);
    }
}
