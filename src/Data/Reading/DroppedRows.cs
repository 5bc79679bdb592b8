using Tailsim.Data.Layout;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Reading;

/// <summary>A run of missing rows: the number of used values before it, and its length.</summary>
internal readonly record struct Gap(int Before, int Count);

/// <summary>Records the rows that have no value: why they were dropped, and where they leave gaps in the series.</summary>
internal sealed class DroppedRows(DataTable table, SkippedLines skipped)
{
    public const string Empty = "an empty cell, NA, NaN or an error in a used column";
    private const string Text = "text and no value";

    private readonly List<Gap> gaps = [];

    // In a table of one column, an empty cell is an empty line. That does not hold if the file has one after every row.
    private readonly bool emptyLinesAreRows =
        table.Layout.Rows.All(row => row.Filled == 1)
        && table.Layout.Names.Count(name => name != "") <= 1
        && !table.Layout.Rows.Skip(1).All(row => row.FollowsBlank);

    private readonly bool[] holdsWords =
        [.. Enumerable.Range(0, table.Layout.Width).Select(position => table.Layout.Rows.Any(row => CellText.IsWord(row[position])))];

    private int? valuesAboveText;

    public IReadOnlyList<Gap> Gaps => gaps;

    /// <summary>The number of empty lines that were taken for missing values.</summary>
    public int EmptyLines { get; private set; }

    /// <summary>Records the empty lines directly above a row of the table, if they stand for missing values.</summary>
    public void AddEmptyLinesAbove(RowCursor row, int valuesAbove)
    {
        for (int line = row.Line - row.BlanksBefore; emptyLinesAreRows && line < row.Line; line++)
        {
            skipped.Add(line, Empty);
            AddGap(valuesAbove);
            EmptyLines++;
        }
    }

    /// <summary>Records a dropped row. Returns false if it is only a line of text, such as a subheading, which leaves no gap.</summary>
    public bool Add(RowCursor row, string reason, int valuesAbove)
    {
        if (reason == Empty && IsText(row))
        {
            skipped.Add(row.Line, Text);
            valuesAboveText ??= valuesAbove;
            return false;
        }

        skipped.Add(row.Line, reason);
        AddGap(valuesAbove);
        return true;
    }

    public IEnumerable<string> Warnings(int values)
    {
        if (skipped.For(Empty) is { } empty)
        {
            yield return $"dropped {Numbers.Count(empty.Count, "row")} with {Empty}, the first on line {empty.First}";
        }

        if (valuesAboveText < values)
        {
            yield return $"line {skipped.For(Text)!.First} is text, and rows follow it; they were read as part of the same table";
        }
    }

    /// <summary>True for one cell of text. In a column of names, the row must also be short of cells or follow a blank line.</summary>
    private bool IsText(RowCursor row)
    {
        bool mayBeText = !holdsWords[row.Width - 1] || row.Count < table.Layout.Shape.Width || row.FollowsBlank;
        ReadOnlySpan<char> last = row[row.Width - 1];
        return mayBeText && !CellText.IsMissing(last) && row.ToRecord() is { Filled: 1, Words: 1 };
    }

    private void AddGap(int valuesAbove)
    {
        if (gaps is [.., var last] && last.Before == valuesAbove)
        {
            gaps[^1] = last with { Count = last.Count + 1 };
        }
        else
        {
            gaps.Add(new Gap(valuesAbove, 1));
        }
    }
}
