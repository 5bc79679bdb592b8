using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>The keys of one case at one combination of varied values.</summary>
internal sealed record ExpandedCase(string Name, IReadOnlyDictionary<string, string> Varied, Mapping Keys)
{
    /// <summary>
    /// Varied keys of estimators. They are not in <see cref="Keys"/>, since only an estimator's reader knows who has them.
    /// </summary>
    public IReadOnlyList<VariedKey> EstimatorKeys { get; init; } = [];

    /// <summary>Those of the varied values that are families, with their keys.</summary>
    public Dictionary<string, Named> VariedFamilies { get; init; } = [];

    /// <summary>A number that would be shown differently, such as 2/3, stays as it was written.</summary>
    private static ArgumentValue ValueOf(string text) =>
        Numbers.TryParse(text, out double number) && Numbers.Short(number) == text ? new ArgumentValue(number) : ArgumentValue.Of(text);

    public ExpandedCase With(Scalar key, Node value)
    {
        ExpandedCase named = this with { Varied = new Dictionary<string, string>(Varied) { [key.Text] = VaryReader.Show(value) } };
        if (value is Mapping { Entries: [({ Text: "family" }, var family), ..] } member)
        {
            var keys = member.Entries.Skip(1).ToDictionary(entry => entry.Key.Text, entry => ValueOf($"{entry.Value}"));
            named = named with { VariedFamilies = new(VariedFamilies) { [key.Text] = new Named($"{family}", keys) } };
        }

        if (key.Text.StartsWith(VaryReader.EstimatorPrefix, StringComparison.Ordinal))
        {
            return named with
            {
                EstimatorKeys = [.. EstimatorKeys, new VariedKey(key, key.Text[VaryReader.EstimatorPrefix.Length..], value)],
            };
        }

        return named with
        {
            Keys = new VariedKey(key, key.Text, value).SetIn(Keys),
        };
    }
}

/// <summary>Turns <c>cases</c> and <c>vary</c> into plain sets of keys.</summary>
internal static class CaseExpander
{
    // A case that gives one key of such a group replaces the whole group.
    private static readonly string[][] Alternatives =
    [
        ["k", "m", "threshold"],
        ["censoring", "survey"],
    ];

    public static IEnumerable<ExpandedCase> Expand(Mapping root)
    {
        double settings = 0;
        List<IEnumerable<ExpandedCase>> cases = [];
        foreach (ExpandedCase plain in Cases(root))
        {
            List<VariedAxis> axes = VaryReader.Read(plain.Keys["vary"]);
            settings += axes.Aggregate(1.0, (product, axis) => product * axis.Values.Count);
            if (settings > Limits.Settings)
            {
                Node culprit = plain.Keys["vary"] ?? root["cases"]!;
                culprit.Fail(
                    $"cases times varied values may be at most {Numbers.Count(Limits.Settings)}; vary less, or split the scenario"
                );
                return [];
            }

            cases.Add(Crossed(plain, axes));
        }

        return cases.SelectMany(expanded => expanded);
    }

    public static IReadOnlyList<string> VariedKeys(Mapping root)
    {
        IEnumerable<Mapping> owners = root["cases"].AsList().OfType<Mapping>().Prepend(root);
        return [.. owners.SelectMany(keys => (keys["vary"] as Mapping)?.Entries ?? []).Select(entry => entry.Key.Text).Distinct()];
    }

    /// <summary>Every combination, with the last key changing fastest.</summary>
    private static IEnumerable<ExpandedCase> Crossed(ExpandedCase plain, List<VariedAxis> axes)
    {
        IEnumerable<ExpandedCase> combinations = [plain];
        foreach (VariedAxis axis in axes)
        {
            combinations = combinations.SelectMany(_ => axis.Values, (partial, value) => partial.With(axis.Key, value));
        }

        return combinations;
    }

    private static IEnumerable<ExpandedCase> Cases(Mapping root)
    {
        Dictionary<string, string> nothingVaried = [];
        if (root["cases"].AsList().Count == 0)
        {
            root["cases"]?.Fail("cases is empty; list at least one, or remove the key");
            yield return new ExpandedCase(SettingRecord.OnlyCase, nothingVaried, root);
        }

        Dictionary<string, int> lines = [];
        foreach (Mapping own in root["cases"].AsList().Select(node => node.AsSection(Grammar.Case)).OfType<Mapping>())
        {
            string name = own["name"]?.AsLabel("a case's name") ?? "";
            if (name != "" && !lines.TryAdd(name, own.Place.Line))
            {
                own["name"]!.Fail($"the case on line {lines[name]} is also named '{name}'; rename one");
            }

            IEnumerable<string> replaced = Alternatives.Where(keys => keys.Any(key => own[key] is not null)).SelectMany(keys => keys);
            yield return new ExpandedCase(name, nothingVaried, root.Without(replaced).With(own));
        }
    }
}
