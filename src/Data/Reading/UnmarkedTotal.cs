namespace Tailsim.Data.Reading;

/// <summary>Notices a value that is the sum of the others, in a row that does not say so.</summary>
internal sealed class UnmarkedTotal
{
    private const int MinTerms = 5;

    // The relative tolerance for a total in the first or last row. It may be rounded, or be the sum of unrounded values.
    private const double RoundingAtEnds = 5e-4;

    // Inside a table a sum can match by chance, so it must be exact and must not be a small whole number.
    private const double RoundingInside = 1e-6;
    private const double MinWhole = 1000;

    private Entry largest;
    private Entry? subtotal;
    private Entry last;
    private double sum;
    private double droppedSum;
    private int terms;

    /// <summary>True if the last value is the sum of those above it, with or without the rows that were dropped.</summary>
    public bool IsLast =>
        IsSum(last.Value, sum - last.Value, RoundingAtEnds) || IsSum(last.Value, sum - last.Value + droppedSum, RoundingAtEnds);

    /// <summary>Adds the value of a row that was dropped for another cell. A spreadsheet's total includes it.</summary>
    public void SeeDropped(double value) => droppedSum += value;

    public void See(double value, int line, int rowsAbove)
    {
        last = new Entry(value, line, rowsAbove);
        largest = Math.Abs(value) > Math.Abs(largest.Value) ? last : largest;
        if (subtotal is null && IsSum(value, sum, RoundingInside) && !IsSmallWhole(value))
        {
            subtotal = last;
        }

        sum += value;
        terms += value == 0 ? 0 : 1;
    }

    /// <summary>A warning that starts with the line's number; null if no row looks like a total.</summary>
    public string? Warning()
    {
        Entry? below = IsLast ? last : null;
        if ((subtotal ?? below) is { } total)
        {
            return $"{Describe(total, "above")}, or read the rows above it with --rows {total.RowsAbove}";
        }

        bool isFirst = largest.RowsAbove == 0;
        bool isTotal = IsSum(largest.Value, sum - largest.Value, isFirst ? RoundingAtEnds : RoundingInside);
        return isTotal && (isFirst || !IsSmallWhole(largest.Value)) ? Describe(largest, isFirst ? "below" : "around") : null;
    }

    private static bool IsSmallWhole(double value) => double.IsInteger(value) && Math.Abs(value) < MinWhole;

    private static string Describe(Entry total, string side) =>
        $"{total.Line}: {Numbers.Exact(total.Value)} is the sum of the values {side} it, and was read as one of them; "
        + "if it is a total, remove it";

    private bool IsSum(double value, double others, double tolerance) =>
        terms > MinTerms && Math.Abs(value - others) < tolerance * Math.Abs(value);

    private readonly record struct Entry(double Value, int Line, int RowsAbove);
}
