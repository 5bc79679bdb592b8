using Tailsim.Estimators;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads one case at one combination of varied values.</summary>
internal sealed class SettingReader(Catalogue catalogue, long seed, int? replicatesOverride)
{
    public const int DefaultReplicates = 1000;

    private readonly PopulationReader populations = new(catalogue);

    public bool AllWereRead { get; private set; } = true;

    /// <summary>Null if it has mistakes, all of which are reported.</summary>
    public Setting? Read(ExpandedCase expanded)
    {
        Mapping keys = expanded.Keys;
        int reportsBefore = keys.Place.Problems.Reports;
        int? n = (int?)Required(keys, "n", "n: 500")?.AsWhole("n", 3, Limits.SampleSize);
        int replicates = (int?)keys["replicates"]?.AsWhole("replicates", 1, Limits.Replicates) ?? DefaultReplicates;
        Population? population = Required(keys, "population", "population: {family: gp, shape: 0.5}") is { } x
            ? populations.ReadPopulation(x, "population")
            : null;
        Population? censoring = Optional(keys, "censoring") is { } c ? populations.ReadPopulation(c, "censoring") : null;
        SurveyPlan? survey = Optional(keys, "survey") is { } s ? populations.ReadSurvey(s, n) : null;
        if (Optional(keys, "censoring") is not null && Optional(keys, "survey") is not null)
        {
            keys.KeyOf("survey").Fail("a case has censoring or a survey, not both; remove one");
        }

        var info = new SettingInfo(
            expanded.Name,
            expanded.Varied,
            replicatesOverride ?? replicates,
            Facts.Of(n, population, censoring, survey),
            Facts.Texts(population, censoring, survey)
        );
        IReadOnlyList<Node> entries = Required(keys, "estimators", "estimators: [hill]").AsList();
        if (entries.Count == 0)
        {
            keys["estimators"]?.Fail("estimators is empty; name at least one ('tailsim list estimators' shows them)");
        }

        var reader = new EstimatorReader(catalogue, keys, info, n, population, Optional(keys, "survey") is not null);
        PlannedEstimator?[] lines = [.. entries.Select(reader.Read)];
        if (keys.Place.Problems.Reports > reportsBefore || n is null || population is null || lines.Length == 0 || lines.Contains(null))
        {
            AllWereRead = false;
            return null;
        }

        // An integral, so it waits until the rest is known to be sound.
        info.Facts[Facts.VarianceInflation] = survey?.Survey.VarianceInflation() ?? 1;
        return new Setting(info, seed, n.Value, population, censoring, survey, [.. lines.OfType<PlannedEstimator>()]);
    }

    /// <summary>Top-level values that every case replaces are never used, but a mistake in them is still one.</summary>
    public void CheckReplaced(Mapping root)
    {
        IReadOnlyList<Node> cases = root["cases"].AsList();
        IReadOnlyList<string> varied = CaseExpander.VariedKeys(root);
        foreach (string key in root.Entries.Select(entry => entry.Key.Text))
        {
            bool isReplaced = cases.Count > 0 && cases.All(one => (one as Mapping)?[key] is not null);
            bool isPartial = varied.Any(path => path.StartsWith(key + ".", StringComparison.Ordinal));
            if (isReplaced && !isPartial && Optional(root, key) is { } node)
            {
                ReadAlone(key, node);
            }
        }
    }

    /// <summary>Whether the mapping has a misspelling of the key, which has been reported and says enough.</summary>
    public static bool HasMisspelt(Mapping keys, string key) =>
        keys.Entries.Any(entry =>
            !Grammar.Scenario.Names.Contains(entry.Key.Text)
            && Suggestion.For(entry.Key.Text, Grammar.Scenario.Names) == $"did you mean '{key}'?"
        );

    private object? ReadAlone(string key, Node node) =>
        key switch
        {
            "n" => node.AsWhole("n", 3, Limits.SampleSize),
            "population" or "censoring" => populations.ReadPopulation(node, key),
            "survey" => populations.ReadSurvey(node, null),
            "k" or "m" => GridReader.Indices(node, key == "k" ? IndexKind.K : IndexKind.M, null, Facts.Of(null, null, null, null)),
            "estimators" => node.AsList().Select(entry => EstimatorReader.ReadDeclaration(entry, catalogue)).ToList(),
            _ => null,
        };

    private static Node? Optional(Mapping keys, string key) =>
        keys[key] is Scalar { IsNull: true } or Scalar { Text: "none" } ? null : keys[key];

    private static Node? Required(Mapping keys, string key, string example) =>
        keys[key]
        ?? (
            HasMisspelt(keys, key)
                ? null
                : keys.Fail<Node>($"the key '{key}' is missing; add it at the top or in every case, as in {example}")
        );
}
