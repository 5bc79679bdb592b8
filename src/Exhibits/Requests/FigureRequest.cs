using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Charts;
using Tailsim.Formulas;

namespace Tailsim.Exhibits.Requests;

/// <summary>One entry of <c>figures</c>: what to show of which rows, whatever the results turn out to be.</summary>
internal sealed record FigureRequest(string Name, IReadOnlyList<PartRequest> Parts)
{
    public string Title { get; init; } = "";

    public string Caption { get; init; } = "";

    /// <summary>Panels in a row.</summary>
    public int? Columns { get; init; }

    public IReadOnlyList<StyleRule> Styles { get; init; } = [];

    /// <summary>What to call keys in legends, on axes and above panels.</summary>
    public IReadOnlyDictionary<string, string> KeyLabels { get; init; } = new Dictionary<string, string>();
}

/// <summary>Panels that differ only in their rows and their measure. A figure without <c>parts</c> has one. Null means not given.</summary>
/// <param name="Place">Where the scenario asks for it.</param>
/// <param name="Ys">What the panels show; nothing if x or y has a mistake.</param>
internal sealed record PartRequest(Place Place, IReadOnlyList<YRequest> Ys)
{
    public FigureKind Kind { get; init; }

    public string? Title { get; init; }

    public RowSelection Where { get; init; } = RowSelection.All;

    public XRequest? X { get; init; }

    public AxisRequest XAxis { get; init; } = new();

    public IReadOnlyList<string>? LineKeys { get; init; }

    public IReadOnlyList<string>? PanelKeys { get; init; }
}

/// <summary>Lines show measures. The others show how the estimates behind them are spread.</summary>
internal enum FigureKind
{
    Lines,
    Box,
    Histogram,
    Qq,
}

/// <summary>A formula, or with none, the key that the text names.</summary>
internal sealed record XRequest(Place Place, string Text, Formula? Formula = null);

/// <summary>One entry of <c>y</c>.</summary>
internal sealed record YRequest(Formula Measure)
{
    public AxisRequest Axis { get; init; } = new();

    public BandKind Band { get; init; }

    public IReadOnlyList<ReferenceRequest> References { get; init; } = [];

    public PointsRequest? Points { get; init; }
}

/// <summary>The name of the published values to draw beside ours.</summary>
internal sealed record PointsRequest(Place Place, string Name);

internal enum BandKind
{
    None,
    MonteCarloError,
    Quantiles,
}

internal sealed record AxisRequest(string? Label = null, AxisScale? Scale = null, (double Low, double High)? Limits = null)
{
    /// <summary>The axis with what was asked for.</summary>
    public Axis ApplyTo(Axis axis) =>
        axis with
        {
            Label = Label ?? axis.Label,
            Scale = Scale ?? axis.Scale,
            IsScaleGiven = Scale is not null,
            Limits = Limits ?? axis.Limits,
        };
}

internal sealed record ReferenceRequest(Formula Formula, string Label, LineStyle Style)
{
    /// <summary>The style of the reference lines that are drawn by default, such as the truth.</summary>
    public static LineStyle Plain { get; } = new(Color: "grey", Dash: "solid", Width: 0.7);

    public bool IsVertical { get; init; }
}

/// <summary>One entry of <c>styles</c>. Its label replaces the lines' entry in the legend.</summary>
internal sealed record StyleRule(RowSelection Rows, StyleRequest Style, string? Label);

internal sealed record StyleRequest(string? Color, string? Dash, string? Marker, double? Width)
{
    public LineStyle ApplyTo(LineStyle style) =>
        style with
        {
            Color = Color ?? style.Color,
            Dash = Dash ?? style.Dash,
            Marker = Marker ?? style.Marker,
            Width = Width ?? style.Width,
        };
}
