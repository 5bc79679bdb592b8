using System.Globalization;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Layout;

/// <summary>Recognises a header whose names are numbers, such as "station,2021,2022", which would otherwise be read as a row.</summary>
internal static class NumberedNames
{
    private const int MinYear = 1800;
    private const int MaxYear = 2200;

    public static bool IsSeriesOfYears(DataRecord row) => WholeNumbers(row) is var years && years.All(IsYear) && IsMonotone(years);

    /// <summary>True for a series of years that the rows below do not continue. In "1950,2000" the second may be a value.</summary>
    public static bool AreYears(DataRecord row, DataRecord[] below)
    {
        bool HoldsYears(int position) => 2 * below.Count(other => IsYear(Whole(other[position]))) > below.Length;

        bool areConsecutive = WholeNumbers(row) is [var first, var second, ..] && Math.Abs(second - first) == 1;
        return IsSeriesOfYears(row) && IsRare(below, IsSeriesOfYears) && (areConsecutive || !Positions(row).Any(HoldsYears));
    }

    /// <summary>True if the row's numbers look more like names than like the numbers below them.</summary>
    public static bool AreLikely(DataRecord row, DataRecord[] below)
    {
        if (below.Length == 0 || !Positions(row).Any())
        {
            return false;
        }

        bool countsColumns = CountsColumns(row) && IsRare(below, CountsColumns);
        return AreYears(row, below) || countsColumns || HasOnlyOddYears(row, below) || (HasOddLabel(row, below) && AreOdd(row, below));
    }

    private static IEnumerable<int> Positions(DataRecord row) => Enumerable.Range(0, row.Width).Where(i => CellText.IsNumber(row[i]));

    /// <summary>The row's numbers in order, with NaN for those that are not whole.</summary>
    private static double[] WholeNumbers(DataRecord row) => [.. Positions(row).Select(position => Whole(row[position]))];

    private static double Whole(string cell) =>
        int.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out int whole) ? whole : double.NaN;

    private static bool IsYear(double number) => number is >= MinYear and <= MaxYear;

    private static bool IsRare(DataRecord[] rows, Func<DataRecord, bool> holds) => rows.Length > 0 && 20 * rows.Count(holds) < rows.Length;

    private static bool IsMonotone(double[] numbers)
    {
        double[] steps = [.. numbers.Zip(numbers.Skip(1), (before, after) => after - before)];
        return steps.Length > 0 && (steps.All(step => step > 0) || steps.All(step => step < 0));
    }

    /// <summary>True for 1, 2, 3, … and 0, 1, 2, …, as for months, hours or the unnamed columns of pandas.</summary>
    private static bool CountsColumns(DataRecord row) =>
        WholeNumbers(row) is [0 or 1, _, _, ..] numbers && numbers.Index().All(number => number.Item == numbers[0] + number.Index);

    /// <summary>True if each of the row's numbers is a year, in a column that otherwise holds almost none.</summary>
    private static bool HasOnlyOddYears(DataRecord row, DataRecord[] below)
    {
        bool IsOdd(int position)
        {
            // Among whole numbers on both sides of it, a value may look like a year by chance.
            double[] others = [.. below.Select(other => other[position]).Where(cell => CellText.IsNumber(cell)).Select(Whole)];
            bool fitsIn = others.Any(other => other < MinYear) && others.Any(other => other > MaxYear);
            return !fitsIn && IsRare(below, other => IsYear(Whole(other[position])));
        }

        return Positions(row).All(position => IsYear(Whole(row[position])) && IsOdd(position));
    }

    /// <summary>True if the first cell is unlike those below it, as "station" is above S1 and S2, or an empty cell above names.</summary>
    private static bool HasOddLabel(DataRecord row, DataRecord[] below)
    {
        static (bool IsEmpty, bool HasDigit, bool StartsLower) Form(DataRecord one) =>
            (one[0] == "", one[0].Any(char.IsAsciiDigit), one[0] is [var first, ..] && char.IsLower(first));

        return (row[0] == "" || CellText.IsWord(row[0])) && below.Length >= 3 && IsRare(below, other => Form(other) == Form(row));
    }

    /// <summary>True for years, for whole numbers above decimals, and for ordered numbers, such as levels, above unordered ones.</summary>
    private static bool AreOdd(DataRecord row, DataRecord[] below)
    {
        static bool IsOrdered(DataRecord one) =>
            IsMonotone([.. one.Cells.Select(cell => Numbers.TryParse(cell.Replace(',', '.'), out double x) ? x : 0).Skip(1)]);

        bool isWholeAboveDecimals = !WholeNumbers(row).Any(double.IsNaN) && IsRare(below, other => !WholeNumbers(other).Any(double.IsNaN));
        return WholeNumbers(row).All(IsYear) || isWholeAboveDecimals || (IsOrdered(row) && IsRare(below, IsOrdered));
    }
}
