using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>The keys of one case at one combination of varied values.</summary>
internal sealed record ExpandedCase(string Name, IReadOnlyDictionary<string, string> Varied, Mapping Keys);

/// <summary>Turns <c>cases</c> and <c>vary</c> into plain sets of keys.</summary>
internal static class CaseExpander
{
    private static readonly string[] Variable = [.. SampleGrammar.Keys.Select(key => key.Name)];

    // A case that gives one key of a pair replaces the other too.
    private static readonly string[][] Rivals =
    [
        ["k", "m"],
        ["censoring", "survey"],
    ];

    public static IEnumerable<ExpandedCase> Expand(Mapping root)
    {
        long total = 0;
        List<(string Name, Mapping Keys, List<(Scalar Key, IReadOnlyList<Node> Values)> Axes)> cases = [];
        foreach ((string name, Mapping keys) in Cases(root))
        {
            cases.Add((name, keys, Axes(keys["vary"])));
            total += (long)Math.Min(int.MaxValue, cases[^1].Axes.Aggregate(1.0, (product, axis) => product * axis.Values.Count));
            if (total > Limits.Settings)
            {
                (keys["vary"] ?? root["cases"]!).Fail(
                    $"cases times varied values may be at most {Numbers.Count(Limits.Settings)}; vary less, or split the scenario"
                );
                return [];
            }
        }

        return cases.SelectMany(one =>
            one.Axes.Aggregate(
                (IEnumerable<ExpandedCase>)[new ExpandedCase(one.Name, new Dictionary<string, string>(), one.Keys)],
                (expanded, axis) =>
                    expanded.SelectMany(partial =>
                        axis.Values.Select(value => new ExpandedCase(
                            one.Name,
                            new Dictionary<string, string>(partial.Varied) { [axis.Key.Text] = Show(value) },
                            Set(partial.Keys, axis.Key, axis.Key.Text, value)
                        ))
                    )
            )
        );
    }

    public static IReadOnlyList<string> VariedKeys(Mapping root) =>
        [
            .. root["cases"]
                .AsList()
                .OfType<Mapping>()
                .Prepend(root)
                .SelectMany(keys => (keys["vary"] as Mapping)?.Entries ?? [])
                .Select(entry => entry.Key.Text)
                .Distinct(),
        ];

    private static string Show(Node value) =>
        value is Scalar scalar && Numbers.TryParse(scalar.Text, out double number) ? Numbers.Exact(number + 0.0) : value.ToString()!;

    private static IEnumerable<(string Name, Mapping Keys)> Cases(Mapping root)
    {
        if (root["cases"].AsList().Count == 0)
        {
            root["cases"]?.Fail("cases is empty; list at least one, or remove the key");
            yield return (SettingInfo.OnlyCase, root);
        }

        Dictionary<string, int> lines = [];
        foreach (Mapping own in root["cases"].AsList().Select(node => node.AsSection(Grammar.Case)).OfType<Mapping>())
        {
            string name = own["name"]?.AsLabel("a case's name") ?? "";
            if (name != "" && !lines.TryAdd(name, own.Place.Line))
            {
                own["name"]!.Fail($"the case on line {lines[name]} is also named '{name}'; rename one");
            }

            yield return (
                name,
                root.Without(Rivals.Where(pair => pair.Any(key => own[key] is not null)).SelectMany(pair => pair)).With(own)
            );
        }
    }

    private static List<(Scalar Key, IReadOnlyList<Node> Values)> Axes(Node? vary)
    {
        List<(Scalar, IReadOnlyList<Node>)> axes = [];
        foreach ((Scalar key, Node node) in vary is null or Scalar { IsNull: true } ? [] : vary.AsMapping("vary")?.Entries ?? [])
        {
            string head = key.Text.Split('.')[0];
            if (!Variable.Contains(head))
            {
                key.Fail(
                    $"'{head}' cannot be varied; "
                        + (
                            head is "k" or "m"
                                ? $"give its values as the grid, as in {head}: [10, 20]"
                                : $"vary takes {string.Join(", ", Variable)} or a path into one, as in population.{head}, and cases can replace any key"
                        )
                );
                continue;
            }

            IReadOnlyList<Node> values = node is Mapping range
                ?
                [
                    .. (GridReader.Range(range, whole: key.Text == "n", bound => bound.AsNumber("a range's end")) ?? []).Select(
                        value => new Scalar(range.Place, Numbers.Exact(value))
                    ),
                ]
                : node.AsList();
            HashSet<string> seen = [];
            values.FirstOrDefault(value => !seen.Add(Show(value)))?.Fail($"{key} is given this value twice; remove one");
            if (values.Count > 0)
            {
                axes.Add((key, values));
            }
            else if (node is not Mapping)
            {
                node.Fail($"{key} has no values; give a list or a range");
            }
        }

        return axes;
    }

    /// <summary>The key's value, as a set of keys if it is a short way to write one.</summary>
    private static Node? Opened(Mapping map, string key) =>
        (key, map[key]) switch
        {
            ("with", null) => new Mapping(map.Place, []),
            (not ("n" or "truncation" or "rounding"), Scalar { IsNull: false, Text: not "none" } name) =>
                new Mapping(name.Place, [(new Scalar(name.Place, key == "dependence" ? "model" : "family"), name)]),
            (_, var value) => value,
        };

    private static Mapping Set(Mapping map, Scalar key, string path, Node value)
    {
        string[] steps = path.Split('.', 2);
        Node? inner = Opened(map, steps[0]);
        if (steps.Length > 1 && inner is not Mapping)
        {
            key.Fail(
                $"{key} cannot be varied, because a case has no '{steps[0]}' with keys of its own; add one, or move vary into the cases that have it"
            );
            return map;
        }

        return map.With(new Scalar(key.Place, steps[0]), steps.Length == 1 ? value : Set((Mapping)inner!, key, steps[1], value));
    }
}
