using ScottPlot;
using Tailsim.Exhibits.Charts;

namespace Tailsim.Exhibits.Drawing;

/// <summary>How a line looks. The colours are Okabe and Ito's, which colour-blind readers can tell apart; the dashes survive grey print.</summary>
internal sealed record Pen(Color Color, string Dash, MarkerShape Marker, float Width)
{
    private static readonly string[] Palette = ["#000000", "#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#8A8A8A"];

    // Short enough that a legend shows the pattern twice.
    private static readonly (string Name, float[] Intervals)[] Dashes =
    [
        ("solid", []),
        ("dashed", [5, 2.5f]),
        ("dotted", [1.4f, 2]),
        ("dash-dot", [6, 2, 1.4f, 2]),
        ("long-dash", [10, 3]),
        ("dash-dot-dot", [6, 2, 1.4f, 2, 1.4f, 2]),
    ];

    private static readonly MarkerShape[] Markers =
    [
        MarkerShape.FilledCircle,
        MarkerShape.OpenSquare,
        MarkerShape.FilledDiamond,
        MarkerShape.Eks,
        MarkerShape.Cross,
        MarkerShape.OpenCircle,
    ];

    /// <summary>A line through few points shows them, and one over names, which have no order, is only its points.</summary>
    public static Pen For(Series series, Axis x)
    {
        Charts.LineStyle style = series.Style;
        bool isCurve = series.Shape == SeriesShape.Curve;
        bool onlyPoints = isCurve && (x.Categories.Count > 0 || series.Xs.Length == 1);
        int color = style.Color is null ? style.ColorSlot % Palette.Length : Charts.LineStyle.ColorNames.ToList().IndexOf(style.Color);
        string dash = onlyPoints ? "none" : style.Dash ?? Dashes[style.DashSlot % Dashes.Length].Name;
        MarkerShape marker = style.Marker switch
        {
            null when isCurve && (dash == "none" || (series.Xs.Length <= 12 && !series.IsReference)) => series.IsReference
                ? MarkerShape.HorizontalBar
                : Markers[style.DashSlot % Markers.Length],
            "circle" => MarkerShape.OpenCircle,
            "square" => MarkerShape.OpenSquare,
            "diamond" => MarkerShape.FilledDiamond,
            "triangle" => MarkerShape.OpenTriangleUp,
            "cross" => MarkerShape.Eks,
            "plus" => MarkerShape.Cross,
            _ => MarkerShape.None,
        };
        return new Pen(Color.FromHex(color < 0 ? style.Color! : Palette[color]), dash, marker, 1.4f * (float)style.Width);
    }

    public void DrawLine(Plot plot, double[] xs, double[] ys)
    {
        if (Dash != "none" && xs.Length > 1)
        {
            plot.Add.Plottable(new DashedLine(xs, ys, Color, Width, Array.Find(Dashes, dash => dash.Name == Dash).Intervals));
        }
    }

    public void DrawMarkers(Plot plot, double[] xs, double[] ys)
    {
        if (Marker != MarkerShape.None && xs.Length > 0)
        {
            plot.Add.Markers(xs, ys, Marker, Marker == MarkerShape.HorizontalBar ? 12 : 6, Color).MarkerStyle.LineWidth = 1.1f;
        }
    }
}
