using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;
using Tailsim.Simulation.Plans;

namespace Tailsim.Exhibits.Layout;

/// <summary>The rows that make one line of a panel, with its entry in the legend.</summary>
internal sealed record Line(SummaryRow[] Rows, string Label, LineStyle Style);

/// <summary>The labels and styles of one figure. All its panels share them, so that a line looks the same in each.</summary>
internal sealed class LineLooks
{
    private readonly SummaryTable summary;
    private readonly FigureRequest figure;
    private readonly List<string> colorSlots = [];
    private readonly List<string> dashSlots = [];

    public LineLooks(SummaryTable summary, FigureRequest figure)
    {
        this.summary = summary;
        this.figure = figure;
        foreach (StyleRule rule in figure.Styles)
        {
            rule.Rows.ReportUnmet(summary);
        }
    }

    /// <summary>The row's values of these keys, for people.</summary>
    public string Describe(SummaryRow row, IEnumerable<string> keys)
    {
        IEnumerable<string> texts = keys.Where(key => row.Coordinate(key) != "").Select(key => Describe(row, key));
        return string.Join(", ", texts).Replace("= -", "= −", StringComparison.Ordinal);
    }

    /// <summary>The first key chooses the colour and the others the dash; a single key chooses both.</summary>
    public LineStyle Style(SummaryRow row, IReadOnlyList<string> keys)
    {
        int color = Slot(colorSlots, row.Coordinate(keys[0]));
        int dash = keys.Count > 1 ? Slot(dashSlots, row.Coordinates(keys.Skip(1))) : color;
        var style = new LineStyle(color, dash);
        foreach (StyleRule rule in figure.Styles.Where(rule => rule.Rows.Matches(summary, row)))
        {
            style = rule.Style.ApplyTo(style);
        }

        return style;
    }

    private static int Slot(List<string> slots, string value)
    {
        if (!slots.Contains(value))
        {
            slots.Add(value);
        }

        return slots.IndexOf(value);
    }

    private string Describe(SummaryRow row, string key) =>
        figure.KeyLabels.TryGetValue(key, out string? label)
            ? $"{label} = {CoordinateText.Shorten(summary.Shown(row, key))}"
            : summary.InWords(row, [key]);
}
