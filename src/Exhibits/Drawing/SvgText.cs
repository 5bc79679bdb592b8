using System.Text.RegularExpressions;

namespace Tailsim.Exhibits.Drawing;

/// <summary>Mends what Skia writes as SVG.</summary>
internal static partial class SvgText
{
    /// <summary>Skia writes no viewBox, without which the figure would not scale, and names no font for readers who lack ours.</summary>
    public static string Mend(string svg, float width, float height)
    {
        string viewBox = $"viewBox=\"0 0 {Numbers.Exact(Math.Ceiling(width))} {Numbers.Exact(Math.Ceiling(height))}\"";
        return NumberClips(svg)
            .Replace("<svg ", $"<svg {viewBox} ", StringComparison.Ordinal)
            .Replace("font-family=\"DejaVu Sans\"", "font-family=\"DejaVu Sans, Verdana, sans-serif\"", StringComparison.Ordinal);
    }

    /// <summary>Skia counts clips over the whole process, so their ids would depend on what other threads had drawn.</summary>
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
