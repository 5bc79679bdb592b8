using Tailsim.Analysis.Measures;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Outputs;

/// <summary>Picks rows of the summary: <c>{case: mild, estimator: [hill, moment], k: {from: 50, to: 100}}</c>.</summary>
internal sealed class Selector
{
    private readonly List<(string Key, Node Node, Func<SummaryRow, bool> Matches)> conditions = [];
    private readonly KnownNames known;
    private readonly Node? node;

    /// <summary>No node selects every row. The other keys may stand in the mapping, and are not conditions.</summary>
    public Selector(Node? node, KnownNames known, IReadOnlyCollection<string>? otherKeys = null)
    {
        (this.node, this.known) = (node, known);
        string[] keys = [.. known.Keys.Union(Facts.Names)];
        Mapping? map = node?.AsMapping("a selection of rows");
        map?.ExpectKeys("a selection of rows", [.. keys, .. otherKeys ?? []]);
        foreach ((Scalar key, Node value) in map?.Entries.Where(entry => keys.Contains(entry.Key.Text)) ?? [])
        {
            Func<SummaryRow, bool>[] options = [.. (value is Sequence list ? list.Items : [value]).Select(option => Condition(key.Text, option))];
            conditions.Add((key.Text, value, cell => options.Any(matches => matches(cell))));
        }
    }

    public IEnumerable<string> Keys => conditions.Select(condition => condition.Key);

    public bool Matches(SummaryRow cell) => conditions.TrueForAll(condition => condition.Matches(cell));

    /// <summary>Reports a selection that leaves nothing.</summary>
    public IReadOnlyList<SummaryRow> Select(IReadOnlyList<SummaryRow> cells)
    {
        SummaryRow[] selected = [.. cells.Where(Matches)];
        if (selected.Length == 0 && cells.Count > 0 && conditions.TrueForAll(condition => known.Summary.Rows.Any(condition.Matches)))
        {
            node!.Fail("no row of the summary meets all of these conditions together; widen the selection");
        }

        return selected;
    }

    private static bool Same(double a, double b) => Math.Abs(a - b) <= 1e-9 * Math.Max(Math.Abs(a), Math.Abs(b));

    private Func<SummaryRow, bool> Condition(string key, Node option)
    {
        SummaryTable summary = known.Summary;
        bool isIndex = key is "k" or "m";
        int reportsBefore = option.Place.Problems.Reports;
        Func<SummaryRow, double> Bound(Node? bound, double absent) =>
            bound is null ? _ => absent
            : FormulaReader.Read(bound, key, known.Constants) is { } formula
                ? cell => isIndex ? Math.Floor(summary.Value(cell, formula) + 1e-9) : summary.Value(cell, formula)
            : _ => double.NaN;

        Func<SummaryRow, bool> matches;
        if (option is Mapping range && key is not ("case" or "estimator") && range["family"] is null)
        {
            range.ExpectKeys("a range of rows", ["from", "to"]);
            Func<SummaryRow, double> from = Bound(range["from"], double.MinValue);
            Func<SummaryRow, double> to = Bound(range["to"], double.MaxValue);
            matches = cell =>
                summary.Value(cell, key) is var value
                && (value >= from(cell) || Same(value, from(cell)))
                && (value <= to(cell) || Same(value, to(cell)));
        }
        else if (isIndex && option is Scalar { Text: "best" or "auto" } word)
        {
            matches = word.Text == "best" ? summary.Best.Contains : cell => cell.IsAuto;
        }
        else if (key is not ("case" or "estimator") && (isIndex || Numbers.TryParse(option.ToString()!, out _)))
        {
            Func<SummaryRow, double> wanted = Bound(option, double.NaN);
            matches = cell => Same(summary.Value(cell, key), wanted(cell));
        }
        else
        {
            string text = option.ToString()!.Trim();
            matches = cell => cell.Coordinate(key) == text;
        }

        if (known.HasRows && option.Place.Problems.Reports == reportsBefore && !summary.Rows.Any(matches))
        {
            option.Fail(
                $"no row of the summary has {key} = {option}; {Suggestion.For(option.ToString()!, summary.Rows.Select(cell => cell.Coordinate(key)).Where(text => text != ""))}"
            );
        }

        return matches;
    }
}
