using ScottPlot;
using Tailsim.Exhibits.Charts;
using Panel = Tailsim.Exhibits.Charts.Panel;

namespace Tailsim.Exhibits.Drawing;

/// <summary>Draws what is inside one panel's frame, and notes what the legend must explain.</summary>
internal sealed class PanelPainter(Plot plot, Panel panel, PanelFrame frame, Legend legend)
{
    // The share of the distance between names over which their points are spread.
    private const double Dodge = 0.6;

    private const float PublishedSize = 9;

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

        // A reference goes under the lines, unless it is only marks. No line covers a marker.
        Series[] drawn = [.. panel.Series.Where(IsSeen).OrderBy(series => !series.IsReference || series.Style.Dash == "none")];
        Array.ForEach(drawn, AddLine);
        Array.ForEach(drawn, AddMarkers);
        Array.ForEach(lines, AddPublished);
        MarkOffScale(new OffScaleMarks(frame, isAtTop: true));
        MarkOffScale(new OffScaleMarks(frame, isAtTop: false));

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

    /// <summary>The number of points from one marker to the next.</summary>
    private static int Stride(Series series, Pen pen) =>
        pen.Dash == "none" ? 1 : Math.Max(1, (int)Math.Ceiling((double)series.Xs.Length / series.MaxMarkers));

    /// <summary>A number from 0 to 1 that differs for each of the lines. It shifts their markers apart.</summary>
    private static double Phase(Series series, Series[] among) =>
        among.Contains(series) ? (Array.IndexOf(among, series) + 0.5) / among.Length : 0.5;

    /// <summary>A reference that lies outside the frame, such as 0 on a log scale, is neither drawn nor listed.</summary>
    private bool IsSeen(Series series) => !series.IsReference || (x.Meets(Positions(series)) && y.Meets(Heights(series, series.Ys)));

    /// <summary>The x positions. On a categorical axis, lines are shifted sideways so that their points do not hide each other.</summary>
    private double[] Positions(Series series)
    {
        double dodge = panel.X.Categories.Count == 0 ? 0 : Dodge * (Phase(series, lines) - 0.5);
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

    private void AddLine(Series series)
    {
        Pen pen = Pen.For(series, panel.X);
        bool hasValues = series.IsReference || !series.Ys.All(double.IsNaN);
        string label = hasValues ? series.Label : $"{series.Label} (no values)".TrimStart();
        legend.AddLine(label, pen, series.IsReference);
        if (series.Shape == SeriesShape.Points)
        {
            return;
        }

        double[] xs = Positions(series);
        double[] ys = Heights(series, series.Ys);
        if (series.Shape == SeriesShape.Area && xs.Length > 2)
        {
            pen.Shade(plot, [.. xs.Zip(ys, (atX, atY) => new Coordinates(atX, atY))]);
        }

        foreach (int[] run in Runs(xs.Length, i => !double.IsNaN(ys[i])))
        {
            pen.DrawLine(plot, Pick(xs, run), Pick(ys, run));
            if (run.Length == 1 && (pen.Marker == MarkerShape.None || Stride(series, pen) > 1))
            {
                (pen with { Marker = MarkerShape.FilledCircle }).DrawMarkers(plot, Pick(xs, run), Pick(ys, run));
            }
        }
    }

    private void AddMarkers(Series series)
    {
        Pen pen = Pen.For(series, panel.X);
        double phase = Phase(series, [.. lines.Where(line => Pen.For(line, panel.X).Marker != MarkerShape.None)]);
        (double[] xs, double[] ys) = Points(series, series.Ys, phase, series.MaxMarkers);
        int stride = Stride(series, pen);
        int[] marked = [.. InFrame(xs, ys).Where(i => i % stride == (int)(phase * stride)).DistinctBy(i => Spot(xs[i], ys[i]))];
        pen.DrawMarkers(plot, Pick(xs, marked), Pick(ys, marked));
    }

    private void AddPublished(Series line)
    {
        (double[] xs, double[] ys) = PublishedPoints(line);
        if (!ys.All(double.IsNaN))
        {
            Pen pen = Pen.For(line.Style) with { Dash = "none", Marker = MarkerShape.Asterisk, MarkerSize = PublishedSize };
            int[] seen = [.. InFrame(xs, ys)];
            pen.DrawMarkers(plot, Pick(xs, seen), Pick(ys, seen));
            legend.AddLine("published", pen, isReference: true);
        }
    }

    private void MarkOffScale(OffScaleMarks marks)
    {
        foreach (Series line in lines)
        {
            Color color = Pen.For(line.Style).Color;
            (double[] publishedXs, double[] publishedYs) = PublishedPoints(line);
            marks.Add(color, Positions(line), Heights(line, line.Ys));
            marks.Add(color, publishedXs, publishedYs);
        }

        marks.Paint(plot, legend);
    }

    /// <summary>At a name, a published value stands just right of ours. Elsewhere its x has a meaning, and is kept.</summary>
    private (double[] Xs, double[] Ys) PublishedPoints(Series line)
    {
        if (line.Published.Length == 0)
        {
            return ([], []);
        }

        (double[] xs, double[] ys) = Points(line, line.Published, Phase(line, lines), onLevel: 1);
        double shift = panel.X.Categories.Count == 0 ? 0 : Math.Min(PublishedSize * x.Span / frame.DataWidth, Dodge / lines.Length / 2);
        return ([.. xs.Select(value => value + shift)], ys);
    }

    /// <summary>Where markers can stand. A level has no points of its own, so it gets this many, evenly spaced.</summary>
    private (double[] Xs, double[] Ys) Points(Series series, double[] values, double phase, int onLevel)
    {
        double[] ys = Heights(series, values);
        if (series.Shape != SeriesShape.Horizontal)
        {
            return (Positions(series), ys);
        }

        double[] xs = [.. Enumerable.Range(0, onLevel).Select(i => x.Low + x.Span * (i + phase) / onLevel)];
        return (xs, [.. xs.Select(_ => ys[0])]);
    }

    private IEnumerable<int> InFrame(double[] xs, double[] ys) =>
        Enumerable.Range(0, xs.Length).Where(i => !double.IsNaN(xs[i]) && ys[i] >= y.Low && ys[i] <= y.High);

    /// <summary>The cell, half a unit wide, that a point falls in. Points in one cell look the same, so only one is drawn.</summary>
    private (int Column, int Row) Spot(double atX, double atY) =>
        ((int)(2 * frame.DataWidth * (atX - x.Low) / x.Span), (int)(2 * frame.DataHeight * (atY - y.Low) / y.Span));
}
