using ScottPlot;
using SkiaSharp;

namespace Tailsim.Exhibits.Drawing;

/// <summary>DejaVu Sans from inside the assembly. On a machine without fonts, ScottPlot would drop all text without a word.</summary>
internal sealed class EmbeddedFont : IFontResolver
{
    public const string Name = "tailsim DejaVu Sans";

    private static readonly Lazy<SKTypeface> Loaded = new(() =>
    {
        using Stream stream = typeof(EmbeddedFont).Assembly.GetManifestResourceStream("DejaVuSans.ttf")!;
        using SKData data = SKData.Create(stream);
        SKTypeface typeface = SKTypeface.FromData(data);
        Fonts.FontResolvers.Insert(0, new EmbeddedFont(typeface));
        return typeface;
    });

    private readonly SKTypeface typeface;

    private EmbeddedFont(SKTypeface typeface) => this.typeface = typeface;

    public static float Width(string text, float size)
    {
        using var font = new SKFont(Loaded.Value, size) { LinearMetrics = true, Subpixel = true };
        return font.MeasureText(text);
    }

    /// <summary>Gives the label this font, shrunk if its text would be wider than the room.</summary>
    public static void Apply(LabelStyle label, float size, float room = float.PositiveInfinity)
    {
        label.FontSize = size * Math.Min(1, room / Math.Max(1, Width(label.Text, size)));
        (label.FontName, label.Bold, label.ForeColor) = (Name, false, Colors.Black);
    }

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => fontName == Name ? typeface : null;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing width) =>
        fontName == Name ? typeface : null;
}
