using Tailsim.Data.Layout;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Reading;

/// <summary>Reads the used cells of a row: whether one is missing, and else their numbers.</summary>
internal sealed class CellReader(DataTable table, UsedColumns columns, DataOptions options, StatusCodes status)
{
    private readonly MissingCodes missing = new(options.Missing);
    private readonly HashSet<string> usedCodes = [];
    private char? mark = options.Decimal;

    /// <summary>The usual reason to drop a row.</summary>
    public string Empty { get; } = $"an empty cell{(table.Layout.Separator is null ? ", an error" : "")} or NA in a used column";

    public bool HasDecimalComma => mark == ',';

    public IEnumerable<string> UnusedCodes => missing.All.Where(code => !CellText.IsMissing(code)).Except(usedCodes);

    /// <summary>Why the row is dropped; null if it has all its cells.</summary>
    public string? ReasonToDrop(RowCursor row)
    {
        foreach (FileColumn column in columns.All)
        {
            if (CellText.IsMissing(row[column.Position]))
            {
                return Empty;
            }

            if (missing.All.Count > 0 && CodeIn(row, column) is { } code)
            {
                usedCodes.Add(code);
                return $"the missing code {code} in {column.Title}";
            }
        }

        return null;
    }

    public bool IsMissing(RowCursor row, FileColumn column) => CellText.IsMissing(row[column.Position]) || CodeIn(row, column) is not null;

    public double Number(RowCursor row, FileColumn column)
    {
        if (TryNumber(row, column) is { } number)
        {
            return number;
        }

        string cell = row[column.Position].ToString();
        throw new InputException($"{table.Name}:{row.Line}: {CellText.Quote(cell)} {NumberFormat.Fault(cell, mark ?? '.')}");
    }

    /// <summary>The row's weight; 1 if there is no column of weights.</summary>
    public double Weight(RowCursor row)
    {
        double value = columns.Weight is null ? 1 : Number(row, columns.Weight);
        if (!options.WeightIsInclusion)
        {
            return value >= 0 ? value : throw Refusal(row, columns.Weight!, "weight", "is below 0; correct it, or remove the row");
        }

        const string Fault = "is outside (0, 1]; correct it, or use --weight if the column holds weights";
        return value is > 0 and <= 1 ? 1 / value : throw Refusal(row, columns.Weight!, "inclusion probability", Fault);
    }

    /// <summary>How many times the row occurs; 1 if there is no column of counts.</summary>
    public double Count(RowCursor row)
    {
        const string Fault = "is not a whole number of 0 or more; correct it, or use --weight if the column holds survey weights";
        double value = columns.Count is null ? 1 : Number(row, columns.Count);
        return value >= 0 && double.IsInteger(value) ? value : throw Refusal(row, columns.Count!, "count", Fault);
    }

    private string? CodeIn(RowCursor row, FileColumn column)
    {
        ReadOnlySpan<char> cell = row[column.Position];
        if (column == columns.Status && status.IsKnown(cell))
        {
            return null;
        }

        return missing.OfText(cell) ?? missing.OfValue(TryNumber(row, column) ?? double.NaN);
    }

    private double? TryNumber(RowCursor row, FileColumn column)
    {
        if (row.StoredNumber(column.Position) is { } stored)
        {
            return double.IsFinite(stored) ? stored + 0.0 : null;
        }

        // Finding the decimal mark can take an extra pass over the file, so it waits for the first cell that needs it.
        ReadOnlySpan<char> cell = row[column.Position];
        if (mark is null && cell.ContainsAny('.', ','))
        {
            mark = DecimalMark.Find(table, columns, options);
        }

        return NumberFormat.TryParse(cell, mark ?? '.');
    }

    private InputException Refusal(RowCursor row, FileColumn column, string what, string fault) =>
        new($"{table.Name}:{row.Line}: the {what} {row[column.Position]} {fault}");
}
