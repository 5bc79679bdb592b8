using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Tailsim.Analysis.Measures;
using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;

namespace Tailsim.Studies.Legacy;

/// <summary>
/// Gives an older run.json the keys that it lacks, from its descriptions and its scenario. A description that is not a plain
/// "name(key value, …)", such as a mixture's, becomes a name without keys, which the report shows unchanged.
/// </summary>
internal static partial class RecordUpgrade
{
    private const string OnCompleteData = " on complete data";

    public static void Apply(JsonNode record)
    {
        foreach (JsonObject setting in ListOf(record["settings"]).OfType<JsonObject>().Where(one => !one.ContainsKey("sampling")))
        {
            UpgradeSetting(setting, record["scenario"]);
        }

        foreach (JsonObject claim in ListOf(record["claims"]).OfType<JsonObject>().Where(one => !one.ContainsKey("evidence")))
        {
            string[] lines = $"{claim["detail"]}".Split('\n');
            claim["evidence"] = lines[0];
            claim["places"] = new JsonArray([.. lines[1..]]);
        }
    }

    private static void UpgradeSetting(JsonObject setting, JsonNode? scenario)
    {
        JsonObject varied = setting["varied"]?.AsObject() ?? [];
        var families = varied.Select(pair => (pair.Key, Family: VariedFamily().Match($"{pair.Value}"))).Where(one => one.Family.Success);
        setting["varied_families"] = new JsonObject(families.ToDictionary(one => one.Key, JsonNode? (one) => FamilyOf(one.Family)));
        setting["sampling"] = SamplingOf(setting["texts"]);

        JsonNode? ownCase = ListOf(scenario?["cases"]).FirstOrDefault(one => $"{one?["name"]}".Trim() == $"{setting["case"]}");
        JsonNode? gridOwner = (ownCase?["k"] ?? ownCase?["m"] ?? ownCase?["threshold"]) is null ? scenario : ownCase;
        JsonNode?[] entries = ListOf(ownCase?["estimators"] ?? scenario?["estimators"]);
        foreach ((JsonObject estimator, JsonNode? entry) in ListOf(setting["estimators"]).OfType<JsonObject>().Zip(entries))
        {
            estimator.TryAdd("level", ConfidenceLevel.Usual);
            estimator["method"] = MethodOf($"{estimator["estimator"]}", entry as JsonObject ?? [], varied, gridOwner);
        }
    }

    private static JsonObject SamplingOf(JsonNode? texts)
    {
        GroupCollection steps = Steps().Match($"{texts?["population"]}").Groups;
        GroupCollection survey = Survey().Match($"{texts?["survey"]}").Groups;
        JsonObject contamination = new() { ["share"] = NumberOf(steps["percent"]) / 100, ["population"] = NamedOf(steps["other"].Value) };
        JsonObject design = new()
        {
            ["design"] = survey["design"].Value,
            ["inclusion"] = survey["inclusion"].Value,
            ["fraction"] = NumberOf(survey["fraction"]),
            ["floor"] = NumberOf(survey["floor"]),
            ["auxiliary"] = NamedOf(survey["auxiliary"].Value),
            ["copula"] = NamedOf(survey["copula"].Value),
            ["redraws_population"] = survey["population"].Value == "redrawn",
        };
        return new JsonObject
        {
            ["population"] = NamedOf(steps["population"].Value),
            ["dependence"] = NamedOf(steps["dependence"].Value),
            ["truncation"] = NumberOf(steps["truncation"]),
            ["contamination"] = steps["other"].Success ? contamination : null,
            ["rounding"] = NumberOf(steps["rounding"]),
            ["censoring"] = NamedOf($"{texts?["censoring"]}"),
            ["survey"] = survey[0].Success ? design : null,
        };
    }

    /// <summary>The entry is the estimator's in the scenario. The grid's owner is its case or the scenario.</summary>
    private static JsonObject MethodOf(string description, JsonObject entry, JsonObject varied, JsonNode? gridOwner)
    {
        bool isComplete = description.EndsWith(OnCompleteData, StringComparison.Ordinal);
        JsonObject? estimator = NamedOf(isComplete ? description[..^OnCompleteData.Length] : description);
        EstimatorDefinition? builtIn = entry["script"] is null ? EstimatorNames.BuiltIn($"{estimator?["name"]}") : null;
        JsonNode? Own(string key) =>
            entry[key] is null ? null : varied[$"estimators.{key}.rule"] ?? varied[$"estimators.{key}"] ?? entry[key];

        // A script's record does not say whether it took the setting's grid, so only its own rule is certain.
        JsonNode? shared = builtIn?.Index == IndexKind.M ? gridOwner?["m"] : gridOwner?["k"] ?? gridOwner?["threshold"] ?? gridOwner?["m"];
        JsonNode? grid = Own("k") ?? Own("m") ?? Own("threshold") ?? (builtIn is { HasNoIndex: false } ? shared : null);
        string[] words = NotInWord().Split($"{grid}".ToLowerInvariant());
        return new JsonObject
        {
            ["estimator"] = estimator,
            ["built_in"] = builtIn is not null,
            ["complete_data"] = isComplete,
            ["rule"] = NamedOf(RuleCatalogue.All.FirstOrDefault(rule => words.Contains(rule.Name))?.Name ?? ""),
            ["interval"] = Own("interval")?.ToString(),
            ["resamples"] = Numbers.TryParse($"{Own("bootstrap")}", out double resamples) ? (int)resamples : 0,
        };
    }

    /// <summary>Null for an empty description.</summary>
    private static JsonObject? NamedOf(string description)
    {
        GroupCollection parts = Plain().Match(description).Groups;
        static JsonNode? ValueOf(string text) => Numbers.TryParse(text, out double value) && double.IsFinite(value) ? value : text;
        var keys = parts["key"].Captures.Zip(parts["value"].Captures, (key, value) => KeyValuePair.Create(key.Value, ValueOf(value.Value)));
        string name = parts[0].Success ? parts["name"].Value : description;
        return description == "" ? null : new JsonObject { ["name"] = name, ["keys"] = new JsonObject(keys) };
    }

    private static JsonObject? FamilyOf(Match family)
    {
        string keys = family.Groups["keys"].Value.Replace(": ", " ", StringComparison.Ordinal);
        return NamedOf(family.Groups["name"].Value + (keys == "" ? "" : $"({keys})"));
    }

    private static double? NumberOf(Group text) => Numbers.TryParse(text.Value, out double value) ? value : null;

    /// <summary>In a scenario, a single value may stand for a list of one.</summary>
    private static JsonNode?[] ListOf(JsonNode? node) => node is JsonArray list ? [.. list] : [node];

    [GeneratedRegex(@"^(?<name>[\w-]+)(\(((?<key>[\w-]+) (?<value>[\w.+-]+)(, |(?=\))))+\))?$")]
    private static partial Regex Plain();

    [GeneratedRegex(
        "^(?<population>.*?)(, in a series of (?<dependence>.*?))?(, truncated at (?<truncation>[^,]+))?"
            + "(, (?<percent>[^,]+)% replaced by (?<other>.*?))?(, rounded to multiples of (?<rounding>[^,]+))?$",
        RegexOptions.Singleline
    )]
    private static partial Regex Steps();

    [GeneratedRegex(
        "^(?<design>[^,]+), (?<inclusion>[^,]+) inclusion(, fraction (?<fraction>[^,]+))?(, floor (?<floor>[^,]+))?"
            + @"(, auxiliary (?<auxiliary>.*))?, (?<copula>[\w-]+(\([^()]*\))?) copula, (?<population>\w+) population$"
    )]
    private static partial Regex Survey();

    [GeneratedRegex(@"^\{family: (?<name>[^,]*)(, (?<keys>.*))?\}$")]
    private static partial Regex VariedFamily();

    [GeneratedRegex("[^a-z-]+")]
    private static partial Regex NotInWord();
}
