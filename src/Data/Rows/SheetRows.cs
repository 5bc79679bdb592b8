using System.Globalization;
using ExcelDataReader;

namespace Tailsim.Data.Rows;

/// <summary>The rows of one sheet of a workbook. A formula gives the value that was saved with it, and an error nothing.</summary>
internal sealed class SheetRows : RowCursor
{
    private readonly DataSource source;
    private readonly IExcelDataReader reader;
    private readonly string?[] texts;
    private readonly int skip;

    public SheetRows(DataSource source, Sheet sheet, int skip)
    {
        this.source = source;
        this.skip = skip;
        reader = Workbook.Open(source);
        for (int i = 0; i < sheet.Position; i++)
        {
            Workbook.Guard(source, reader.NextResult);
        }

        Count = reader.FieldCount;
        texts = new string?[Count];
    }

    protected override string Text => string.Join(' ', Enumerable.Range(0, Count).Select(TextOf));

    public override double? StoredNumber(int position) =>
        (position < Count ? reader.GetValue(position) : null) switch
        {
            double number => number,
            int whole => whole,
            _ => null,
        };

    public override void Dispose() => reader.Dispose();

    protected override bool Advance()
    {
        Array.Clear(texts);
        while (Workbook.Guard(source, reader.Read))
        {
            Line++;
            if (Line > skip)
            {
                return true;
            }
        }

        return false;
    }

    protected override ReadOnlySpan<char> Cell(int position)
    {
        texts[position] ??= TextOf(position);
        return texts[position];
    }

    private string TextOf(int position) =>
        reader.GetValue(position) switch
        {
            null => "",
            double number => Numbers.Exact(number),
            bool truth => truth ? "TRUE" : "FALSE",
            DateTime date => date.ToString(date == date.Date ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim(),
        };
}
