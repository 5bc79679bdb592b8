using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;
using Tailsim.Exhibits.Charts;
using Tailsim.Simulation.Plans;
using Panel = Tailsim.Exhibits.Charts.Panel;

namespace Tailsim.Exhibits.Drawing;

/// <summary>A panel's size, ranges, ticks and titles.</summary>
internal sealed class PanelFrame(Panel panel, Chart chart)
{
    public const float LabelSize = 12;
    public const float NoteSize = 9;

    private const float TickSize = 10.5f;
    private const float TitleHeight = 30;
    private const float NoteHeight = 12;
    private const float MinLeftMargin = 72;
    private const float MaxLeftMargin = 170;
    private const float RightMargin = 16;

    // The cosine of 45°.
    private const float Slant = 0.71f;

    private readonly string[] names = Wrapped([.. panel.X.Categories.Select(CoordinateText.Shorten)], WidthIn(chart));

    public AxisRange X { get; } = AxisRange.ForX(panel);

    public AxisRange Y { get; } = AxisRange.ForY(panel, chart);

    public float Width => WidthIn(chart);

    public float DataWidth => Width - LeftMargin - RightMargin;

    public float DataHeight => chart.Columns == 1 ? 270 : 205;

    public SKRect DataArea => SKRect.Create(LeftMargin, TitleHeight + NotesHeight, DataWidth, DataHeight);

    public float Height => DataHeight + 78 + NotesHeight + Math.Min(240, Slant * SlantedWidth());

    /// <summary>The height for notes. It is the same for all panels, so that their frames line up.</summary>
    private float NotesHeight => NoteHeight * chart.Panels.Max(other => other.Notes.Count);

    /// <summary>The left margin, widened if the first category's name is slanted and reaches beyond the y axis's labels.</summary>
    private float LeftMargin
    {
        get
        {
            if (SlantedWidth() == 0)
            {
                return MinLeftMargin;
            }

            float firstPosition = (Width - MaxLeftMargin - RightMargin) * 0.6f / (names.Length + 0.2f);
            float reach = Slant * (Typefaces.Width(OnOneLine(names[0]), TickSize) + TickSize);
            return Math.Clamp(reach - firstPosition, MinLeftMargin, MaxLeftMargin);
        }
    }

    /// <summary>Adds the axes. The titles are those that <see cref="Facets"/> left; the height is that of the tallest panel.</summary>
    public void AddAxes(Plot plot, Panel titles, float height)
    {
        float top = TitleHeight + NotesHeight;
        plot.Axes.SetLimits(X.Low, X.High, Y.Low, Y.High);
        plot.Layout.Fixed(new PixelPadding(LeftMargin, RightMargin, height - DataHeight - top, top));
        plot.Grid.MajorLineColor = Color.FromHex("#EEEEEE");
        plot.Axes.Title.IsVisible = true;
        SetText(plot.Axes.Title.Label, titles.Title, Width - 64);
        plot.Axes.Title.Label.OffsetY = 9 - NotesHeight;
        AddLeftAxis(plot.Axes.Left, titles.Y.Label);
        AddBottomAxis(plot.Axes.Bottom, titles.X.Label);
        foreach (IAxis axis in plot.Axes.GetAxes())
        {
            Thicken(axis);
        }

        if (panel.Notes.Count > 0)
        {
            plot.RenderManager.RenderActions.Add(new NotesAboveFrame(panel.Notes, NoteHeight, Width - 64));
        }
    }

    private static void SetText(LabelStyle label, string text, float room)
    {
        label.Text = text;
        Typefaces.Apply(label, LabelSize, room);
    }

    /// <summary>Gives the frame and the ticks a real width, since hairlines vanish in print.</summary>
    private static void Thicken(IAxis axis)
    {
        axis.FrameLineStyle.Hairline = false;
        axis.FrameLineStyle.Width = 0.8f;
        axis.FrameLineStyle.AntiAlias = true;
        axis.MajorTickStyle.Hairline = false;
        axis.MajorTickStyle.Width = 0.8f;
        axis.MinorTickStyle.Hairline = false;
        axis.MinorTickStyle.Width = 0.5f;
    }

    /// <summary>A single column of panels is wider, which leaves room for the legend.</summary>
    private static float WidthIn(Chart chart) => chart.Columns == 1 ? 580 : 380;

    private static float Widest(IEnumerable<string> texts) => texts.Select(text => Typefaces.Width(text, TickSize)).DefaultIfEmpty().Max();

    private static bool FitSideBySide(string[] names, float width) => Widest(names) * names.Length <= width - 110;

    /// <summary>Names that are too wide, such as "γ = 0.1, ρ = −1", take two lines if they have two parts.</summary>
    private static string[] Wrapped(string[] names, float width)
    {
        static string OnTwoLines(string name) =>
            OnOneLine(name).Split(", ") is [var first, var second] && !first.Contains('(') ? $"{first}\n{second}" : name;

        return FitSideBySide(names, width) ? names : Array.ConvertAll(names, OnTwoLines);
    }

    private static string OnOneLine(string name) => name.Replace("\n", ", ", StringComparison.Ordinal);

    /// <summary>The width of the longest category name, if the names must be slanted to avoid overlap; otherwise 0.</summary>
    private float SlantedWidth() => FitSideBySide(names, Width) ? 0 : Widest(names.Select(OnOneLine));

    private void AddLeftAxis(IYAxis axis, string title)
    {
        axis.TickGenerator = Ticks.For(Y, isVertical: true);
        SetText(axis.Label, title, DataHeight + 40);
        Typefaces.Apply(axis.TickLabelStyle, TickSize);
        axis.TickLabelStyle.OffsetY = 1.5f;
    }

    private void AddBottomAxis(IXAxis axis, string title)
    {
        bool slanted = SlantedWidth() > 0;
        double[] positions = [.. names.Select((_, i) => (double)i)];
        string[] shown = slanted ? [.. names.Select(OnOneLine)] : names;
        axis.TickGenerator = names.Length == 0 ? Ticks.For(X, isVertical: false) : new NumericManual(positions, shown);
        SetText(axis.Label, title, Width - 90);
        Typefaces.Apply(axis.TickLabelStyle, TickSize);
        axis.TickLabelStyle.FontName = Typefaces.NameOfFont(string.Concat(names));
        if (slanted)
        {
            axis.TickLabelStyle.Rotation = -45;
            axis.TickLabelStyle.Alignment = Alignment.MiddleRight;
            axis.Label.Text = "";
        }
    }

    /// <summary>Draws notes between the title and the frame, where they hide no data.</summary>
    private sealed class NotesAboveFrame(IReadOnlyList<string> notes, float lineHeight, float room) : IRenderAction
    {
        public void Render(RenderPack rp)
        {
            for (int i = 0; i < notes.Count; i++)
            {
                var label = new LabelStyle { Text = notes[i], Alignment = Alignment.LowerCenter };
                Typefaces.Apply(label, NoteSize, room);
                float bottom = rp.DataRect.Top - 3 - lineHeight * (notes.Count - 1 - i);
                label.Render(rp.Canvas, new Pixel(rp.DataRect.HorizontalCenter, bottom), rp.Paint);
            }
        }
    }
}
