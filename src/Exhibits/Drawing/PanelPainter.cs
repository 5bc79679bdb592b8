using ScottPlot;
using Tailsim.Exhibits.Charts;
using Panel = Tailsim.Exhibits.Charts.Panel;

namespace Tailsim.Exhibits.Drawing;

/// <summary>Draws what is inside one panel's frame, and notes what the legend must explain.</summary>
internal sealed class PanelPainter(Plot plot, Panel panel, PanelFrame frame, Legend legend)
{
    private const int MaxMarkers = 20;

    private readonly AxisRange x = frame.X;
    private readonly AxisRange y = frame.Y;
    private readonly Series[] lines = [.. panel.Series.Where(series => !series.IsReference)];

    public void Paint()
    {
        foreach (Series series in panel.Series)
        {
            AddBand(series);
        }

        new BoxPainter(plot, frame, legend).Paint(panel.Boxes);

        // A reference goes under the lines, unless it is only marks.
        foreach (Series series in panel.Series.OrderBy(series => !series.IsReference || series.Style.Dash == "none"))
        {
            AddSeries(series);
        }

        if (lines.All(series => series.Ys.All(double.IsNaN)) && panel.Boxes.All(box => double.IsNaN(box.Median)))
        {
            var note = plot.Add.Text("undefined everywhere", (x.Low + x.High) / 2, y.Low + 0.75 * y.Span);
            note.LabelAlignment = Alignment.MiddleCenter;
            Typefaces.Apply(note.LabelStyle, PanelFrame.LabelSize);
        }
    }

    /// <summary>Runs of consecutive positions at which there is something to draw.</summary>
    private static List<int[]> Runs(int count, Func<int, bool> isPresent)
    {
        List<int[]> runs = [];
        int start = 0;
        for (int i = 0; i <= count; i++)
        {
            if (i == count || !isPresent(i))
            {
                runs.Add([.. Enumerable.Range(start, i - start)]);
                start = i + 1;
            }
        }

        return runs.FindAll(run => run.Length > 0);
    }

    private static double[] Pick(double[] values, IEnumerable<int> positions) => [.. positions.Select(i => values[i])];

    /// <summary>A number from 0 to 1 that differs for each of the panel's lines. It shifts their markers apart.</summary>
    private double Phase(Series series) => series.IsReference ? 0.5 : (Array.IndexOf(lines, series) + 0.5) / lines.Length;

    /// <summary>The x positions. On a categorical axis, lines are shifted sideways so that their points do not hide each other.</summary>
    private double[] Positions(Series series)
    {
        double dodge = panel.X.Categories.Count == 0 ? 0 : 0.6 * (Phase(series) - 0.5);
        return series.Shape switch
        {
            SeriesShape.Horizontal => [x.Low, x.High],
            SeriesShape.Vertical => [x.ToDrawable(series.Xs[0]), x.ToDrawable(series.Xs[0])],
            _ => [.. series.Xs.Select(value => x.ToDrawable(value) + dodge)],
        };
    }

    private double[] Heights(Series series, double[] values) =>
        series.Shape switch
        {
            SeriesShape.Horizontal => [y.ToDrawable(values[0]), y.ToDrawable(values[0])],
            SeriesShape.Vertical => [y.Low, y.High],
            _ => [.. values.Select(y.ToDrawable)],
        };

    private void AddBand(Series series)
    {
        if (series.Band is not { } band || band.Low.SequenceEqual(band.High))
        {
            return;
        }

        double[] xs = Positions(series);
        double[] low = Heights(series, band.Low);
        double[] high = Heights(series, band.High);
        foreach (int[] run in Runs(xs.Length, i => !double.IsNaN(low[i]) && !double.IsNaN(high[i])))
        {
            bool asBars = run.Length == 1 || panel.X.Categories.Count > 0;
            Pen pen = legend.AddBand(band.Meaning, asBars, Pen.For(series, panel.X));
            if (asBars)
            {
                Array.ForEach(run, i => pen.DrawLine(plot, [xs[i], xs[i]], [low[i], high[i]]));
            }
            else
            {
                IEnumerable<Coordinates> back = Enumerable.Reverse(run).Select(i => new Coordinates(xs[i], high[i]));
                pen.Shade(plot, [.. run.Select(i => new Coordinates(xs[i], low[i])), .. back]);
                pen.DrawLine(plot, Pick(xs, run), Pick(low, run));
                pen.DrawLine(plot, Pick(xs, run), Pick(high, run));
            }
        }
    }

    private void AddSeries(Series series)
    {
        Pen pen = Pen.For(series, panel.X);
        bool hasValues = series.IsReference || !series.Ys.All(double.IsNaN);
        string label = hasValues ? series.Label : $"{series.Label} (no values)".TrimStart();
        legend.AddLine(label, pen, series.IsReference);

        double[] xs = Positions(series);
        double[] ys = Heights(series, series.Ys);
        int[] present = [.. Enumerable.Range(0, xs.Length).Where(i => !double.IsNaN(ys[i]))];
        if (series.Shape == SeriesShape.Points)
        {
            int[] seen = [.. present.Where(i => !double.IsNaN(xs[i])).DistinctBy(i => Spot(xs[i], ys[i]))];
            pen.DrawMarkers(plot, Pick(xs, seen), Pick(ys, seen));
        }
        else
        {
            AddCurve(series, pen, xs, ys, present);
        }

        if (!series.IsReference)
        {
            double[] above = Pick(xs, present.Where(i => ys[i] > y.High));
            double[] below = Pick(xs, present.Where(i => ys[i] < y.Low));
            MarkClipped(pen with { Marker = MarkerShape.FilledTriangleUp }, above, y.High - 0.022 * y.Span, Phase(series));
            MarkClipped(pen with { Marker = MarkerShape.FilledTriangleDown }, below, y.Low + 0.022 * y.Span, Phase(series));
        }
    }

    /// <summary>The cell, half a unit wide, that a point falls in. Points in one cell look the same, so only one is drawn.</summary>
    private (int Column, int Row) Spot(double atX, double atY) =>
        ((int)(2 * frame.DataWidth * (atX - x.Low) / x.Span), (int)(2 * frame.DataHeight * (atY - y.Low) / y.Span));

    private void AddCurve(Series series, Pen pen, double[] xs, double[] ys, int[] present)
    {
        if (series.Shape == SeriesShape.Area && xs.Length > 2)
        {
            pen.Shade(plot, [.. xs.Zip(ys, (atX, atY) => new Coordinates(atX, atY))]);
        }

        foreach (int[] run in Runs(xs.Length, i => !double.IsNaN(ys[i])))
        {
            pen.DrawLine(plot, Pick(xs, run), Pick(ys, run));
            if (run.Length == 1 && pen.Marker == MarkerShape.None)
            {
                (pen with { Marker = MarkerShape.FilledCircle }).DrawMarkers(plot, Pick(xs, run), Pick(ys, run));
            }
        }

        int stride = pen.Dash == "none" ? 1 : (int)Math.Ceiling((double)Math.Max(1, present.Length) / MaxMarkers);
        int offset = (int)(Phase(series) * stride);
        int[] marked = [.. present.Where((_, i) => i % stride == offset)];
        pen.DrawMarkers(plot, Pick(xs, marked), Pick(ys, marked));
    }

    private void MarkClipped(Pen arrow, double[] clipped, double edge, double phase)
    {
        IEnumerable<double> inside = clipped.Where(value => value >= x.Low && value <= x.High);
        double[] xs = [.. inside.DistinctBy(value => Math.Floor(MaxMarkers * (value - x.Low) / x.Span + phase))];
        if (xs.Length > 0)
        {
            (arrow with { MarkerSize = Pen.UsualMarkerSize }).DrawMarkers(plot, xs, [.. xs.Select(_ => edge)]);
            legend.AddNote("▲▼ off scale");
        }
    }
}
