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

    /// <summary>Whether the figure shows several cases, which it must then tell apart.</summary>
    public bool HasSeveralCases { get; init; }

    /// <summary>The title of an x axis. Cases and estimators need none, since their names stand along it.</summary>
    public string AxisTitle(XRequest x, IReadOnlyList<SummaryRow> rows) =>
        x switch
        {
            _ when figure.KeyLabels.TryGetValue(x.Text, out string? label) => label,
            { Text: "case" or "estimator" } => "",
            { Formula: null } => Titles.OfAxis(Titles.OfKey(x.Text, rows)),
            _ => Titles.OfAxis(KeyNames.OfFormula(x.Text)),
        };

    /// <summary>The entry in the legend for the row's line or box, which these keys tell from the others.</summary>
    public string Label(SummaryRow row, IEnumerable<string> keys) =>
        figure.Styles.LastOrDefault(rule => rule.Label is not null && rule.Rows.Matches(summary, row))?.Label ?? Describe(row, keys);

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

    private string Describe(SummaryRow row, string key)
    {
        string value = summary.Shown(row, key);
        if (figure.KeyLabels.TryGetValue(key, out string? label))
        {
            return $"{label} = {CoordinateText.Shorten(value)}";
        }

        return key is "case" or "estimator" or "population" ? value : $"{KeyNames.Of(key, summary.Keys)} = {CoordinateText.Shorten(value)}";
    }
}
