using Tailsim.Analysis.Selections;
using Tailsim.Formulas;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Outputs;

/// <summary>Reads <c>where</c>, <c>of</c> and the other selections of rows.</summary>
internal sealed class SelectionReader(KnownNames known)
{
    private const string Owner = "a selection of rows";

    /// <summary>No node selects every row. The other keys may stand in the mapping, and are not conditions.</summary>
    public RowSelection Read(Node? node, params IReadOnlyCollection<string> otherKeys)
    {
        if (node?.AsMapping(Owner) is not { } map)
        {
            return RowSelection.All;
        }

        string[] keys = [.. known.Keys.Union(Facts.Names)];
        map.ExpectKeys(Owner, [.. keys, .. otherKeys]);
        IEnumerable<(Scalar Key, Node Value)> entries = map.Entries.Where(entry => keys.Contains(entry.Key.Text));
        return new RowSelection(map.Place, [.. entries.Select(entry => ReadKey(entry.Key.Text, entry.Value))]);
    }

    private KeyConditions ReadKey(string key, Node value)
    {
        IReadOnlyList<Node> options = value is Sequence list ? list.Items : [value];
        if (options.Count == 0)
        {
            value.Fail($"an empty list selects no row; give values of {key}, or remove it");
        }

        List<RowCondition> conditions = [];
        foreach (Node option in options)
        {
            int reportsBefore = option.Place.Problems.Reports;
            RowCondition? condition = ReadCondition(key, option);
            if (condition is not null && option.Place.Problems.Reports == reportsBefore)
            {
                conditions.Add(condition with { Place = option.Place, Text = option.ToString()! });
            }
        }

        return new KeyConditions(key, conditions);
    }

    private RowCondition? ReadCondition(string key, Node option)
    {
        string text = option.ToString()!;
        bool isIndex = known.IndexKeys.Contains(key);
        return option switch
        {
            _ when key is "case" or "estimator" => new HasName(key, text.Trim()),
            Mapping best when isIndex && best["best"] is not null => ReadBest(key, best),
            Mapping range when range["family"] is null => ReadRange(key, range),
            Scalar { Text: "best" } when isIndex => new IsBest(key),
            Scalar { Text: "auto" } when isIndex => new IsAuto(key),
            _ when isIndex || Numbers.TryParse(text, out _) => ReadFormula(key, option) is { } value ? new HasValue(key, value) : null,
            _ => new HasName(key, text.Trim()),
        };
    }

    private IsBest ReadBest(string key, Mapping best)
    {
        best.ExpectKeys("a choice of the best index", ["best"]);
        return new IsBest(key, best["best"]!.AsOneOf("measure for best", known.Measures.Losses));
    }

    private InRange ReadRange(string key, Mapping range)
    {
        range.ExpectKeys("a range of rows", ["from", "to"]);
        return new InRange(key, ReadFormula(key, range["from"]), ReadFormula(key, range["to"]));
    }

    private Formula? ReadFormula(string key, Node? node) => node is null ? null : FormulaReader.Read(node, key, known.Constants);
}
