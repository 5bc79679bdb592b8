using Tailsim.Analysis.Measures;

namespace Tailsim.Analysis.Selections;

/// <summary>What was printed for one setting: a number for all its rows, or one for each index of the grid.</summary>
internal sealed record PublishedEntry(Place Place, IReadOnlyList<double> Values, bool IsOverGrid)
{
    public double At(SummaryRow row) => Values.ElementAtOrDefault(IsOverGrid ? row.PositionInGrid : 0);
}

/// <summary>Printed numbers under a name, an entry for each setting. They are of one estimator, or of all if its label is null.</summary>
internal sealed record PublishedList(Place Place, string? Estimator, IReadOnlyList<PublishedEntry> Entries);

/// <summary>One entry of <c>published</c>.</summary>
internal sealed record PublishedValues(string Name, IReadOnlyList<PublishedList> Lists)
{
    /// <summary>The published value of each row of a summary. Reports a list of the wrong length.</summary>
    public Func<SummaryRow, double> On(SummaryTable summary)
    {
        var positions = summary.Settings.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        foreach (PublishedList list in Lists.Where(list => positions.Count > 0 && list.Entries.Count != positions.Count))
        {
            list.Place.Fail(
                $"this list has {Numbers.Count(list.Entries.Count, "value")}, and the cases and varied values make {positions.Count}; "
                    + "give one for each, in the order that 'tailsim check' shows, with null where none was printed; "
                    + "a setting's value may be a list over its grid, as in [[0.1, 0.2]]"
            );
        }

        PublishedList[] whole = [.. Lists.Where(list => list.Entries.Count == positions.Count)];
        PublishedEntry? EntryOf(SummaryRow row) =>
            Array.Find(whole, list => list.Estimator is null || list.Estimator == row.Estimator.Label)?.Entries[positions[row.Setting]];

        foreach (SummaryRow[] grid in summary.Rows.SplitByEstimator())
        {
            if (EntryOf(grid[0]) is { IsOverGrid: true } entry && entry.Values.Count != grid.Length)
            {
                entry.Place.Fail(
                    $"this list has {Numbers.Count(entry.Values.Count, "value")}, and the grid of {grid[0].Estimator.Label} has "
                        + $"{grid.Length}; give one for each index, from the smallest up, with null where none was printed"
                );
            }
        }

        return row => EntryOf(row)?.At(row) ?? double.NaN;
    }
}
