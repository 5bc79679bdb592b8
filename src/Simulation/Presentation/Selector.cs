namespace Tailsim.Simulation;

/// <summary>Picks rows of the summary: <c>{case: mild, estimator: [hill, moment], k: {from: 50, to: 100}}</c>.</summary>
internal sealed class Selector
{
    private readonly List<(string Key, Node Node, Func<Cell, bool> Matches)> conditions = [];
    private readonly Vocabulary vocabulary;
    private readonly Node? node;

    /// <summary>No node selects every row. The other keys may stand in the mapping, and are not conditions.</summary>
    public Selector(Node? node, Vocabulary vocabulary, IReadOnlyCollection<string>? otherKeys = null)
    {
        (this.node, this.vocabulary) = (node, vocabulary);
        string[] keys = [.. vocabulary.Keys.Union(Facts.Names)];
        Mapping? map = node?.AsMapping("a selection of rows");
        map?.ExpectKeys("a selection of rows", [.. keys, .. otherKeys ?? []]);
        foreach ((Scalar key, Node value) in map?.Entries.Where(entry => keys.Contains(entry.Key.Text)) ?? [])
        {
            Func<Cell, bool>[] options = [.. (value is Sequence list ? list.Items : [value]).Select(option => Condition(key.Text, option))];
            conditions.Add((key.Text, value, cell => options.Any(matches => matches(cell))));
        }
    }

    public IEnumerable<string> Keys => conditions.Select(condition => condition.Key);

    public bool Matches(Cell cell) => conditions.TrueForAll(condition => condition.Matches(cell));

    /// <summary>Reports a selection that leaves nothing.</summary>
    public IReadOnlyList<Cell> Select(IReadOnlyList<Cell> cells)
    {
        Cell[] selected = [.. cells.Where(Matches)];
        if (selected.Length == 0 && cells.Count > 0 && conditions.TrueForAll(condition => vocabulary.Summary.Cells.Any(condition.Matches)))
        {
            node!.Fail("no row of the summary meets all of these conditions together; widen the selection");
        }

        return selected;
    }

    private static bool Same(double a, double b) => Math.Abs(a - b) <= 1e-9 * Math.Max(Math.Abs(a), Math.Abs(b));

    private Func<Cell, bool> Condition(string key, Node option)
    {
        SummaryTable summary = vocabulary.Summary;
        bool isIndex = key is "k" or "m";
        int reportsBefore = option.Place.Problems.Reports;
        Func<Cell, double> Bound(Node? bound, double absent) =>
            bound is null ? _ => absent
            : Formula.Read(bound, key, vocabulary.Constants) is { } formula
                ? cell => isIndex ? Math.Floor(summary.Value(cell, formula) + 1e-9) : summary.Value(cell, formula)
            : _ => double.NaN;

        Func<Cell, bool> matches;
        if (option is Mapping range && key is not ("case" or "estimator") && range["family"] is null)
        {
            range.ExpectKeys("a range of rows", ["from", "to"]);
            Func<Cell, double> from = Bound(range["from"], double.MinValue),
                to = Bound(range["to"], double.MaxValue);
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
            Func<Cell, double> wanted = Bound(option, double.NaN);
            matches = cell => Same(summary.Value(cell, key), wanted(cell));
        }
        else
        {
            string text = option.ToString()!.Trim();
            matches = cell => cell.Coordinate(key) == text;
        }

        if (vocabulary.HasRows && option.Place.Problems.Reports == reportsBefore && !summary.Cells.Any(matches))
        {
            option.Fail(
                $"no row of the summary has {key} = {option}; {Suggestion.For(option.ToString()!, summary.Cells.Select(cell => cell.Coordinate(key)).Where(text => text != ""))}"
            );
        }

        return matches;
    }
}
