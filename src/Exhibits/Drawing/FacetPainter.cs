using SkiaSharp;

namespace Tailsim.Exhibits.Drawing;

/// <summary>Draws the headings of a figure and of its columns above the panels, and those of its rows at their right.</summary>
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
        DrawHeading(canvas, facets.Heading, new SKPoint(first.DataArea.MidX + (width - first.Width) / 2, headingHeight), width - 64);
        foreach ((int column, string heading) in facets.ColumnHeadings.Index())
        {
            DrawHeading(canvas, heading, new SKPoint(column * first.Width + frames[column].DataArea.MidX, RoomAbove), first.Width - 64);
        }

        foreach ((int row, string heading) in facets.RowHeadings.Index())
        {
            var anchor = new SKPoint(width - 4, RoomAbove + row * panelHeight + first.DataArea.MidY);
            canvas.Save();
            canvas.RotateDegrees(90, anchor.X, anchor.Y);
            DrawHeading(canvas, heading, anchor, first.DataHeight + 50);
            canvas.Restore();
        }
    }

    /// <summary>Draws a heading with the middle of its baseline at the anchor, shrunk to fit the room.</summary>
    private static void DrawHeading(SKCanvas canvas, string heading, SKPoint anchor, float room)
    {
        string text = heading.ReplaceLineEndings(" ");
        using SKFont font = Typefaces.FontFor(text, TextSize * Math.Min(1, room / Math.Max(1, Typefaces.Width(text, TextSize))));
        using var ink = new SKPaint { Color = SKColors.Black, IsAntialias = true };
        canvas.DrawText(text, anchor, SKTextAlign.Center, font, ink);
    }
}
