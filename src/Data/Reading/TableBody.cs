using Tailsim.Data.Layout;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Reading;

/// <summary>Reads the rows of a table to its end. It skips comments, and refuses a row whose cells do not match the columns.</summary>
internal sealed class TableBody(DataTable table, UsedColumns columns, DataOptions options, SkippedLines skipped) : IDisposable
{
    private readonly FileLayout layout = table.Layout;
    private readonly FileColumn values = columns.Values;
    private readonly TableEnd end = new(table, columns.Values, skipped);
    private readonly Alignment[] alignments =
        table.Layout.Shape.IsSpaced ? Array.ConvertAll(columns.All, column => new Alignment(table, column)) : [];
    private readonly SummaryRows summaries = new(table);
    private readonly MissingCodes missing = new(options.Missing);

    // The smallest width among the rows that have exactly as many cells as the header.
    private readonly int? narrowestFull = table
        .Layout.Rows.Where(row => table.Layout.Header is not null && row.Cells.Length == table.Layout.Width)
        .Min(row => (int?)row.Width);

    private bool blankSinceValue;

    public RowCursor Row { get; } = table.Layout.Open();

    /// <summary>How many rows have been read.</summary>
    public int Count { get; private set; }

    /// <summary>Where a second table starts, once the end is reached.</summary>
    public int? SecondTable => end.SecondTable;

    /// <summary>The refusal of the current row as a total or the like; null if it is not marked as one.</summary>
    public InputException? AsSummary => summaries.IsInSummary ? summaries.Refusal("row") : null;

    private string Place => $"{table.Name}:{Row.Line}";

    public bool MoveNext()
    {
        while (Row.MoveNext())
        {
            if (Row.Breaks > 0 && !Row.HasStrayQuote && Count != options.Rows)
            {
                RefuseJoinedRows();
            }

            if (Row.Line < layout.FirstLine)
            {
                continue;
            }

            if (Count == options.Rows)
            {
                skipped.Add(Row.Line, "left out by --rows");
                continue;
            }

            blankSinceValue |= Row.FollowsBlank && Count > 0;
            if (Count > 0 && RepeatsNumberedHeader())
            {
                end.SkipRest(Row, Count, blankSinceValue);
            }
            else if (IsPlain() || Examine(Row.ToRecord()))
            {
                foreach (Alignment alignment in alignments)
                {
                    alignment.Check((SpacedRows)Row);
                }

                summaries.See(Row, Count, blankSinceValue);
                blankSinceValue &= Row[values.Position].IsEmpty;
                Count++;
                return true;
            }
        }

        if (options.Rows is null)
        {
            summaries.RefuseAtEnd();
        }

        return false;
    }

    public void Dispose() => Row.Dispose();

    /// <summary>A quick test for an ordinary row, which nearly every row passes. Other rows go to <see cref="Examine"/>.</summary>
    private bool IsPlain() =>
        Fits()
        && !Row.HasStrayQuote
        && !Row[0].StartsWith('#')
        && Row[values.Position] is [>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..];

    /// <summary>True where a header such as "site,2021" comes again, as in joined files. A lone number must follow a blank line.</summary>
    private bool RepeatsNumberedHeader() =>
        layout.Header is { HasNumber: true } header
        && Row.Width == header.Width
        && Row[Row.Width - 1].SequenceEqual(header[Row.Width - 1])
        && (header.Filled > 1 || Row.FollowsBlank)
        && end.RepeatsHeader(Row.ToRecord());

    private bool Fits() => layout.Shape.IsSpaced ? Row.Count == layout.Width : Row.Width <= layout.Width && !IsShifted();

    /// <summary>True if a separator inside a cell seems to have shifted the later cells right, leaving an extra empty cell.</summary>
    private bool IsShifted() => Row.Count > layout.Width && Row.Width > narrowestFull;

    /// <summary>True if the line is a row of the table. If it starts a footer or another table, the rest of the file is skipped.</summary>
    private bool Examine(DataRecord record)
    {
        if (record.HasStrayQuote)
        {
            throw new InputException(
                $"{Place}: a quote opens here and does not enclose its cell; remove it, or put the cell in quotes and double the one inside"
            );
        }

        end.RefuseOmission(record);
        if (layout.Shape.IsComment(record) || (UnitRows.IsRule(record) && !missing.HasText(record[values.Position])))
        {
            skipped.Add(record.Line, record.StartsWithHash ? "a comment" : "a ruled line");
            blankSinceValue |= !record.StartsWithHash;
            return false;
        }

        string value = record[values.Position];
        if (Fits() && (CellText.IsNumber(value) || CellText.IsMissing(value) || missing.HasText(value)))
        {
            return true;
        }

        if (end.IsText(record, blankSinceValue) && Count > 0)
        {
            end.SkipRest(Row, Count, blankSinceValue);
            return false;
        }

        return Fits() ? true : throw WrongCellCount();
    }

    /// <summary>Two stray quotes, such as ditto marks, make one well-formed cell of the rows between them.</summary>
    private void RefuseJoinedRows()
    {
        bool IsRowWithValue(string[] cells) =>
            cells.Length >= Math.Max(layout.Shape.Width, values.Position + 1)
            && cells.Length <= Math.Max(layout.Width, Row.Count)
            && CellText.IsNumber(cells[values.Position].Trim());
        string[] lines = Row.ToRecord().Text.Split('\n', '\r');
        int written = lines.Select(line => line.Split(layout.Separator!.Value)).Count(IsRowWithValue);
        if (written > (CellText.IsNumber(Row[values.Position]) ? 1 : 0))
        {
            throw new InputException(
                $"{Place}: a quote opens here and closes on line {Row.Line + Row.Breaks}, so lines that look like rows would be read as "
                    + "one cell; remove stray quotes, such as ditto marks and inch signs, or if it is one cell, remove its line breaks"
            );
        }
    }

    private InputException WrongCellCount()
    {
        int cells = Row.Width > layout.Width ? Row.Width : Row.Count;
        string counts = $"{Place}: this row has {Numbers.Count(cells, "cell")}, and the file has {Numbers.Count(layout.Width, "column")}";
        string ends =
            Count > 0 ? $"If the table ends above it, add --rows {Count}" : $"If the table starts here, add --skip {Row.Line - 1}";
        string advice = layout.Separator switch
        {
            ' ' =>
                "spaces do not show which cell is missing, so write NA in each gap, and put quotes around cells that hold a space",
            null => "give each column a name",
            _ => "put quotes around cells that hold the separator, as a decimal comma does, or name another with --separator",
        };
        return new InputException($"{counts}; {advice}. {ends}");
    }
}
