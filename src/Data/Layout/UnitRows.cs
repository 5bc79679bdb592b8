using System.Text.RegularExpressions;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Layout;

/// <summary>Recognises the rows between a header and its data: units, formats, types and ruled lines.</summary>
internal static partial class UnitRows
{
    private const int MaxRows = 3;

    /// <summary>The unit rows at the start of the rows that follow a header.</summary>
    public static DataRecord[] Among(DataRecord[] rows, RowShape shape)
    {
        DataRecord[] data = [.. rows.Skip(1).Where(shape.Matches)];
        return [.. rows.Take(MaxRows).TakeWhile(row => IsRule(row) || ((!row.FollowsBlank || !shape.IsSpaced) && HoldsUnits(row, data)))];
    }

    /// <summary>True if a row that looks like a header only gives the units of the real header above it.</summary>
    public static bool IsUnitRow(DataRecord row, DataRecord above) =>
        IsRule(row) || (row.Width > 1 && above.Width >= row.Width && !above.HasNumber && row.Cells.Any(cell => UsualUnit().IsMatch(cell)));

    public static bool IsRule(DataRecord row) => Rule().IsMatch(row.Text);

    /// <summary>The formats of a USGS file, such as "5s 10d 8n".</summary>
    public static bool HoldsFormats(DataRecord row) => row.Width > 1 && row.Cells.Take(row.Width).All(cell => Format().IsMatch(cell));

    /// <summary>True if the row has a word above a column of data, and nothing that could be even a badly written observation.</summary>
    private static bool HoldsUnits(DataRecord row, DataRecord[] data)
    {
        bool IsOverData(int i) => data.Any(other => CellText.IsData(other[i])) && data.All(other => !CellText.IsWord(other[i]));
        bool IsUnit(string cell) => CellText.IsWord(cell) || ScaledUnit().IsMatch(cell);
        bool hasUnit = Enumerable.Range(0, row.Width).Any(i => IsUnit(row[i]) && IsOverData(i));

        // ERDDAP gives "1" or "1e-3" as the unit of a pure number, beside "UTC".
        bool mayHaveFactors = row.Cells.Contains("UTC");
        bool IsHarmless(string cell) => CellText.IsMissing(cell) || IsUnit(cell) || (mayHaveFactors && cell is ("1" or "1e-3"));
        return HoldsFormats(row) || (hasUnit && row.Cells.All(IsHarmless));
    }

    [GeneratedRegex(@"^[\s|+:,;#]*[-=_─]{2}[-=_─\s|+:,;]*$")]
    private static partial Regex Rule();

    [GeneratedRegex(@"^[0-9]+[sdn]$")]
    private static partial Regex Format();

    [GeneratedRegex(@"^\(?(1/\p{L}|10(\^|\*\*)|1,?000+ ?[\p{L}$€£]|[$€£]'?000)")]
    private static partial Regex ScaledUnit();

    [GeneratedRegex(
        @"^([\[(<].*[\])>]|[0-9]+[sdn]|\w{1,3}/\w{1,3}|°.*|deg\w*|%|[$€£]|UTC|GMT|[mck]?m|kg|ft|cfs|hPa|sec|#?yr|USD|EUR|GBP)$"
    )]
    private static partial Regex UsualUnit();
}
