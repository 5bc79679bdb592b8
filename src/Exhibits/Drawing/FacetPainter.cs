using SkiaSharp;

namespace Tailsim.Exhibits.Drawing;

/// <summary>Sets the headings of a figure and of its columns above the panels, and those of its rows at their right.</summary>
internal sealed class FacetPainter(Facets facets, IReadOnlyList<PanelFrame> frames)
{
    private const float LineHeight = 18;
    private const float TextSize = PanelFrame.LabelSize + 1;

    private readonly float headingHeight = facets.Heading == "" ? 0 : LineHeight;

    public float RoomAbove => headingHeight + (facets.ColumnHeadings.All(heading => heading == "") ? 0 : LineHeight);

    public float RoomAtRight => facets.RowHeadings.All(heading => heading == "") ? 0 : LineHeight;

    public void Paint(SKCanvas canvas, float panelHeight)
    {
        PanelFrame first = frames[0];
        int columns = facets.Chart.Columns;
        float width = columns * first.Width;
        Set(canvas, facets.Heading, new SKPoint(first.DataArea.MidX + (width - first.Width) / 2, headingHeight), width - 64);
        foreach ((int column, string heading) in facets.ColumnHeadings.Index())
        {
            Set(canvas, heading, new SKPoint(column * first.Width + frames[column].DataArea.MidX, RoomAbove), first.Width - 64);
        }

        foreach ((int row, string heading) in facets.RowHeadings.Index())
        {
            var foot = new SKPoint(width - 4, RoomAbove + row * panelHeight + first.DataArea.MidY);
            canvas.Save();
            canvas.RotateDegrees(90, foot.X, foot.Y);
            Set(canvas, heading, foot, first.DataHeight + 50);
            canvas.Restore();
        }
    }

    /// <summary>The foot is the middle of the text's baseline.</summary>
    private static void Set(SKCanvas canvas, string heading, SKPoint foot, float room)
    {
        string text = heading.ReplaceLineEndings(" ");
        using SKFont font = Typefaces.FontFor(text, TextSize * Math.Min(1, room / Math.Max(1, Typefaces.Width(text, TextSize))));
        using var ink = new SKPaint { Color = SKColors.Black, IsAntialias = true };
        canvas.DrawText(text, foot, SKTextAlign.Center, font, ink);
    }
}
