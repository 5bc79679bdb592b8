using System.Text;
using ScottPlot;
using SkiaSharp;
using Tailsim.Exhibits.Charts;

namespace Tailsim.Exhibits.Drawing;

/// <summary>A chart drawn once, which can be saved in every format.</summary>
internal sealed class Figure : IDisposable
{
    // Two panels side by side come to 7 inches, at about 300 dots per inch.
    private const float PointsPerUnit = 2f / 3;
    private const float PixelsPerUnit = 2.75f;

    private readonly SKPicture picture;
    private readonly float width;
    private readonly float height;

    public Figure(Chart chart)
    {
        var legend = new Legend();
        PanelPainter[] painters = [.. chart.Panels.Select(panel => new PanelPainter(panel, chart, legend))];
        float panelHeight = painters.Max(painter => painter.Height);
        float top = panelHeight * ((painters.Length + chart.Columns - 1) / chart.Columns);
        width = chart.Columns * painters[0].Width;
        List<(Plot Plot, SKRect Area)> plots =
        [
            .. painters.Select(
                (painter, i) =>
                    (
                        painter.Paint(
                            painters.Length == 1
                                ? chart.Panels[i].Title
                                : $"({(i < 26 ? "" : (char)('a' + i / 26 - 1))}{(char)('a' + i % 26)}) {chart.Panels[i].Title}".TrimEnd(),
                            panelHeight
                        ),
                        SKRect.Create(
                            i % chart.Columns * painters[0].Width,
                            i / chart.Columns * panelHeight,
                            painters[0].Width,
                            panelHeight
                        )
                    )
            ),
        ];
        (Plot strip, float stripHeight) = legend.Paint(width);
        plots.Add((strip, SKRect.Create(0, top, width, stripHeight)));
        height = top + stripHeight;

        using var recorder = new SKPictureRecorder();
        SKCanvas canvas = recorder.BeginRecording(SKRect.Create(width, height));
        using var white = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(SKRect.Create(width, height), white);
        foreach ((Plot plot, SKRect area) in plots)
        {
            plot.RenderManager.ClearCanvasBeforeEachRender = false;
            plot.FigureBackground.Color = Colors.Transparent;
            plot.Render(canvas, new PixelRect(area.Left, area.Right, area.Bottom, area.Top));
            plot.Dispose();
        }

        picture = recorder.EndRecording();
    }

    public static IReadOnlyList<string> Extensions { get; } = [".png", ".svg", ".pdf"];

    public byte[] Save(string extension) =>
        extension switch
        {
            ".png" => Png(),
            ".svg" => Svg(),
            _ => Pdf(),
        };

    public void Dispose() => picture.Dispose();

    private void Draw(SKCanvas canvas, float scale)
    {
        canvas.Scale(scale);
        canvas.DrawPicture(picture);
    }

    private byte[] Png()
    {
        using var surface = SKSurface.Create(
            new SKImageInfo((int)(width * PixelsPerUnit), (int)(height * PixelsPerUnit), SKColorType.Rgba8888, SKAlphaType.Opaque)
        );
        Draw(surface.Canvas, PixelsPerUnit);
        using SKPixmap pixels = surface.PeekPixels();

        // Row filters help photographs; on line art they only cost time and bytes.
        using SKData png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, 6))!;
        return png.ToArray();
    }

    private byte[] Svg()
    {
        using var bytes = new MemoryStream();
        using (SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(width, height), bytes))
        {
            Draw(canvas, 1);
        }

        // Skia writes no viewBox, without which the figure would not scale, and names no font for readers who lack ours.
        return Encoding.UTF8.GetBytes(
            Encoding
                .UTF8.GetString(bytes.ToArray())
                .Replace(
                    "<svg ",
                    $"<svg viewBox=\"0 0 {Numbers.Exact(Math.Ceiling(width))} {Numbers.Exact(Math.Ceiling(height))}\" ",
                    StringComparison.Ordinal
                )
                .Replace("font-family=\"DejaVu Sans\"", "font-family=\"DejaVu Sans, Verdana, sans-serif\"", StringComparison.Ordinal)
        );
    }

    private byte[] Pdf()
    {
        using var bytes = new MemoryStream();
        using (SKDocument document = SKDocument.CreatePdf(bytes))
        {
            Draw(document.BeginPage(width * PointsPerUnit, height * PointsPerUnit), PointsPerUnit);
            document.Close();
        }

        return bytes.ToArray();
    }
}
