using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using ScottPlot;
using SkiaSharp;

namespace Tailsim.Exhibits.Drawing;

/// <summary>
/// Text is drawn in DejaVu Sans, which is embedded: on a machine without fonts, ScottPlot would silently drop the text. A label that needs
/// other characters uses the first of the system's fonts that has all of them.
/// </summary>
internal sealed class Typefaces : IFontResolver
{
    private const string EmbeddedName = "tailsim DejaVu Sans";

    private static readonly Lazy<Typefaces> Shared = new(Register);

    private readonly ConcurrentDictionary<string, SKTypeface> byName = [];
    private readonly ConcurrentDictionary<string, string?> nameForText = [];

    public static SKFont FontFor(string text, float size) =>
        new(Shared.Value.byName[NameOfFont(text)], size) { LinearMetrics = true, Subpixel = true };

    public static float Width(string text, float size)
    {
        using SKFont font = FontFor(text, size);
        return text.Split('\n').Max(line => font.MeasureText(line));
    }

    /// <summary>Gives the label a font for its text, shrunk if the text would be wider than the room.</summary>
    public static void Apply(LabelStyle label, float size, float room = float.PositiveInfinity)
    {
        label.FontSize = size * Math.Min(1, room / Math.Max(1, Width(label.Text, size)));
        label.FontName = NameOfFont(label.Text);
        label.Bold = false;
        label.ForeColor = Colors.Black;
    }

    public static string NameOfFont(string text) => Shared.Value.NameFor(text) ?? EmbeddedName;

    /// <summary>The characters of the text that will come out as boxes.</summary>
    public static string Lacking(string text) =>
        Shared.Value.NameFor(text) is null ? string.Concat(Lacking(Shared.Value.byName[EmbeddedName], text).Distinct()) : "";

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => byName.GetValueOrDefault(fontName);

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing width) =>
        byName.GetValueOrDefault(fontName);

    private static Typefaces Register()
    {
        using Stream stream = typeof(Typefaces).Assembly.GetManifestResourceStream("DejaVuSans.ttf")!;
        using SKData data = SKData.Create(stream);
        var typefaces = new Typefaces();
        typefaces.byName[EmbeddedName] = SKTypeface.FromData(data);
        Fonts.FontResolvers.Insert(0, typefaces);
        return typefaces;
    }

    /// <summary>False for fonts for mathematics, whose lines are so tall that a label would be drawn outside the figure.</summary>
    private static bool FitsALine(SKTypeface typeface)
    {
        using var font = new SKFont(typeface, size: 100);
        return font.Spacing < 1.7 * font.Size;
    }

    private static Rune[] Lacking(SKTypeface typeface, string text)
    {
        using var font = new SKFont(typeface);
        static bool IsSeen(Rune rune) => Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.Control or UnicodeCategory.Format);
        return [.. text.EnumerateRunes().Where(rune => IsSeen(rune) && !font.ContainsGlyph(rune.Value))];
    }

    /// <summary>The name of a font that has every character of the text; null if there is none.</summary>
    private string? NameFor(string text) => Ascii.IsValid(text) ? EmbeddedName : nameForText.GetOrAdd(text, Search);

    private string? Search(string text)
    {
        if (Lacking(byName[EmbeddedName], text).Length == 0)
        {
            return EmbeddedName;
        }

        // Skia cannot search by character where it runs without fontconfig. Fonts without serifs go best with ours.
        IEnumerable<string> families = SKFontManager.Default.FontFamilies.Order(StringComparer.Ordinal);
        foreach (string family in families.OrderByDescending(family => family.Contains("Sans", StringComparison.Ordinal)))
        {
            if (SKFontManager.Default.MatchFamily(family) is { } typeface && FitsALine(typeface) && Lacking(typeface, text).Length == 0)
            {
                string name = $"tailsim system {family}";
                byName[name] = typeface;
                return name;
            }
        }

        return null;
    }
}
