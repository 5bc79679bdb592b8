using System.Text.RegularExpressions;

namespace Tailsim.Data;

/// <summary>What the text of a cell looks like, before the file's decimal mark is known.</summary>
internal static partial class CellText
{
    private const int MaxShown = 40;

    /// <summary>True for a number in any usual form, also with a currency sign.</summary>
    public static bool IsNumber(ReadOnlySpan<char> cell) =>
        Number().IsMatch(cell) || (Money.Of(cell) is { } money && Number().IsMatch(money.Number));

    /// <summary>True if the cell is empty, or has a code that means "missing" in every file.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell) =>
        cell.IsEmpty || (!char.IsAsciiDigit(cell[0]) && (IsMissingNumber(cell) || LooseMissingCode().IsMatch(cell)));

    /// <summary>True for what programs write in place of a missing number: NA, NaN, or a spreadsheet's error in any language.</summary>
    public static bool IsMissingNumber(ReadOnlySpan<char> cell) => MissingNumber().IsMatch(cell);

    /// <summary>True for a number, and for what can take its place: a date, "&gt;100", "5.3*", "Inf", a spreadsheet's error.</summary>
    public static bool IsData(string cell) =>
        NearNumber().IsMatch(cell) ? !LongWord().IsMatch(cell) : NoNumber().IsMatch(cell) || IsNumber(cell);

    public static bool IsWord(string cell) => !IsMissing(cell) && !IsData(cell);

    /// <summary>Compares a cell with a name, ignoring letter case and extra spaces.</summary>
    public static bool SameName(string cell, string name)
    {
        // Without ICU, ö cannot be normalised to o and a combining accent. If the forms differ, any two accented letters match.
        bool hasLooseAccents = LooseAccent().IsMatch(cell) != LooseAccent().IsMatch(name);
        string Plain(string words)
        {
            string spelt = Squeeze(words).Replace("ß", "ss", StringComparison.Ordinal);
            return hasLooseAccents ? AccentedLetter().Replace(spelt, "?") : spelt;
        }

        return Plain(cell).Equals(Plain(name), StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The text in quotes and shortened, for a message.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        string words = Squeeze(text.ToString());
        return words.Length > MaxShown ? $"'{words[..MaxShown]}…'" : $"'{words}'";
    }

    private static string Squeeze(string words) => string.Join(' ', words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(
        @"^[-+−]?(([0-9]+|[1-9][0-9]{0,2}([.,' \u00A0\u202F’][0-9]{3})+)(\.[0-9]*|,[0-9]+)?|[.,][0-9]+)"
            + @"([eEdD][-+−]?[0-9]+|(?<=\.[0-9]{3,})[-+][0-9]{3})?$"
    )]
    private static partial Regex Number();

    [GeneratedRegex(@"^(NA|N/A|<NA>|[-+]?(NaN|nan|NAN)|#(N/[ABD]|NV|[¡¿]?\p{Lu}[\p{Lu}/0_]+[!?])|Err:[0-9]{3})$")]
    private static partial Regex MissingNumber();

    // In other letter cases these may also be names, as Na is of sodium, so they do not make a line a row of numbers.
    [GeneratedRegex(@"^(NA|#?N/A|<NA>|NaN)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LooseMissingCode();

    [GeneratedRegex(@"^[-+−<>≤≥~=$€£¥( ]*[.,]?\d")]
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
