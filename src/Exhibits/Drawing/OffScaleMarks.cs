using ScottPlot;

namespace Tailsim.Exhibits.Drawing;

/// <summary>The triangles along one edge of a panel that say where lines leave the scale. Those that would overprint are stacked.</summary>
internal sealed class OffScaleMarks(PanelFrame frame, bool isAtTop)
{
    /// <summary>The width and height that a triangle takes, in the figure's units.</summary>
    public const float Room = Pen.UsualMarkerSize + 1.5f;

    private const int MaxForOneLine = 15;

    private readonly List<Mark> marks = [];

    public IReadOnlyList<Mark> Marks => marks;

    /// <summary>Marks those of a line's points that lie beyond this edge. They are in plotted units, from left to right.</summary>
    public void Add(Color color, double[] xs, double[] ys)
    {
        bool IsBeyond(double y) => isAtTop ? y > frame.Y.High : y < frame.Y.Low;
        double last = double.NegativeInfinity;
        foreach (double x in xs.Where((x, i) => IsBeyond(ys[i]) && x >= frame.X.Low && x <= frame.X.High))
        {
            double across = Math.Clamp(frame.DataWidth * (x - frame.X.Low) / frame.X.Span, Room / 2, frame.DataWidth - Room / 2);
            if (across - last >= frame.DataWidth / MaxForOneLine)
            {
                int[] taken = [.. marks.Where(mark => Math.Abs(mark.Across - across) < Room).Select(mark => mark.Row)];
                marks.Add(new Mark(color, across, Row: Enumerable.Range(0, taken.Length + 1).Except(taken).First()));
                last = across;
            }
        }
    }

    public void Paint(Plot plot, Legend legend)
    {
        MarkerShape shape = isAtTop ? MarkerShape.FilledTriangleUp : MarkerShape.FilledTriangleDown;
        foreach (Mark mark in marks)
        {
            double x = frame.X.Low + frame.X.Span * mark.Across / frame.DataWidth;
            double depth = frame.Y.Span * (mark.Row + 0.7) * Room / frame.DataHeight;
            new Pen(mark.Color, "none", shape, Width: 1).DrawMarkers(plot, [x], [isAtTop ? frame.Y.High - depth : frame.Y.Low + depth]);
            legend.AddNote("▲▼ off scale");
        }
    }

    /// <param name="Color">Its line's.</param>
    /// <param name="Across">Its distance from the left of the frame, in the figure's units.</param>
    /// <param name="Row">0 at the edge.</param>
    internal sealed record Mark(Color Color, double Across, int Row);
}
