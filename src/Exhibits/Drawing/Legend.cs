using ScottPlot;

namespace Tailsim.Exhibits.Drawing;

/// <summary>One legend for a whole figure, in a strip under the panels where it hides no data.</summary>
internal sealed class Legend
{
    private const float TextSize = 11.5f;
    private const float SampleWidth = 34;
    private const float MarkerWidth = 12;
    private const float RowHeight = 19;
    private const float Gap = 20;

    private static readonly Color Neutral = Color.FromHex("#555555");
    private static readonly Pen Blank = new(Neutral, "none", MarkerShape.None, Width: 1);

    private readonly List<Entry> entries = [];

    /// <summary>The kinds of entry, in the order in which the legend lists them.</summary>
    private enum Role
    {
        Data,
        Reference,
        Band,
        Note,
    }

    public void AddLine(string label, Pen pen, bool isReference) => Add(new Entry(label, pen, isReference ? Role.Reference : Role.Data));

    public void AddBox(string label, Pen pen) => Add(new Entry(label, pen, Role.Data) { IsShaded = true });

    /// <summary>Adds a band, and returns its pen: the line's colour, with the style of all bands that have this meaning.</summary>
    public Pen AddBand(string meaning, bool asBars, Pen line)
    {
        List<string> meanings = [.. entries.Where(entry => entry.Role == Role.Band).Select(entry => entry.Label).Append(meaning)];
        var style = BandStyle.Of(meanings.IndexOf(meaning));
        Pen pen = asBars ? style.Bar(line) : style.Area(line);
        Add(new Entry(meaning, pen, Role.Band) { IsShaded = !asBars });
        return pen;
    }

    public void AddNote(string text) => Add(new Entry(text, Blank, Role.Note));

    public (Plot Plot, float Height) Paint(float width)
    {
        List<List<Entry>> rows = Wrap(width);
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
        if (entry.IsShaded)
        {
            double[] xs = [left, right, right, left];
            double[] ys = [middle - 5, middle - 5, middle + 5, middle + 5];
            entry.Pen.Shade(plot, [.. xs.Zip(ys, (x, y) => new Coordinates(x, y))]);
            entry.Pen.DrawLine(plot, [.. xs, xs[0]], [.. ys, ys[0]]);
        }
        else if (entry.Role == Role.Band)
        {
            entry.Pen.DrawLine(plot, [(left + right) / 2, (left + right) / 2], [middle - 6, middle + 6]);
        }
        else
        {
            entry.Pen.DrawLine(plot, [left, right], [middle, middle]);
            Pen legible = entry.Pen with { MarkerSize = Math.Max(entry.Pen.MarkerSize, Pen.UsualMarkerSize) };
            legible.DrawMarkers(plot, [(left + right) / 2], [middle]);
        }

        var text = plot.Add.Text(entry.Label, right + 5, middle - 1.5);
        text.LabelAlignment = Alignment.MiddleLeft;
        Typefaces.Apply(text.LabelStyle, TextSize, room);
    }

    private List<List<Entry>> Wrap(float width)
    {
        List<List<Entry>> rows = [[]];
        foreach (Entry entry in entries.OrderBy(entry => entry.Role))
        {
            if (rows[^1].Count > 0 && rows[^1].Sum(placed => placed.Width) + entry.Width > width)
            {
                rows.Add([]);
            }

            rows[^1].Add(entry);
        }

        return rows;
    }

    /// <summary>An entry that comes in several colours is shown once, in grey.</summary>
    private void Add(Entry entry)
    {
        int known = entries.FindIndex(other => other.Label == entry.Label && other.Role == entry.Role);
        if (known < 0 && entry.Label != "")
        {
            entries.Add(entry);
        }
        else if (known >= 0 && entries[known].Pen.Color != entry.Pen.Color)
        {
            entries[known] = entries[known] with { Pen = entries[known].Pen with { Color = Neutral } };
        }
    }

    private sealed record Entry(string Label, Pen Pen, Role Role)
    {
        public bool IsShaded { get; init; }

        public float SampleRoom =>
            this switch
            {
                { IsShaded: false, Role: Role.Band } => MarkerWidth,
                { IsShaded: true } or { Pen.Dash: not "none" } => SampleWidth,
                { Pen.Marker: not MarkerShape.None } => MarkerWidth,
                _ => 0,
            };

        public float Width => SampleRoom + 5 + Typefaces.Width(Label, TextSize) + Gap;
    }
}
