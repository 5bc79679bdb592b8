using System.Text.RegularExpressions;

namespace Tailsim.Exhibits.Drawing;

/// <summary>Corrects the SVG that Skia writes.</summary>
internal static partial class SvgText
{
    /// <summary>Adds a viewBox, so that the figure scales, and fallback fonts for readers who do not have DejaVu Sans.</summary>
    public static string Fix(string svg, float width, float height)
    {
        string viewBox = $"viewBox=\"0 0 {Numbers.Exact(Math.Ceiling(width))} {Numbers.Exact(Math.Ceiling(height))}\"";
        return NumberClips(svg)
            .Replace("<svg ", $"<svg {viewBox} ", StringComparison.Ordinal)
            .Replace("font-family=\"DejaVu Sans\"", "font-family=\"DejaVu Sans, Verdana, sans-serif\"", StringComparison.Ordinal);
    }

    /// <summary>Renumbers the clip paths. Skia numbers them over the whole process, so ids would depend on other threads.</summary>
    private static string NumberClips(string svg)
    {
        Dictionary<string, int> numbers = [];
        string Renumber(Match clip)
        {
            string id = clip.Groups["id"].Value;
            numbers.TryAdd(id, numbers.Count + 1);
            return $"{clip.Groups["before"].Value}clip-{Numbers.Whole(numbers[id])}";
        }

        return ClipId().Replace(svg, Renumber);
    }

    [GeneratedRegex("""(?<before><clipPath id="|<g clip-path="url\(#)(?<id>cl_[0-9a-f]+)""")]
    private static partial Regex ClipId();
}
