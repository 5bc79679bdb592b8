using System.Globalization;
using ExcelDataReader;

namespace Tailsim.Data.Rows;

/// <summary>The rows of one sheet of a workbook. A formula gives the value or the error that was saved with it.</summary>
internal sealed class SheetRows : RowCursor
{
    // The library fills in every row to the widest so far, so a few stray cells far from the table can cost billions of empty ones.
    private const long MaxEmptyCells = 200_000_000;

    // Every row gets the sheet's width up to this many columns, and beyond that only the width of the rows so far.
    private const int MaxPaddedWidth = 256;

    private readonly DataSource source;
    private readonly Sheet sheet;
    private readonly IExcelDataReader reader;
    private readonly string?[] texts;
    private readonly int skip;
    private int filled;
    private long emptyCells;

    public SheetRows(DataSource source, Sheet sheet, int skip)
    {
        this.source = source;
        this.sheet = sheet;
        this.skip = skip;

        // In a single pass the rows are only as wide as the cells so far, but cells with a format and no value count too.
        reader = Workbook.Open(source, new ExcelReaderConfiguration { SinglePassMode = sheet.Width > MaxPaddedWidth });
        for (int i = 0; i < sheet.Position; i++)
        {
            Workbook.Guard(source, reader.NextResult);
        }

        texts = new string?[sheet.Width];
    }

    protected override string Text => string.Join(' ', Enumerable.Range(0, Count).Select(position => Cell(position).ToString()));

    public override double? StoredNumber(int position) =>
        (position < filled ? reader.GetValue(position) : null) switch
        {
            double number => number,
            int whole => whole,
            _ => null,
        };

    public override void Dispose() => reader.Dispose();

    protected override bool Advance()
    {
        Array.Clear(texts, 0, filled);
        while (Workbook.Guard(source, reader.Read))
        {
            Line++;
            FindLastCell();
            if (Line > skip)
            {
                Count = filled == 0 ? 0 : Math.Max(reader.FieldCount, Math.Min(sheet.Width, MaxPaddedWidth));
                return true;
            }
        }

        return false;
    }

    protected override ReadOnlySpan<char> Cell(int position)
    {
        if (position >= filled)
        {
            return [];
        }

        texts[position] ??= TextOf(position);
        return texts[position];
    }

    private static string TextOf(CellError error) =>
        error switch
        {
            CellError.NULL => "#NULL!",
            CellError.DIV0 => "#DIV/0!",
            CellError.REF => "#REF!",
            CellError.NAME => "#NAME?",
            CellError.NUM => "#NUM!",
            CellError.NA => "#N/A",
            _ => "#VALUE!",
        };

    private void FindLastCell()
    {
        filled = Math.Min(reader.FieldCount, sheet.Width);
        while (filled > 0 && reader.GetValue(filled - 1) is null && reader.GetCellError(filled - 1) is null)
        {
            filled--;
        }

        emptyCells += reader.FieldCount - filled;
        if (emptyCells > MaxEmptyCells)
        {
            throw new InputException(
                $"{source.Name}[{sheet.Name}]: stray cells make this sheet {Numbers.Count(sheet.Width)} columns wide and almost empty; "
                    + "delete the cells that are far from the table, or copy the table to a new sheet"
            );
        }
    }

    private string TextOf(int position) =>
        reader.GetValue(position) switch
        {
            null => reader.GetCellError(position) is { } error ? TextOf(error) : "",
            double number => Numbers.Exact(number),
            bool truth => truth ? "TRUE" : "FALSE",
            DateTime date => date.ToString(date == date.Date ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim(),
        };
}
