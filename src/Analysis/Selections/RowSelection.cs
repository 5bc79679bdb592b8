using Tailsim.Analysis.Measures;

namespace Tailsim.Analysis.Selections;

/// <summary>The conditions on one key, of which a row must meet any one.</summary>
internal sealed record KeyConditions(string Key, IReadOnlyList<RowCondition> Conditions)
{
    // Plain loops, here and below: every selection tests every row, and allocating closures would take most of the time.
    public bool Matches(SummaryTable summary, SummaryRow row)
    {
        for (int i = 0; i < Conditions.Count; i++)
        {
            if (Conditions[i].Matches(summary, row))
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>Picks rows of the summary: <c>{case: mild, estimator: [hill, moment], k: {from: 50, to: 100}}</c>.</summary>
internal sealed record RowSelection(Place Place, IReadOnlyList<KeyConditions> ByKey)
{
    public static RowSelection All { get; } = new(default, []);

    public IReadOnlyList<string> Keys => [.. ByKey.Select(conditions => conditions.Key)];

    public bool Matches(SummaryTable summary, SummaryRow row)
    {
        for (int i = 0; i < ByKey.Count; i++)
        {
            if (!ByKey[i].Matches(summary, row))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Those of the rows that match. Reports a selection that leaves none.</summary>
    public IReadOnlyList<SummaryRow> Select(SummaryTable summary, IReadOnlyList<SummaryRow> rows)
    {
        ReportUnmet(summary);
        SummaryRow[] selected = [.. rows.Where(row => Matches(summary, row))];
        bool IsMetAlone(KeyConditions conditions) => summary.Rows.Any(row => conditions.Matches(summary, row));
        if (selected.Length == 0 && rows.Count > 0 && ByKey.All(IsMetAlone))
        {
            Place.Fail("no row of the summary meets all of these conditions together; widen the selection");
        }

        return selected;
    }

    /// <summary>Reports each condition that no row of the summary meets.</summary>
    public void ReportUnmet(SummaryTable summary)
    {
        foreach (RowCondition condition in ByKey.SelectMany(conditions => conditions.Conditions))
        {
            if (summary.Rows.Count > 0 && !summary.Rows.Any(row => condition.Matches(summary, row)))
            {
                IEnumerable<string> present = summary.Rows.Select(row => row.Coordinate(condition.Key)).Where(text => text != "");
                string fix = Suggestion.For(condition.Text, present);
                condition.Place.Fail($"no row of the summary has {condition.Key} = {condition.Text}; {fix}");
            }
        }
    }
}
