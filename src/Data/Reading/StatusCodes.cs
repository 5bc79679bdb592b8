namespace Tailsim.Data.Reading;

/// <summary>Reads a column of two codes as observed or censored.</summary>
internal static class StatusCodes
{
    public static bool[] Read(string name, IReadOnlyList<DataCell> cells, DataOptions options)
    {
        Dictionary<string, string> codeOfText = [];
        List<(string Code, DataCell First)> codes = [];
        foreach (DataCell cell in cells.Where(cell => !codeOfText.ContainsKey(cell.Text)))
        {
            string code = codeOfText[cell.Text] = Normalise(cell.Text);
            if (!codes.Exists(known => known.Code == code))
            {
                codes.Add((code, cell));
            }

            if (codes.Count > 2)
            {
                throw new InputException(
                    $"{name}:{cell.Line}: '{cell.Text}' is a third status, after '{codes[0].First.Text}' and '{codes[1].First.Text}'; recode the column to two, observed and censored"
                );
            }
        }

        string found = string.Join(" and ", codes.Select(code => $"'{code.First.Text}'"));
        if (options.Event is null && codes.FindIndex(code => code.Code is not ("0" or "1")) is >= 0 and var odd)
        {
            throw new InputException(
                $"{name}:{codes[odd].First.Line}: the status is coded {found}, not 0/1 or true/false; "
                    + $"say which code means observed with {(options.StatusMeansCensored ? "--status and " : "")}--event"
            );
        }

        string observed =
            options.Event is { } given ? Normalise(given)
            : options.StatusMeansCensored ? "0"
            : "1";
        return options.Event is null || codes.Count == 0 || codes.Exists(code => code.Code == observed)
            ? [.. cells.Select(cell => codeOfText[cell.Text] == observed)]
            : throw new InputException($"{name}: no row has the status '{options.Event}' that --event names; the column holds {found}");
    }

    private static string Normalise(string text) =>
        text.Trim().ToUpperInvariant() switch
        {
            "TRUE" or "T" or "YES" => "1",
            "FALSE" or "F" or "NO" => "0",
            var other => Numbers.TryParse(other.Replace(',', '.'), out double number) ? Numbers.Exact(number + 0.0) : other,
        };
}
