using System.Globalization;
using System.Text.RegularExpressions;

namespace Tailsim.Data.Reading;

/// <summary>How a file writes its numbers: one decimal mark throughout, and perhaps marks between thousands.</summary>
internal sealed partial class NumberFormat(string name, char decimalMark)
{
    /// <summary>The first number that can be read in only one way decides. 1.234 and 1,234 alone cannot.</summary>
    public static NumberFormat Detect(string name, IEnumerable<DataCell> cells, char separator, char? given)
    {
        DataCell? doubtful = null;
        foreach (DataCell cell in given is null ? cells : [])
        {
            int last = cell.Text.AsSpan().LastIndexOfAny('.', ',');
            if (last >= 0 && OneGroup().IsMatch(cell.Text))
            {
                doubtful ??= cell;
            }
            else if (last >= 0)
            {
                bool repeated = cell.Text.IndexOf(cell.Text[last], StringComparison.Ordinal) < last;
                return new NumberFormat(name, repeated ? Other(cell.Text[last]) : cell.Text[last]);
            }
        }

        char usual = separator == ';' ? ',' : '.';
        return doubtful is { } first && !first.Text.Contains(usual, StringComparison.Ordinal)
            ? throw new InputException(
                $"{name}:{first.Line}: in '{first.Text}' the mark could part decimals or thousands; say which with --decimal point or --decimal comma"
            )
            : new NumberFormat(name, given ?? usual);
    }

    public double Parse(DataCell cell)
    {
        string text = cell.Text.Replace('−', '-');
        bool parsed = TryParse(text, out double value);
        if (!parsed && Grouped().Match(text) is { Success: true } grouped && grouped.Groups[1].Value[0] != decimalMark)
        {
            parsed = TryParse(
                grouped.Value.Replace(grouped.Groups[1].Value, "", StringComparison.Ordinal) + text[grouped.Length..],
                out value
            );
        }

        string shown = cell.Text.Length > 40 ? cell.Text[..40] + "…" : cell.Text;
        return parsed && double.IsFinite(value)
            ? value + 0.0
            : throw new InputException(
                $"{name}:{cell.Line}: '{shown}' "
                    + (
                        double.IsInfinity(value) || text.TrimStart('-', '+').Equals("Inf", StringComparison.OrdinalIgnoreCase)
                            ? "is infinite; correct it, or write NA to drop the row"
                        : text.Contains(Other(decimalMark), StringComparison.Ordinal)
                        && text.All(c => char.IsAsciiDigit(c) || c is '.' or ',' or '-')
                            ? $"does not fit the file's decimal {(decimalMark == ',' ? "comma" : "point")}; use one mark throughout, or set --decimal"
                        : "is not a number; correct it, or write NA to drop the row"
                    )
            );
    }

    private static char Other(char mark) => mark == ',' ? '.' : ',';

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([.,' \u00A0\u202F’])[0-9]{3}(\1[0-9]{3})*(?![0-9])")]
    private static partial Regex Grouped();

    private bool TryParse(string text, out double value)
    {
        value = 0;
        return !text.Contains(Other(decimalMark), StringComparison.Ordinal)
            && double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out value);
    }
}
