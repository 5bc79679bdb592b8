using System.Globalization;
using System.Text.RegularExpressions;

namespace Tailsim.Data.Reading;

/// <summary>How a file writes its numbers: one decimal mark throughout, perhaps marks between thousands, and exponents.</summary>
internal static partial class NumberFormat
{
    /// <summary>The decimal mark that a number shows; null if it has none, or if like 1.234 and 1,234 it can be read in two ways.</summary>
    public static char? MarkOf(ReadOnlySpan<char> number)
    {
        if (Money.Of(number) is { } money)
        {
            // Where the dollar or pound sign comes first, a comma before three digits always separates thousands.
            return CommaInDollars().IsMatch(number) ? '.' : MarkOf(money.Number);
        }

        int last = number.LastIndexOfAny('.', ',');
        if (last < 0 || OneGroup().IsMatch(number))
        {
            return null;
        }

        bool isRepeated = number.IndexOf(number[last]) < last;
        return isRepeated ? Other(number[last]) : number[last];
    }

    /// <summary>Parses a cell with this decimal mark; null unless it is a finite number.</summary>
    public static double? TryParse(ReadOnlySpan<char> cell, char mark)
    {
        if (mark == '.' && Plain(cell) is { } usual)
        {
            return usual;
        }

        string text = (Money.Of(cell)?.Number ?? cell.ToString()).Replace('−', '-');
        if (!text.Contains(Other(mark), StringComparison.Ordinal) && Plain(text.Replace(',', '.')) is { } withComma)
        {
            return withComma;
        }

        if (Grouped().Match(text) is { Success: true } grouped && grouped.Groups[1].Value[0] != mark)
        {
            text = grouped.Value.Replace(grouped.Groups[1].Value, "", StringComparison.Ordinal) + text[grouped.Length..];
        }

        return text.Contains(Other(mark), StringComparison.Ordinal) ? null : Plain(FortranExponent().Replace(text.Replace(',', '.'), "E"));
    }

    /// <summary>Why a cell cannot be read, and how to fix it.</summary>
    public static string Fault(string cell, char mark)
    {
        if (CellText.IsNumber(cell) && TryParse(cell, Other(mark)) is not null)
        {
            return $"does not fit the file's decimal {(mark == ',' ? "comma" : "point")}; use one mark throughout, or set --decimal";
        }

        if (Date().IsMatch(cell))
        {
            return "is a date or a time, not a number; check the column, and in a spreadsheet the format of the cell";
        }

        // Dropping the rows that give a bound would cut off the tail.
        if (LowerBound().IsMatch(cell))
        {
            return "is a censored value; write the bound as its number, mark such rows with 1 in a status column and the others with 0, "
                + "and name that column with --censored";
        }

        if (UpperBound().IsMatch(cell))
        {
            return "is only a bound; write the bound as its number, which is harmless below the threshold, "
                + "and under --lower-tail mark such rows in a column for --censored";
        }

        bool overflows =
            double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsInfinity(value);
        bool isInfinite = overflows || cell.TrimStart('-', '+').Equals("Inf", StringComparison.OrdinalIgnoreCase);
        if (cell.Length > 2 && cell.All(character => character == '*'))
        {
            return "is a number that was too wide for its Fortran format; write the file again with a wider one";
        }

        string drop = cell.Length <= 40 ? $"or drop such rows with --missing {Shell.Join([cell])}" : "or write NA to drop the row";
        if (!isInfinite && CellText.IsData(cell) && cell.Any(char.IsAsciiDigit))
        {
            return $"is not a number; write it without any unit, brackets or mark, {drop}";
        }

        return $"{(isInfinite ? "is infinite" : "is not a number")}; correct it, {drop}";
    }

    private static char Other(char mark) => mark == ',' ? '.' : ',';

    // Adding 0 turns −0 into 0.
    private static double? Plain(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value + 0.0
            : null;

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();

    [GeneratedRegex(@"^[-−(]?(US)?[$£][-−( ]*[0-9]+,[0-9]{3}\)?$")]
    private static partial Regex CommaInDollars();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([.,' \u00A0\u202F’])[0-9]{3}(\1[0-9]{3})*(?![0-9])")]
    private static partial Regex Grouped();

    // 1.5D+03 is double precision, and 0.150+101 has dropped its letter to make room for a third digit.
    [GeneratedRegex(@"(?<=\.[0-9]*)[dD](?=[-+]?[0-9]+$)|[dD](?=[-+][0-9]+$)|(?<=^[-+]?[0-9]?\.[0-9]{3,})(?=[-+][1-3][0-9]{2}$)")]
    private static partial Regex FortranExponent();

    [GeneratedRegex(@"^[0-9]{1,4}([-/.])[0-9]{1,2}\1[0-9]{1,2}([0-9]{2})?($|[ T])|^[0-9.]+:[0-9]{2}")]
    private static partial Regex Date();

    [GeneratedRegex(@"^(>=?|≥) *[-+−$€£]?[.,]?[0-9]|^[0-9][0-9.,]* ?\+$")]
    private static partial Regex LowerBound();

    [GeneratedRegex(@"^(<=?|≤) *[-+−$€£]?[.,]?[0-9]")]
    private static partial Regex UpperBound();
}
