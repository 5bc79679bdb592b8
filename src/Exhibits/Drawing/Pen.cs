using ScottPlot;
using Tailsim.Exhibits.Charts;
using LineStyle = Tailsim.Exhibits.Charts.LineStyle;

namespace Tailsim.Exhibits.Drawing;

/// <summary>
/// How a line looks. The colours are Okabe and Ito's, which colour-blind readers can tell apart; the dashes survive grey print.
/// </summary>
internal sealed record Pen(Color Color, string Dash, MarkerShape Marker, float Width)
{
    public const float UsualMarkerSize = 6;
    public const double UsualOpacity = 0.2;

    private const int MaxMarkedPoints = 12;

    private static readonly string[] Palette = ["#000000", "#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#8A8A8A"];

    // Short enough that a legend shows the pattern twice.
    private static readonly OrderedDictionary<string, float[]> Dashes = new()
    {
        ["solid"] = [],
        ["dashed"] = [5, 2.5f],
        ["dotted"] = [1.4f, 2],
        ["dash-dot"] = [6, 2, 1.4f, 2],
        ["long-dash"] = [10, 3],
        ["dash-dot-dot"] = [6, 2, 1.4f, 2, 1.4f, 2],
    };

    // No crosses: on an error bar they would look like the star of a published value.
    private static readonly MarkerShape[] Markers =
    [
        MarkerShape.FilledCircle,
        MarkerShape.OpenSquare,
        MarkerShape.FilledDiamond,
        MarkerShape.OpenCircle,
        MarkerShape.FilledSquare,
        MarkerShape.OpenDiamond,
    ];

    public float MarkerSize { get; init; } = UsualMarkerSize;

    /// <summary>The opacity of shaded areas.</summary>
    public double Opacity { get; init; } = UsualOpacity;

    public static Pen For(LineStyle style)
    {
        int slot = style.Color is null ? style.ColorSlot % Palette.Length : LineStyle.ColorNames.ToList().IndexOf(style.Color);
        Color color = Color.FromHex(slot < 0 ? style.Color! : Palette[slot]);
        string dash = style.Dash ?? Dashes.GetAt(style.DashSlot % Dashes.Count).Key;
        return new Pen(color, dash, MarkerNamed(style.Marker), 1.4f * (float)style.Width);
    }

    /// <summary>
    /// The pen for a series. A line with few points shows them. Categories have no order, so their points are not joined.
    /// </summary>
    public static Pen For(Series series, Axis x)
    {
        Pen pen = For(series.Style);
        MarkerShape usual = series.IsReference ? MarkerShape.HorizontalBar : Markers[series.Style.DashSlot % Markers.Length];
        MarkerShape marker = series.Style.Marker is null ? usual : pen.Marker;
        if (series.Shape == SeriesShape.Points)
        {
            return pen with { Dash = "none", Marker = marker, MarkerSize = 3.5f * (float)series.Style.Width };
        }

        if (series.Shape != SeriesShape.Curve)
        {
            return pen;
        }

        string dash = x.Categories.Count > 0 || series.Xs.Length == 1 ? "none" : pen.Dash;
        bool showsPoints = dash == "none" || (series.Xs.Length <= MaxMarkedPoints && !series.IsReference);
        return pen with { Dash = dash, Marker = showsPoints ? marker : pen.Marker };
    }

    public void DrawLine(Plot plot, double[] xs, double[] ys)
    {
        if (Dash != "none" && xs.Length > 1)
        {
            plot.Add.Plottable(new DashedLine(xs, ys, Color, Width, Dashes[Dash]));
        }
    }

    public void DrawMarkers(Plot plot, double[] xs, double[] ys)
    {
        if (Marker != MarkerShape.None && xs.Length > 0)
        {
            var markers = plot.Add.Markers(xs, ys, Marker, Marker == MarkerShape.HorizontalBar ? 12 : MarkerSize, Color);
            markers.MarkerStyle.LineWidth = MarkerSize < UsualMarkerSize ? 0.7f : 1.1f;
        }
    }

    public void Shade(Plot plot, Coordinates[] outline)
    {
        var polygon = plot.Add.Polygon(outline);
        polygon.FillColor = Color.WithAlpha(Opacity);
        polygon.LineWidth = 0;
    }

    private static MarkerShape MarkerNamed(string? name) =>
        name switch
        {
            "circle" => MarkerShape.OpenCircle,
            "square" => MarkerShape.OpenSquare,
            "diamond" => MarkerShape.FilledDiamond,
            "triangle" => MarkerShape.OpenTriangleUp,
            "cross" => MarkerShape.Eks,
            "plus" => MarkerShape.Cross,
            _ => MarkerShape.None,
        };
}
