using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Tailsim.Distributions.Dependence;
using Tailsim.Distributions.Surveys;
using Tailsim.Estimators.BuiltIn;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation;
using static Tailsim.Scenarios.Language.SchemaParts;

namespace Tailsim.Scenarios.Language;

/// <summary>
/// The JSON Schema of scenarios, for editors. It follows from the grammar and the catalogues.
/// A key that <c>vary</c> may supply is never required here.
/// </summary>
internal static class ScenarioSchema
{
    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Generate(Catalogue catalogue)
    {
        JsonObject definitions = new([.. Values(), .. Samples(catalogue), .. Estimation(catalogue), .. Exhibits()]);
        foreach (Section section in Grammar.All.Where(section => section != Grammar.Scenario && !definitions.ContainsKey(section.Name)))
        {
            definitions[section.Name] = Keys(section.Keys);
        }

        JsonObject schema = Keys(Grammar.Scenario.Keys);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "tailsim scenario");
        schema["definitions"] = definitions;
        return schema.ToJsonString(Layout) + "\n";
    }

    private static Dictionary<string, JsonNode?> Values() =>
        new()
        {
            ["text"] = Type("string", "number"),
            ["formula"] = Type("string", "number"),
            ["flag"] = AnyOf(Type("boolean"), Choice(["true", "false", "yes", "no"])),
            ["number"] = ValueOf(new Parameter("", "")),
            ["number-or-none"] = OrNone(Of("number")),
            ["vary"] = MapOf(AnyOf(Type("array", "string", "number"), Of("range"))),
        };

    private static Dictionary<string, JsonNode?> Samples(Catalogue catalogue)
    {
        var families = new CatalogueSchema("family", catalogue.Families.Select(one => new NamedKeys(one.Name, one.Summary, one.Parameters)));
        var models = new CatalogueSchema("model", SerialModel.All.Select(one => new NamedKeys(one.Name, one.Summary, one.Parameters)));
        var copulas = new CatalogueSchema("family", Copula.Families.Select(one => new NamedKeys(one.Name, one.Summary, one.Parameters)));
        return new()
        {
            ["distribution"] = OrNone(AnyOf(families.Generate(), Of(SampleGrammar.Formula.Name), Of(SampleGrammar.Mixture.Name))),
            ["population"] = AnyOf(Of("distribution"), Of(ScriptGrammar.Population.Name)),
            ["mixture"] = Keys(SampleGrammar.Mixture.Keys.Select(key => key with { IsRequired = key.Name == "family" })),
            ["mixture-part"] = Keys([new("share", "number", "Its share of the mixture") { IsRequired = true }], closed: false),
            ["dependence"] = OrNone(models.Generate()),
            ["contamination"] = OrNone(OptionalKeys(SampleGrammar.Contamination)),
            ["copula"] = copulas.Generate(),
            ["survey"] = OrNone(OptionalKeys(SampleGrammar.Survey)),
        };
    }

    private static Dictionary<string, JsonNode?> Estimation(Catalogue catalogue)
    {
        IEnumerable<NamedKeys> estimators = catalogue.Estimators.Select(one => new NamedKeys(one.Name, one.Summary, one.AllParameters));
        var named = new CatalogueSchema("name", estimators) { Common = Grammar.Estimator.Keys, AllowsFormulas = true };
        IEnumerable<NamedKeys> rules = RuleCatalogue.All.Select(one => new NamedKeys(one.Name, one.Summary, one.Parameters));
        return new()
        {
            ["grid"] = AnyOf(new CatalogueSchema("rule", rules) { AllowsFormulas = true }.Generate(), Of("thresholds")),
            ["thresholds"] = Of("grid-item[]"),
            ["grid-item"] = AnyOf(Of("formula"), Of("range")),
            ["level"] = ValueOf(new Parameter("level", "") { Above = 0, Below = 1 }),
            ["estimator"] = AnyOf(named.Generate(), Of(Grammar.ScriptEstimator.Name)),
            ["script-keys"] = Type("object", "null"),
            ["measures"] = MapOf(Type("string")),
        };
    }

    private static Dictionary<string, JsonNode?> Exhibits() =>
        new()
        {
            ["selector"] = Type("object"),
            ["labels"] = MapOf(Of("text")),
            ["side"] = Type("string", "number", "object"),
            ["published"] = MapOf(Type("array", "object", "number", "string")),
            ["axis"] = AnyOf(Of("formula"), Keys(ExhibitGrammar.Axis.Keys)),
            ["column"] = AnyOf(Of("formula"), Keys(ExhibitGrammar.Column.Keys)),
            ["reference"] = AnyOf(Of("formula"), Keys(ExhibitGrammar.Reference.Keys)),
            ["style"] = Keys(ExhibitGrammar.Style.Keys, closed: false),
        };
}
