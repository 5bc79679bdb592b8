using System.Text.RegularExpressions;
using Tailsim.Exhibits.Charts;

namespace Tailsim.Exhibits.Drawing;

/// <summary>
/// Says each title once. Of panels headed "n = 500, p = 0.1" and so on, the parts that a whole figure, row or column shares become
/// its heading. An axis title that a row or column shares stays only at its outer end.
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

    /// <summary>With what is left to each panel.</summary>
    public Chart Chart { get; }

    /// <summary>Like the others, empty where nothing is shared.</summary>
    public string Heading { get; }

    public IReadOnlyList<string> RowHeadings { get; }

    public IReadOnlyList<string> ColumnHeadings { get; }

    /// <summary>Slanted names take the place of their axis's title, so an axis of names cannot speak for another.</summary>
    private static bool IsSameAxis(Axis one, Axis other) => one.Label == other.Label && one.Categories.SequenceEqual(other.Categories);

    // A comma inside brackets, or with no space after it, parts nothing.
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
