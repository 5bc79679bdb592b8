using ScottPlot;
using ScottPlot.TickGenerators;
using Tailsim.Exhibits.Charts;
using Tailsim.Simulation.Plans;
using Panel = Tailsim.Exhibits.Charts.Panel;

namespace Tailsim.Exhibits.Drawing;

/// <summary>Turns one panel into a ScottPlot plot, and notes what its legend must explain.</summary>
internal sealed class PanelPainter(Panel panel, Chart chart, Legend legend)
{
    private const float TickSize = 10.5f;
    private const float LabelSize = 12;
    private const int MostMarkers = 20;

    private readonly AxisRange x = AxisRange.ForX(panel);
    private readonly AxisRange y = AxisRange.ForY(panel, chart);

    /// <summary>A single column of panels is wider, which leaves room for the legend.</summary>
    public float Width => chart.Columns == 1 ? 580 : 380;

    private float DataHeight => chart.Columns == 1 ? 270 : 205;

    /// <summary>Names that would collide when level are slanted, and need more room below.</summary>
    private float SlantedWidth =>
        panel.X.Categories.Select(name => EmbeddedFont.Width(CoordinateText.Shorten(name), TickSize)).DefaultIfEmpty().Max() is var widest
        && widest * panel.X.Categories.Count > Width - 110
            ? widest
            : 0;

    public float Height => DataHeight + 78 + Math.Min(240, 0.71f * SlantedWidth);

    public Plot Paint(string title, float height)
    {
        var plot = new Plot();
        foreach (Series series in panel.Series)
        {
            AddBand(plot, series);
        }

        Series[] lines = [.. panel.Series.Where(series => !series.IsReference)];
        foreach (Series series in panel.Series.OrderBy(series => !series.IsReference || series.Style.Dash == "none"))
        {
            AddLine(plot, series, series.IsReference ? 0.5 : (Array.IndexOf(lines, series) + 0.5) / lines.Length);
        }

        if (lines.All(series => series.Ys.All(double.IsNaN)))
        {
            var note = plot.Add.Text("undefined everywhere", (x.Low + x.High) / 2, y.Low + 0.75 * y.Span);
            note.LabelAlignment = Alignment.MiddleCenter;
            EmbeddedFont.Apply(note.LabelStyle, LabelSize);
        }

        AddAxes(plot, title, height);
        return plot;
    }

    /// <summary>Runs of consecutive positions at which there is something to draw.</summary>
    private static IEnumerable<int[]> Runs(int count, Func<int, bool> isPresent)
    {
        int gaps = 0;
        return Enumerable
            .Range(0, count)
            .Select(i => (Position: i, Run: isPresent(i) ? gaps : -++gaps))
            .Where(item => item.Run >= 0)
            .GroupBy(item => item.Run, item => item.Position)
            .Select(run => run.ToArray());
    }

    private void AddAxes(Plot plot, string title, float height)
    {
        plot.Axes.SetLimits(x.Low, x.High, y.Low, y.High);
        plot.Layout.Fixed(new PixelPadding(72, 16, height - DataHeight - 30, 30));
        plot.Grid.MajorLineColor = Color.FromHex("#EEEEEE");
        plot.Axes.Left.TickGenerator = Ticks.For(y, isVertical: true);
        plot.Axes.Bottom.TickGenerator =
            panel.X.Categories.Count == 0
                ? Ticks.For(x, isVertical: false)
                : new NumericManual([.. panel.X.Categories.Select((_, i) => (double)i)], [.. panel.X.Categories.Select(CoordinateText.Shorten)]);
        (plot.Axes.Title.Label.Text, plot.Axes.Bottom.Label.Text, plot.Axes.Left.Label.Text) = (title, panel.X.Label, panel.Y.Label);
        plot.Axes.Title.IsVisible = true;
        EmbeddedFont.Apply(plot.Axes.Title.Label, LabelSize, Width - 64);
        EmbeddedFont.Apply(plot.Axes.Bottom.Label, LabelSize, Width - 90);
        EmbeddedFont.Apply(plot.Axes.Left.Label, LabelSize, DataHeight + 40);
        EmbeddedFont.Apply(plot.Axes.Left.TickLabelStyle, TickSize);
        EmbeddedFont.Apply(plot.Axes.Bottom.TickLabelStyle, TickSize);
        (plot.Axes.Title.Label.OffsetY, plot.Axes.Left.TickLabelStyle.OffsetY) = (9, 1.5f);
        if (SlantedWidth > 0)
        {
            (plot.Axes.Bottom.TickLabelStyle.Rotation, plot.Axes.Bottom.TickLabelStyle.Alignment) = (-45, Alignment.MiddleRight);
            plot.Axes.Bottom.Label.Text = "";
        }

        // Hairlines would vanish in print.
        foreach (IAxis axis in plot.Axes.GetAxes())
        {
            (axis.FrameLineStyle.Hairline, axis.FrameLineStyle.Width, axis.FrameLineStyle.AntiAlias) = (false, 0.8f, true);
            (axis.MajorTickStyle.Hairline, axis.MajorTickStyle.Width, axis.MinorTickStyle.Hairline, axis.MinorTickStyle.Width) = (
                false,
                0.8f,
                false,
                0.5f
            );
        }
    }

    /// <summary>Over names, the lines stand side by side so that their points do not hide each other.</summary>
    private double[] Positions(Series series)
    {
        Series[] lines = [.. panel.Series.Where(other => !other.IsReference)];
        double dodge =
            panel.X.Categories.Count == 0 || series.IsReference ? 0 : 0.6 * ((Array.IndexOf(lines, series) + 0.5) / lines.Length - 0.5);
        return series.Shape == SeriesShape.Horizontal ? [x.Low, x.High] : [.. series.Xs.Select(value => x.ToDrawable(value) + dodge)];
    }

    private void AddBand(Plot plot, Series series)
    {
        if (series.Band is not var (low, high, meaning) || low.SequenceEqual(high))
        {
            return;
        }

        double[] xs = Positions(series);
        (low, high) = series.Shape == SeriesShape.Horizontal ? ([low[0], low[0]], [high[0], high[0]]) : (low, high);
        Pen pen = Pen.For(series, panel.X);
        foreach (int[] run in Runs(xs.Length, i => !double.IsNaN(low[i]) && !double.IsNaN(high[i])))
        {
            bool asBars = run.Length == 1 || panel.X.Categories.Count > 0;
            legend.AddBand(meaning, asBars, pen.Color);
            foreach (int i in asBars ? run : [])
            {
                (pen with { Dash = "solid", Width = 1 }).DrawLine(plot, [xs[i], xs[i]], [y.ToDrawable(low[i]), y.ToDrawable(high[i])]);
            }

            if (!asBars)
            {
                Legend.Shade(
                    plot,
                    [
                        .. run.Select(i => new Coordinates(xs[i], y.ToDrawable(low[i]))),
                        .. Enumerable.Reverse(run).Select(i => new Coordinates(xs[i], y.ToDrawable(high[i]))),
                    ],
                    pen.Color
                );
            }
        }
    }

    /// <summary>The phase, from 0 to 1, staggers the thinned markers of different lines.</summary>
    private void AddLine(Plot plot, Series series, double phase)
    {
        Pen pen = Pen.For(series, panel.X);
        legend.AddLine(
            series.IsReference || !series.Ys.All(double.IsNaN) ? series.Label : $"{series.Label} (no values)",
            pen,
            series.IsReference
        );
        (double[] xs, double[] ys) = series.Shape switch
        {
            SeriesShape.Vertical => ([x.ToDrawable(series.Xs[0]), x.ToDrawable(series.Xs[0])], [y.Low, y.High]),
            SeriesShape.Horizontal => (Positions(series), [y.ToDrawable(series.Ys[0]), y.ToDrawable(series.Ys[0])]),
            _ => (Positions(series), series.Ys.Select(y.ToDrawable).ToArray()),
        };
        foreach (int[] run in Runs(xs.Length, i => !double.IsNaN(ys[i])))
        {
            pen.DrawLine(plot, [.. run.Select(i => xs[i])], [.. run.Select(i => ys[i])]);
            (
                pen with
                {
                    Marker = run.Length == 1 && pen.Marker == MarkerShape.None ? MarkerShape.FilledCircle : MarkerShape.None,
                }
            ).DrawMarkers(plot, [xs[run[0]]], [ys[run[0]]]);
        }

        int[] present = [.. Enumerable.Range(0, xs.Length).Where(i => !double.IsNaN(ys[i]))];
        int stride = pen.Dash == "none" ? 1 : (int)Math.Ceiling((double)Math.Max(1, present.Length) / MostMarkers);
        int[] marked = [.. present.Where((_, i) => i % stride == (int)(phase * stride))];
        pen.DrawMarkers(plot, [.. marked.Select(i => xs[i])], [.. marked.Select(i => ys[i])]);
        present = series.IsReference ? [] : present;
        MarkClipped(
            plot,
            pen,
            present.Where(i => ys[i] > y.High).Select(i => xs[i]),
            y.High - 0.022 * y.Span,
            MarkerShape.FilledTriangleUp,
            phase
        );
        MarkClipped(
            plot,
            pen,
            present.Where(i => ys[i] < y.Low).Select(i => xs[i]),
            y.Low + 0.022 * y.Span,
            MarkerShape.FilledTriangleDown,
            phase
        );
    }

    private void MarkClipped(Plot plot, Pen pen, IEnumerable<double> clipped, double edge, MarkerShape arrow, double phase)
    {
        double[] xs =
        [
            .. clipped
                .Where(value => value >= x.Low && value <= x.High)
                .DistinctBy(value => Math.Floor(MostMarkers * (value - x.Low) / x.Span + phase)),
        ];
        (pen with { Marker = arrow }).DrawMarkers(plot, xs, [.. xs.Select(_ => edge)]);
        if (xs.Length > 0)
        {
            legend.AddClipping();
        }
    }
}
