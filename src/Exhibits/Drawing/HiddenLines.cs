using Tailsim.Exhibits.Charts;

namespace Tailsim.Exhibits.Drawing;

/// <summary>Gives markers to lines that would hide each other, so that each can be followed. A chosen marker stays.</summary>
internal static class HiddenLines
{
    // Lines are compared at this many places across the panel.
    private const int Places = 100;

    // A line counts as hidden if this share of its visible length lies on another.
    private const double HiddenShare = 0.75;

    private const int MarkersOnLine = 8;

    // Open shapes, which show the line and each other.
    private static readonly string[] Markers = ["circle", "cross", "square", "plus", "triangle"];

    /// <summary>A line gets its markers in all panels, since they share one legend.</summary>
    public static Chart Reveal(Chart chart)
    {
        IEnumerable<Series> hidden = chart.Panels.SelectMany(panel => In(panel, new PanelFrame(panel, chart)));
        List<string> labels = [.. hidden.Where(line => line.Style.Marker is null).Select(line => line.Label).Distinct()];
        Series Marked(Series line)
        {
            int position = IsPlainLine(line) && line.Style.Marker is null ? labels.IndexOf(line.Label) : -1;
            return position < 0
                ? line
                : line with { Style = line.Style with { Marker = Markers[position % Markers.Length] }, MaxMarkers = MarkersOnLine };
        }

        return chart with { Panels = [.. chart.Panels.Select(panel => panel with { Series = [.. panel.Series.Select(Marked)] })] };
    }

    private static bool IsPlainLine(Series line) => line is { IsReference: false, Shape: SeriesShape.Curve or SeriesShape.Horizontal };

    /// <summary>Both lines of each pair in which one hides the other. Points at names are set apart, so they hide nothing.</summary>
    private static IEnumerable<Series> In(Panel panel, PanelFrame frame)
    {
        Series[] lines = panel.X.Categories.Count > 0 ? [] : [.. panel.Series.Where(IsPlainLine)];
        double[][] heights = [.. lines.Select(line => Heights(line, frame))];
        for (int upper = 1; upper < lines.Length; upper++)
        {
            for (int lower = 0; lower < upper; lower++)
            {
                var under = Pen.For(lines[lower].Style);
                var over = Pen.For(lines[upper].Style);
                bool showsThrough = under.Dash == "solid" && over.Dash != "solid" && over.Color != under.Color;
                if (!showsThrough && Coincide(heights[lower], heights[upper], Math.Max(under.Width, over.Width)))
                {
                    yield return lines[lower];
                    yield return lines[upper];
                }
            }
        }
    }

    private static bool Coincide(double[] one, double[] other, double width)
    {
        int shared = one.Zip(other).Count(pair => Math.Abs(pair.First - pair.Second) <= width);
        return shared > 0 && shared >= HiddenShare * Math.Min(one.Count(double.IsFinite), other.Count(double.IsFinite));
    }

    /// <summary>The line's height above the foot of the frame at each place, in the figure's units; NaN where it is not seen.</summary>
    private static double[] Heights(Series line, PanelFrame frame)
    {
        bool isLevel = line.Shape == SeriesShape.Horizontal;
        double[] xs = isLevel ? [frame.X.Low, frame.X.High] : [.. line.Xs.Select(frame.X.ToPlotted)];
        double[] ys = [.. (isLevel ? [line.Ys[0], line.Ys[0]] : line.Ys).Select(frame.Y.ToDrawable)];
        double HeightAt(int place)
        {
            double x = frame.X.Low + frame.X.Span * (place + 0.5) / Places;
            int next = Array.FindIndex(xs, point => point >= x);
            if (next < 1)
            {
                return double.NaN;
            }

            double y = double.Lerp(ys[next - 1], ys[next], (x - xs[next - 1]) / (xs[next] - xs[next - 1]));
            return y >= frame.Y.Low && y <= frame.Y.High ? frame.DataHeight * (y - frame.Y.Low) / frame.Y.Span : double.NaN;
        }

        return [.. Enumerable.Range(0, Places).Select(HeightAt)];
    }
}
