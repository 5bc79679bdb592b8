using System.Text.RegularExpressions;

namespace Tailsim.Analysis.Selections;

/// <summary>The small parts of sentences for people.</summary>
internal static partial class Prose
{
    /// <summary>"a", "a and b", "a, b and c". Items with commas of their own are separated by semicolons.</summary>
    public static string List(IEnumerable<string> items)
    {
        string[] all = [.. items];
        if (all.Length < 2)
        {
            return string.Concat(all);
        }

        bool hasCommas = all.Any(item => Bracketed().Replace(item, "").Contains(", ", StringComparison.Ordinal));
        return hasCommas ? $"{string.Join("; ", all[..^1])}; and {all[^1]}" : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    /// <summary>Joins the parts that are not empty.</summary>
    public static string Join(string separator, params IEnumerable<string> parts) =>
        string.Join(separator, parts.Where(part => part != ""));

    /// <summary>A first letter such as γ, or a symbol such as k, keeps its case.</summary>
    public static string Capitalised(string text) => FirstWord().IsMatch(text) ? char.ToUpperInvariant(text[0]) + text[1..] : text;

    /// <summary>The text with a full stop, unless it ends in one or in ? or !.</summary>
    public static string AsSentence(string text) => text is "" or [.., '.' or '?' or '!'] ? text : $"{text}.";

    /// <summary>A number with a typographic minus sign.</summary>
    public static string Number(double value, int digits = 4) =>
        Numbers.Short(value, digits).Replace("Inf", "∞", StringComparison.Ordinal).Replace('-', '−');

    /// <summary>A number with its trailing zeros, so that an estimate does not look exact.</summary>
    public static string Estimate(double value, int digits)
    {
        string text = Number(value, digits);
        int lacking = digits - string.Concat(text.Where(char.IsAsciiDigit)).TrimStart('0').Length;
        if (lacking <= 0 || value == 0 || !double.IsFinite(value) || text.Contains('e'))
        {
            return text;
        }

        return text + (text.Contains('.') ? "" : ".") + new string('0', lacking);
    }

    [GeneratedRegex(@"\([^()]*\)")]
    private static partial Regex Bracketed();

    [GeneratedRegex("^(a |[a-z]{2,}([ ,-]|$))")]
    private static partial Regex FirstWord();
}
