using ScottPlot;

namespace Tailsim.Exhibits.Drawing;

/// <summary>One legend for a whole figure, in a strip under the panels where it hides no data.</summary>
internal sealed class Legend
{
    private const float TextSize = 11.5f;
    private const float SampleWidth = 34;
    private const float RowHeight = 19;
    private const float Gap = 20;

    private static readonly Color Neutral = Color.FromHex("#555555");

    private readonly List<Entry> entries = [];

    public static void Shade(Plot plot, Coordinates[] outline, Color color)
    {
        var polygon = plot.Add.Polygon(outline);
        (polygon.FillColor, polygon.LineWidth) = (color.WithAlpha(0.11), 0);
    }

    public void AddLine(string label, Pen pen, bool isReference) => Add(new Entry(label, pen, isReference ? 1 : 0, IsBand: false));

    public void AddBand(string meaning, bool asBars, Color color) =>
        Add(new Entry(meaning, new Pen(color, "none", asBars ? MarkerShape.VerticalBar : MarkerShape.None, 1), 2, !asBars));

    public void AddClipping() => Add(new Entry("▲▼ off scale", new Pen(Neutral, "none", MarkerShape.None, 1), 3, IsBand: false));

    public (Plot Plot, float Height) Paint(float width)
    {
        List<List<Entry>> rows =
        [
            [],
        ];
        foreach (Entry entry in entries.OrderBy(entry => entry.Order))
        {
            if (rows[^1].Count > 0 && rows[^1].Sum(placed => placed.Width) + entry.Width > width)
            {
                rows.Add([]);
            }

            rows[^1].Add(entry);
        }

        var plot = new Plot();
        foreach ((int row, List<Entry> placed) in rows.Index())
        {
            double left = Math.Max(4, (width + Gap - placed.Sum(entry => entry.Width)) / 2);
            double middle = -(row + 0.5) * RowHeight;
            foreach (Entry entry in placed)
            {
                PaintEntry(plot, entry, left, middle, width - SampleWidth - Gap);
                left += entry.Width;
            }
        }

        float height = rows.Count * RowHeight + 8;
        plot.Layout.Frameless();
        plot.HideGrid();
        plot.Axes.SetLimits(0, width, -height, 0);
        return (plot, height);
    }

    private static void PaintEntry(Plot plot, Entry entry, double left, double middle, float room)
    {
        double right = left + entry.SampleRoom;
        if (entry.IsBand)
        {
            Shade(plot, [new(left, middle - 5), new(right, middle - 5), new(right, middle + 5), new(left, middle + 5)], entry.Pen.Color);
        }

        entry.Pen.DrawLine(plot, [left, right], [middle, middle]);
        entry.Pen.DrawMarkers(plot, [(left + right) / 2], [middle]);
        var text = plot.Add.Text(entry.Label, right + 5, middle - 1.5);
        text.LabelAlignment = Alignment.MiddleLeft;
        EmbeddedFont.Apply(text.LabelStyle, TextSize, room);
    }

    /// <summary>An entry that comes in several colours is shown once, in grey.</summary>
    private void Add(Entry entry)
    {
        int known = entries.FindIndex(other => other.Label == entry.Label && other.Order == entry.Order);
        if (known < 0 && entry.Label != "")
        {
            entries.Add(entry);
        }
        else if (known >= 0 && entries[known].Pen.Color != entry.Pen.Color)
        {
            entries[known] = entries[known] with { Pen = entries[known].Pen with { Color = Neutral } };
        }
    }

    private sealed record Entry(string Label, Pen Pen, int Order, bool IsBand)
    {
        public float SampleRoom =>
            IsBand || Pen.Dash != "none" ? SampleWidth
            : Pen.Marker == MarkerShape.None ? 0
            : 12;

        public float Width => SampleRoom + 5 + EmbeddedFont.Width(Label, TextSize) + Gap;
    }
}
