using System.Text;
using ScottPlot;
using SkiaSharp;
using Tailsim.Exhibits.Charts;

namespace Tailsim.Exhibits.Drawing;

/// <summary>A chart drawn once, which can be saved in every format. Check <see cref="Skia.Problem"/> first.</summary>
internal sealed class Figure : IDisposable
{
    // Two panels side by side come to 7 inches, at about 300 dots per inch.
    private const float PointsPerUnit = 2f / 3;
    private const float PixelsPerUnit = 2.75f;

    private readonly SKPicture picture;
    private readonly float width;
    private readonly float height;

    public Figure(Chart whole)
    {
        var facets = new Facets(HiddenLines.Reveal(whole));
        Chart chart = facets.Chart;
        PanelFrame[] frames = [.. whole.Panels.Select(panel => new PanelFrame(panel, whole))];
        var headings = new FacetPainter(facets, frames);
        var panel = new SKSize(frames[0].Width, frames.Max(frame => frame.Height));
        var legend = new Legend();
        List<(Plot Plot, SKRect Area)> plots = [];
        for (int i = 0; i < frames.Length; i++)
        {
            var plot = new Plot();
            new PanelPainter(plot, chart.Panels[i], frames[i], legend).Paint();
            frames[i].AddAxes(plot, chart.Panels[i] with { Title = Title(chart, i) }, panel.Height);
            var corner = new SKPoint(i % chart.Columns * panel.Width, headings.RoomAbove + i / chart.Columns * panel.Height);
            plots.Add((plot, SKRect.Create(corner, panel)));
        }

        width = chart.Columns * panel.Width + headings.RoomAtRight;
        float top = plots[^1].Area.Bottom;
        (Plot strip, float stripHeight) = legend.Paint(width);
        plots.Add((strip, SKRect.Create(0, top, width, stripHeight)));
        height = top + stripHeight;
        picture = Record(plots, canvas => headings.Paint(canvas, panel.Height));
        Warnings = [.. whole.Panels.SelectMany(one => one.Texts).Distinct().Select(FontWarning).OfType<string>()];
    }

    public static IReadOnlyList<string> Extensions { get; } = [".png", ".svg", ".pdf"];

    /// <summary>A warning for each label that no font can show.</summary>
    public IReadOnlyList<string> Warnings { get; }

    public byte[] Save(string extension) =>
        extension switch
        {
            ".png" => Png(),
            ".svg" => Svg(),
            _ => Pdf(),
        };

    public void Dispose() => picture.Dispose();

    /// <summary>Several panels are lettered (a), (b), …, (z), (aa), ….</summary>
    private static string Title(Chart chart, int panel)
    {
        static char Letter(int position) => (char)('a' + position);
        string letters = panel < 26 ? $"{Letter(panel)}" : $"{Letter(panel / 26 - 1)}{Letter(panel % 26)}";
        string title = chart.Panels[panel].Title;
        return chart.Panels.Count == 1 ? title : $"({letters}) {title}".TrimEnd();
    }

    private static string? FontWarning(string text)
    {
        string lacking = Typefaces.Lacking(text);
        return lacking == ""
            ? null
            : $"no font on this machine has all of '{text.ReplaceLineEndings(" ")}', so {lacking} will show as boxes; "
                + "install one that has, such as Noto Sans for that script, or change the label";
    }

    private SKPicture Record(List<(Plot Plot, SKRect Area)> plots, Action<SKCanvas> paintHeadings)
    {
        using var recorder = new SKPictureRecorder();
        SKCanvas canvas = recorder.BeginRecording(SKRect.Create(width, height));
        using var white = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(SKRect.Create(width, height), white);
        foreach ((Plot plot, SKRect area) in plots)
        {
            plot.RenderManager.ClearCanvasBeforeEachRender = false;
            plot.FigureBackground.Color = Colors.Transparent;

            // ScottPlot would paint a new plot twice, one on top of the other.
            plot.RenderManager.RenderFinished += (_, _) => plot.RenderManager.EnableRendering = false;
            plot.Render(canvas, new PixelRect(area.Left, area.Right, area.Bottom, area.Top));
            plot.Dispose();
        }

        paintHeadings(canvas);
        return recorder.EndRecording();
    }

    private void Draw(SKCanvas canvas, float scale)
    {
        canvas.Scale(scale);
        canvas.DrawPicture(picture);
    }

    private byte[] Png()
    {
        var size = new SKImageInfo((int)(width * PixelsPerUnit), (int)(height * PixelsPerUnit), SKColorType.Rgba8888, SKAlphaType.Opaque);
        using var surface = SKSurface.Create(size);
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

        return Encoding.UTF8.GetBytes(SvgText.Fix(Encoding.UTF8.GetString(bytes.ToArray()), width, height));
    }

    private byte[] Pdf()
    {
        using var bytes = new MemoryStream();
        using (SKDocument document = SKDocument.CreatePdf(bytes))
        {
            Draw(document.BeginPage(width * PointsPerUnit, height * PointsPerUnit), PointsPerUnit);
            document.Close();
        }

        return PdfFonts.Trim(bytes.ToArray());
    }
}
