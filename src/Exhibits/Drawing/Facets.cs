using System.Text.RegularExpressions;
using Tailsim.Exhibits.Charts;

namespace Tailsim.Exhibits.Drawing;

/// <summary>
/// Removes repeated titles. If panels have titles such as "n = 500, p = 0.1", the parts that a whole figure, row or column shares become
/// its heading. An axis title that a row or column shares is kept only on its outer panel.
/// </summary>
internal sealed partial class Facets
{
    private readonly List<string>[] parts;

    public Facets(Chart chart)
    {
        int[] all = [.. Enumerable.Range(0, chart.Panels.Count)];
        int[][] rows = [.. all.Chunk(chart.Columns)];
        int[][] columns = [.. all.GroupBy(i => i % chart.Columns).Select(Enumerable.ToArray)];
        parts = [.. chart.Panels.Select(panel => Part().Matches(panel.Title).Select(part => part.Value).ToList())];
        Heading = TakeShared(all);
        RowHeadings = [.. rows.Select(TakeShared)];
        ColumnHeadings = [.. columns.Select(TakeShared)];

        Panel Reduced(Panel panel, int i)
        {
            int[] row = rows[i / chart.Columns];
            int[] column = columns[i % chart.Columns];
            bool repeatsY = i != row[0] && row.All(other => chart.Panels[other].Y.Label == panel.Y.Label);
            bool repeatsX = i != column[^1] && column.All(other => IsSameAxis(chart.Panels[other].X, panel.X));
            return panel with
            {
                Title = string.Join(", ", parts[i]),
                X = repeatsX ? panel.X with { Label = "" } : panel.X,
                Y = repeatsY ? panel.Y with { Label = "" } : panel.Y,
            };
        }

        Chart = chart with { Panels = [.. chart.Panels.Select(Reduced)] };
    }

    /// <summary>The chart with the shared titles removed from its panels.</summary>
    public Chart Chart { get; }

    /// <summary>The heading of the whole figure. Like a row's or a column's, it is empty if nothing is shared.</summary>
    public string Heading { get; }

    public IReadOnlyList<string> RowHeadings { get; }

    public IReadOnlyList<string> ColumnHeadings { get; }

    /// <summary>Axes with different categories cannot share a title, since slanted category names replace the title.</summary>
    private static bool IsSameAxis(Axis one, Axis other) => one.Label == other.Label && one.Categories.SequenceEqual(other.Categories);

    // A title is split at ", ", except inside brackets.
    [GeneratedRegex(@"(?<=^|, )(?:\([^()]*\)|\[[^\[\]]*\]|(?!, ).)+", RegexOptions.Singleline)]
    private static partial Regex Part();

    private string TakeShared(int[] panels)
    {
        string[] shared = [.. parts[panels[0]].Where(part => panels.Length > 1 && panels.All(i => parts[i].Contains(part)))];
        foreach (int i in panels)
        {
            parts[i].RemoveAll(shared.Contains);
        }

        return string.Join(", ", shared);
    }
}
