using ScottPlot;
using SkiaSharp;

namespace Tailsim.Exhibits.Drawing;

/// <summary>A line cut into its dashes before it is drawn. ScottPlot leaves that to a path effect, which Skia's SVG canvas drops.</summary>
internal sealed class DashedLine(double[] xs, double[] ys, Color color, float width, float[] intervals) : IPlottable
{
    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        using SKPath whole = new();
        using SKPath dashes = new();
        whole.AddPoly([.. xs.Zip(ys, (x, y) => Axes.GetPixel(new Coordinates(x, y)).ToSKPoint())], close: false);
        using var measure = new SKPathMeasure(whole);
        SKRect visible = SKRect.Inflate(rp.DataRect.ToSKRect(), 20, 20);
        double along = 0;
        for (int i = 0; intervals.Length > 0 && along < measure.Length; i++)
        {
            // Dashes and gaps alternate.
            float length = intervals[i % intervals.Length];
            if (i % 2 == 0 && visible.Contains(measure.GetPosition((float)along)))
            {
                measure.GetSegment((float)along, (float)along + length, dashes, startWithMoveTo: true);
            }

            along += length;
        }

        using var paint = new SKPaint
        {
            Color = color.ToSKColor(),
            StrokeWidth = width,
            IsStroke = true,
            IsAntialias = true,
            StrokeJoin = SKStrokeJoin.Round,
        };
        rp.Canvas.DrawPath(intervals.Length > 0 ? dashes : whole, paint);
    }
}
