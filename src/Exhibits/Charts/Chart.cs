namespace Tailsim.Exhibits.Charts;

/// <summary>A figure as numbers and words, ready to draw.</summary>
internal sealed record Chart(string Name, string Title, string Caption, int Columns, IReadOnlyList<Panel> Panels)
{
    /// <summary>The alternative text, for a reader who cannot see the figure: "Bias against k; MSE against k".</summary>
    public string Description => string.Join("; ", Panels.Select(panel => panel.Description).Distinct());
}

internal sealed record Panel(string Title, Axis X, Axis Y, IReadOnlyList<Series> Series)
{
    public IReadOnlyList<Box> Boxes { get; init; } = [];

    /// <summary>Short lines under the title, such as what lies off the scale.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public string Description => X.Label == "" ? Y.Label : $"{Y.Label} against {X.Label}";

    /// <summary>All the text that the panel shows. Each item is drawn in one font.</summary>
    public IEnumerable<string> Texts =>
        [
            Title,
            X.Label,
            Y.Label,
            string.Join(", ", X.Categories),
            .. Notes,
            .. Series.Select(line => line.Label),
            .. Boxes.Select(box => box.Label),
        ];
}

internal enum AxisScale
{
    Linear,
    Log,

    /// <summary>Log if the values span a wide range.</summary>
    LogIfWide,
}

internal sealed record Axis(string Label, AxisScale Scale = AxisScale.Linear, (double Low, double High)? Limits = null)
{
    /// <summary>The names at the positions 0, 1, …, if the axis has names and not numbers.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];

    /// <summary>The formula that it shows, if lines of a measure. A figure's panels of one measure share their kind of scale.</summary>
    public string? Measure { get; init; }

    /// <summary>Whether the scenario chose the scale.</summary>
    public bool IsScaleGiven { get; init; }
}

internal enum SeriesShape
{
    Curve,
    Horizontal,
    Vertical,

    /// <summary>A scatter. Default limits show all of it.</summary>
    Points,

    /// <summary>A line that never shows its points.</summary>
    Stroke,

    /// <summary>An outline with its inside shaded, as of a histogram.</summary>
    Area,
}

/// <summary>
/// A line. A horizontal one has one y, a vertical one has one x, and NaN leaves a gap. An empty label keeps it out of the legend.
/// </summary>
internal sealed record Series(string Label, double[] Xs, double[] Ys, LineStyle Style)
{
    public SeriesShape Shape { get; init; }

    public bool IsReference { get; init; }

    public (double[] Low, double[] High, string Meaning)? Band { get; init; }

    /// <summary>What a paper printed at each x, to be marked beside the line's own values; NaN where it printed nothing.</summary>
    public double[] Published { get; init; } = [];

    /// <summary>A line with more points than this has its marker at only some of them.</summary>
    public int MaxMarkers { get; init; } = 20;
}

/// <summary>A line's style. Where the scenario gives no colour or dash, the slots choose one from the palette.</summary>
internal sealed record LineStyle(
    int ColorSlot = 0,
    int DashSlot = 0,
    string? Color = null,
    string? Dash = null,
    string? Marker = null,
    double Width = 1
)
{
    public static IReadOnlyList<string> ColorNames { get; } = ["black", "blue", "red", "green", "orange", "purple", "sky", "grey"];
}
