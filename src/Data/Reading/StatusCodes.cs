namespace Tailsim.Data.Reading;

/// <summary>Reads a column of two codes as observed or censored.</summary>
internal sealed class StatusCodes(string name, DataOptions options)
{
    private readonly Dictionary<string, string> codeOfText = [];
    private readonly List<(string Code, string Text, int Line)> found = [];
    private readonly string observed = Normalise(options.Event ?? (options.StatusMeansCensored ? "0" : "1"));

    /// <summary>Whether the cell is 0, 1 or the code of --event, which --missing cannot have meant.</summary>
    public bool IsKnown(ReadOnlySpan<char> cell) => CodeOf(cell) is "0" or "1" || IsObserved(cell);

    /// <summary>False for a code that would be refused: a third one, or without --event anything but 0 and 1.</summary>
    public bool CouldBeValid(ReadOnlySpan<char> cell)
    {
        string code = CodeOf(cell);
        return options.Event is null ? code is "0" or "1" : found.Count < 2 || found[0].Code == code || found[1].Code == code;
    }

    public bool IsObserved(ReadOnlySpan<char> cell) => CodeOf(cell) == observed;

    /// <summary>Whether the value of a used row was observed.</summary>
    public bool Read(ReadOnlySpan<char> cell, int line)
    {
        string code = CodeOf(cell);
        if ((found.Count > 0 && found[0].Code == code) || (found.Count > 1 && found[1].Code == code))
        {
            return code == observed;
        }

        if (found.Count == 2)
        {
            throw new InputException(
                $"{name}:{line}: {CellText.Quote(cell)} is a third status, after '{found[0].Text}' and '{found[1].Text}'; "
                    + "recode the column to two, observed and censored, or name a code for unknown with --missing"
            );
        }

        found.Add((code, cell.ToString(), line));
        return code == observed;
    }

    /// <summary>Refuses status codes whose meaning is not known. Call it after the last row.</summary>
    public void Check()
    {
        string codes = string.Join(" and ", found.Select(code => $"'{code.Text}'"));
        int odd = found.FindIndex(code => code.Code is not ("0" or "1"));
        if (options.Event is null && odd >= 0)
        {
            throw new InputException(
                $"{name}:{found[odd].Line}: the status is coded {codes}, not 0/1 or true/false; "
                    + $"say which code means observed with {(options.StatusMeansCensored ? "--status and " : "")}--event"
            );
        }

        if (options.Event is not null && found.Count > 0 && !found.Exists(code => code.Code == observed))
        {
            throw new InputException($"{name}: no row has the status '{options.Event}' that --event names; the column holds {codes}");
        }
    }

    private static string Normalise(string text) =>
        text.Trim().ToUpperInvariant() switch
        {
            "TRUE" or "T" or "YES" => "1",
            "FALSE" or "F" or "NO" => "0",
            var other => NumberFormat.TryParse(other.Replace(',', '.'), '.') is { } number ? Numbers.Exact(number) : other,
        };

    private string CodeOf(ReadOnlySpan<char> cell)
    {
        if (!codeOfText.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(cell, out string? code))
        {
            code = Normalise(cell.ToString());
            codeOfText.Add(cell.ToString(), code);
        }

        return code;
    }
}
