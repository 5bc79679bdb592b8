namespace Tailsim.Data.Reading;

/// <summary>The codes of --missing. A number matches by its value, so that 999 is also 999.0 and 9.99E2.</summary>
internal sealed class MissingCodes
{
    private readonly string[] codes;
    private readonly double[] numbers;

    public MissingCodes(IEnumerable<string> given)
    {
        codes = [.. given.SelectMany(list => CellText.IsNumber(list) ? [list] : list.Split(',', StringSplitOptions.TrimEntries))];
        numbers = Array.ConvertAll(codes, ValueOf);
    }

    public IReadOnlyList<string> All => codes;

    public bool HasText(ReadOnlySpan<char> cell) => OfText(cell) is not null;

    /// <summary>The code that the cell spells; null if none.</summary>
    public string? OfText(ReadOnlySpan<char> cell)
    {
        foreach (string code in codes)
        {
            if (cell.Equals(code, StringComparison.OrdinalIgnoreCase))
            {
                return code;
            }
        }

        return null;
    }

    public string? OfValue(double value)
    {
        int at = double.IsNaN(value) ? -1 : Array.IndexOf(numbers, value);
        return at < 0 ? null : codes[at];
    }

    private static double ValueOf(string code) =>
        NumberFormat.TryParse(code, code.Contains(',', StringComparison.Ordinal) ? ',' : '.') ?? double.NaN;
}
