using Tailsim.Data.Layout;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Reading;

/// <summary>Reads the used cells of a row: whether one is missing, and else their numbers.</summary>
internal sealed class CellReader(DataTable table, UsedColumns columns, DataOptions options, StatusCodes status)
{
    private readonly MissingCodes missing = new(options.Missing);
    private readonly HashSet<string> usedCodes = [];
    private readonly Dictionary<FileColumn, (string Sign, int Line)> currencies = [];
    private char? mark = options.Decimal;

    public bool HasDecimalComma => mark == ',';

    private string SeparatorHint =>
        table.Layout.Separator is { } separator ? $", and that {Separators.Plural(separator)} separate the cells (see --separator)" : "";

    public IEnumerable<string> UnusedCodes => missing.All.Where(code => !CellText.IsMissing(code)).Except(usedCodes);

    /// <summary>Why the row is dropped; null if it has all its cells.</summary>
    public string? ReasonToDrop(RowCursor row)
    {
        foreach (FileColumn column in columns.All)
        {
            if (CellText.IsMissing(row[column.Position]))
            {
                return DroppedRows.Empty;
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
            CheckCurrency(row, column);
            return number;
        }

        string cell = row[column.Position].ToString();
        string fault = CellText.IsWord(cell) && HoldsOnlyText(column)
            ? $"is not a number, nor is anything else in {column.Title}; check the column{SeparatorHint}{table.OtherSheets}"
            : NumberFormat.Fault(cell, mark ?? '.');
        throw new InputException($"{table.Name}:{row.Line}: {CellText.Quote(cell)} {fault}");
    }

    /// <summary>The cell's number; null if it is missing or has none.</summary>
    public double? NumberOrNull(RowCursor row, FileColumn column) => IsMissing(row, column) ? null : TryNumber(row, column);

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

    /// <summary>False for a long file, whose first rows may all be missing.</summary>
    private bool HoldsOnlyText(FileColumn column) =>
        table.Layout is { MayHaveMoreRows: false } layout && !layout.Rows.Any(row => CellText.IsData(row[column.Position]));

    /// <summary>Refuses a column that mixes currencies, whose amounts cannot be compared.</summary>
    private void CheckCurrency(RowCursor row, FileColumn column)
    {
        ReadOnlySpan<char> cell = row[column.Position];
        if ((char.IsAsciiDigit(cell[0]) && char.IsAsciiDigit(cell[^1])) || Money.Of(cell) is not { } money)
        {
            return;
        }

        currencies.TryAdd(column, (money.Currency, row.Line));
        (string sign, int line) = currencies[column];
        if (sign != money.Currency)
        {
            throw new InputException(
                $"{table.Name}:{row.Line}: {CellText.Quote(cell)} is in {money.Currency}, and line {line} is in {sign}; "
                    + "convert the amounts to one currency"
            );
        }
    }

    private string? CodeIn(RowCursor row, FileColumn column)
    {
        ReadOnlySpan<char> cell = row[column.Position];

        // A code such as 0 or 999 is meant for the values, and may also be a status or the number of a block.
        if ((column == columns.Status && status.IsKnown(cell)) || (column == columns.Block && cell is [>= '0' and <= '9', ..]))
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
