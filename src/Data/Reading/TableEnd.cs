using System.Text.RegularExpressions;
using Tailsim.Data.Layout;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Reading;

/// <summary>Handles text in a table. A footer or a second table is skipped, and text in the middle of the rows is refused.</summary>
internal sealed partial class TableEnd(DataTable table, FileColumn values, SkippedLines skipped)
{
    private readonly FileLayout layout = table.Layout;

    /// <summary>The line on which a second table starts.</summary>
    public int? SecondTable { get; private set; }

    /// <summary>Whether a line that cannot be read is text, and not a row with a fault.</summary>
    public bool IsText(DataRecord record, bool followsBlank)
    {
        bool startsWithData = layout.Shape.StartsWithData;
        bool widthDiffers = record.Width != layout.Width;
        if (!CellText.IsWord(record.Label))
        {
            return RowCount().IsMatch(record.Text);
        }

        if (record.HasData)
        {
            bool couldBeRow = layout.Rows.Where(layout.Shape.Matches).Any(row => layout.Shape.LinesUp(record, row));
            return widthDiffers && (followsBlank || (startsWithData && !couldBeRow));
        }

        bool isSentence = record.Width == 1 && record.Label.Contains(' ', StringComparison.Ordinal);
        return followsBlank || widthDiffers || isSentence || (startsWithData && layout.Width > 1) || RepeatsHeader(record);
    }

    /// <summary>Refuses a table that R or pandas printed with some rows left out.</summary>
    public void RefuseOmission(DataRecord record)
    {
        if (Omission().IsMatch(record.Text))
        {
            throw new InputException(
                $"{table.Name}:{record.Line}: {record.Quoted} says that rows were left out when this was printed; "
                    + "save the whole table as CSV"
            );
        }
    }

    /// <summary>Skips from the cursor's row, which is text, to the end of the file. Refuses if more rows of the table follow.</summary>
    public void SkipRest(RowCursor cursor, int rowsAbove, bool followsBlank)
    {
        DataRecord first = cursor.ToRecord();
        List<int> lines = [];
        bool hasHeader = false;
        int rowsBelow = 0;
        do
        {
            lines.Add(cursor.Line);
            DataRecord record = cursor.ToRecord();
            RefuseOmission(record);
            hasHeader |= rowsBelow == 0 && (followsBlank || record.FollowsBlank) && IsHeader(record);
            rowsBelow += IsLikeRow(record) ? 1 : 0;
            if ((rowsBelow > 0 && !hasHeader) || record.HasStrayQuote)
            {
                throw Interruption(first, rowsAbove);
            }
        } while (cursor.MoveNext());

        // Unless the user named its column, a short table above a long one may be only notes on it.
        if (!layout.Start.IsNamed && rowsBelow > rowsAbove)
        {
            throw Interruption(first, rowsAbove);
        }

        SecondTable = rowsBelow > 0 ? first.Line : null;
        string reason = $"{(rowsBelow > 0 ? "a second table" : "below the table")}, from {first.Quoted}";
        lines.ForEach(line => skipped.Add(line, reason));
    }

    public bool RepeatsHeader(DataRecord record) =>
        record.HasData
            ? layout.Header is { } header && record.Cells.Take(record.Width).SequenceEqual(header.Cells.Take(header.Width))
            : record.Cells.Any(cell => cell != "" && layout.Names.Contains(cell));

    private bool IsLikeRow(DataRecord record) =>
        layout.Shape.Matches(record) && CellText.IsData(record[values.Position]) && !RepeatsHeader(record);

    private bool IsHeader(DataRecord record) =>
        RepeatsHeader(record) || (!record.HasData && record.Width > 1 && layout.Shape.StartsWithData);

    private InputException Interruption(DataRecord text, int rowsAbove)
    {
        string value = text[values.Position];
        bool mayBeCode = text.Width == layout.Width && value != "" && !RepeatsHeader(text);
        return new InputException(
            $"{table.Name}:{text.Line}: {text.Quoted} is not a number or a row of the table, and more rows follow; remove it, "
                + $"or read those above it with --rows {rowsAbove}, or those below with --skip {text.Line - 1}"
                + (mayBeCode ? $". If it stands for a missing value, add --missing {Shell.Join([value])}" : "")
        );
    }

    [GeneratedRegex(@"^\s*[(\[]?[0-9]+ (rows?|records?)\b")]
    private static partial Regex RowCount();

    [GeneratedRegex(@"\[ reached .*omitted|^# .* more rows?\b|^\.\.\.? +\.\.\.( |$)")]
    private static partial Regex Omission();
}
