using System.Text.RegularExpressions;

namespace Tailsim.Data;

/// <summary>What the text of a cell looks like, before the file's decimal mark is known.</summary>
internal static partial class CellText
{
    private const int MostShown = 40;

    public static bool IsNumber(ReadOnlySpan<char> cell) => Number().IsMatch(cell);

    /// <summary>Empty, or a code that means missing in every file.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell) =>
        cell.IsEmpty || (cell.Length <= 4 && !char.IsAsciiDigit(cell[0]) && UsualMissingCode().IsMatch(cell));

    /// <summary>A number, or what stands where one might: a date, "&gt;100", "5.3*", "Inf", a spreadsheet's error.</summary>
    public static bool IsData(string cell) => NearNumber().IsMatch(cell) ? !LongWord().IsMatch(cell) : NoNumber().IsMatch(cell);

    public static bool IsWord(string cell) => !IsMissing(cell) && !IsData(cell);

    /// <summary>Letter case and stray spaces aside.</summary>
    public static bool SameName(string cell, string name)
    {
        // Without the system's Unicode tables, an ö and an o with a separate accent can only both be seen as accented.
        bool hasLooseAccents = LooseAccent().IsMatch(cell) != LooseAccent().IsMatch(name);
        string Plain(string words)
        {
            string spelt = Squeeze(words).Replace("ß", "ss", StringComparison.Ordinal);
            return hasLooseAccents ? AccentedLetter().Replace(spelt, "?") : spelt;
        }

        return Plain(cell).Equals(Plain(name), StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>For a message.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        string words = Squeeze(text.ToString());
        return words.Length > MostShown ? $"'{words[..MostShown]}…'" : $"'{words}'";
    }

    private static string Squeeze(string words) => string.Join(' ', words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(
        @"^[-+−]?(([0-9]+|[1-9][0-9]{0,2}([.,' \u00A0\u202F’][0-9]{3})+)(\.[0-9]*|,[0-9]+)?|[.,][0-9]+)"
            + @"([eEdD][-+−]?[0-9]+|(?<=\.[0-9]{3,})[-+][0-9]{3})?$"
    )]
    private static partial Regex Number();

    [GeneratedRegex(@"^(NA|#?N/A|<NA>)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UsualMissingCode();

    [GeneratedRegex(@"^[-+−<>≤≥~=$€£¥( ]*[.,]?[0-9]")]
    private static partial Regex NearNumber();

    [GeneratedRegex(@"[\u0300-\u036F]")]
    private static partial Regex LooseAccent();

    [GeneratedRegex(@"[A-Za-z][\u0300-\u036F]+|[\u00C0-\u024F]")]
    private static partial Regex AccentedLetter();

    [GeneratedRegex(@"\p{L}{4}")]
    private static partial Regex LongWord();

    [GeneratedRegex(@"^([-+]?(?i:inf|infinity|nan)|\*{3,}|#[A-Z/0]+[!?])$")]
    private static partial Regex NoNumber();
}
