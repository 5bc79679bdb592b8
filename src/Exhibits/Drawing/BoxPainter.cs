using ScottPlot;
using Box = Tailsim.Exhibits.Charts.Box;

namespace Tailsim.Exhibits.Drawing;

/// <summary>Draws the boxes of a box plot, with the counts of what they leave out.</summary>
internal sealed class BoxPainter(Plot plot, PanelFrame frame, Legend legend)
{
    private readonly AxisRange y = frame.Y;

    public void Paint(IReadOnlyList<Box> boxes)
    {
        float countSize = boxes.Select(LargestCountSize).Append(PanelFrame.NoteSize).Min();
        foreach (Box box in boxes)
        {
            Add(box, countSize);
        }
    }

    /// <summary>The largest font size at which a box's counts do not overlap those of its neighbours.</summary>
    private float LargestCountSize(Box box)
    {
        float room = (float)(1.15 * box.Width / frame.X.Span * frame.DataWidth);
        float width = Typefaces.Width($"{box.Above}\n{box.Below}\n{box.Undefined}", PanelFrame.NoteSize);
        return PanelFrame.NoteSize * room / Math.Max(1, width);
    }

    private void Add(Box box, float countSize)
    {
        Pen pen = Pen.For(box.Style) with { Width = (float)box.Style.Width };
        legend.AddBox(box.Label, pen);
        if (!double.IsNaN(box.Median))
        {
            AddShape(box, pen);
        }

        AddCounts(box, box.LinesAtTop, Alignment.UpperCenter, countSize);
        AddCounts(box, box.LinesAtFoot, Alignment.LowerCenter, countSize);
        if (box.Above != "" || box.Below != "")
        {
            legend.AddNote("▲▼ number off scale");
        }

        if (box.Undefined != "")
        {
            legend.AddNote("NA: number undefined");
        }
    }

    private void AddShape(Box box, Pen pen)
    {
        double middle = box.Position;
        double left = middle - box.Width / 2;
        double right = middle + box.Width / 2;
        double low = y.ToDrawable(box.Hinges.Low);
        double high = y.ToDrawable(box.Hinges.High);
        double median = y.ToDrawable(box.Median);
        Pen solid = pen with { Dash = "solid" };
        pen.Shade(plot, [new(left, low), new(right, low), new(right, high), new(left, high)]);
        pen.DrawLine(plot, [middle, right, right, left, left, middle], [low, low, high, high, low, low]);
        (solid with { Width = 2 * pen.Width }).DrawLine(plot, [left, right], [median, median]);
        AddWhisker(box, solid, low, y.ToDrawable(box.Whiskers.Low));
        AddWhisker(box, solid, high, y.ToDrawable(box.Whiskers.High));
        Pen dots = pen with { Marker = MarkerShape.OpenCircle, MarkerSize = 3.5f };
        dots.DrawMarkers(plot, [.. box.Outliers.Select(_ => middle)], [.. box.Outliers.Select(y.ToDrawable)]);
    }

    private void AddWhisker(Box box, Pen pen, double hinge, double end)
    {
        pen.DrawLine(plot, [box.Position, box.Position], [hinge, end]);
        pen.DrawLine(plot, [box.Position - box.Width / 4, box.Position + box.Width / 4], [end, end]);
    }

    private void AddCounts(Box box, string[] lines, Alignment alignment, float size)
    {
        if (lines.Length == 0)
        {
            return;
        }

        bool isAtTop = alignment == Alignment.UpperCenter;
        var text = plot.Add.Text(string.Join('\n', lines), box.Position, isAtTop ? y.High : y.Low);
        text.LabelAlignment = alignment;
        text.LabelBackgroundColor = Colors.White;
        text.LabelOffsetY = isAtTop ? 2 : -2;
        Typefaces.Apply(text.LabelStyle, size);
    }
}
