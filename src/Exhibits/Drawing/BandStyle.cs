namespace Tailsim.Exhibits.Drawing;

/// <summary>How one kind of band is drawn. The kinds differ in shade, edge and bar width, so they stay distinct in grey print.</summary>
internal sealed record BandStyle(double Opacity, string EdgeDash, float BarWidth)
{
    private static readonly BandStyle[] All =
    [
        new(Pen.UsualOpacity, "none", BarWidth: 1),
        new(Opacity: 0.38, "solid", BarWidth: 2.6f),
        new(Opacity: 0.1, "dotted", BarWidth: 1.7f),
        new(Opacity: 0.29, "dashed", BarWidth: 3.8f),
    ];

    /// <summary>The style for a figure's first, second, … kind of band, counted from 0.</summary>
    public static BandStyle Of(int position) => All[position % All.Length];

    public Pen Area(Pen line) => line with { Dash = EdgeDash, Width = 0.5f, Opacity = Opacity };

    public Pen Bar(Pen line) => line with { Dash = "solid", Width = BarWidth };
}
