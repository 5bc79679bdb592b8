using System.Text.RegularExpressions;
using Tailsim.Data.Layout;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Reading;

/// <summary>Refuses totals, means and notes that have a number where the values are, and so would be read as observations.</summary>
internal sealed partial class SummaryRows(DataTable table)
{
    private readonly FileLayout layout = table.Layout;
    private readonly Dictionary<string, bool> isUsualWord = [];

    // The first summary row since the last ordinary row.
    private (int Line, string Word, int RowsAbove)? trailing;

    /// <summary>True if the last row that was seen is marked as a summary, or follows one.</summary>
    public bool IsInSummary => trailing is not null;

    public void See(RowCursor row, int rowsAbove, bool followsBlank)
    {
        if (Mark(row, followsBlank) is not { } word)
        {
            // Only a row with a number shows that the table continues. A note under a total does not.
            trailing = trailing is not null && row.ToRecord().HasNumber ? null : trailing;
            return;
        }

        trailing ??= (row.Line, word, rowsAbove);
        if (layout.Shape.StartsWithData && row[0].SequenceEqual(word) && Total().IsMatch(word))
        {
            throw Refusal("row");
        }
    }

    public void RefuseAtEnd()
    {
        if (trailing is not null)
        {
            throw Refusal("last row");
        }
    }

    private string? Mark(RowCursor row, bool followsBlank)
    {
        for (int i = 0; i < row.Width; i++)
        {
            if (row[i] is [var first, ..] cell && char.IsLetter(first) && IsMark(cell, i, followsBlank || trailing is not null))
            {
                return row.ToRecord().HasNumber ? cell.ToString() : null;
            }
        }

        return null;
    }

    private bool IsMark(ReadOnlySpan<char> cell, int position, bool isSeparated)
    {
        if (position == 0 && layout.Shape.StartsWithData && !CellText.IsMissing(cell))
        {
            return isSeparated || cell[^1] == ':' || Total().IsMatch(cell) || Statistic().IsMatch(cell);
        }

        return (Total().IsMatch(cell) || (isSeparated && Statistic().IsMatch(cell))) && !IsUsual(cell.ToString());
    }

    /// <summary>True if several rows have the word, as when "Total" is one of a column's categories.</summary>
    private bool IsUsual(string word)
    {
        if (!isUsualWord.TryGetValue(word, out bool isUsual))
        {
            isUsual = layout.Rows.Count(row => row.Cells.Contains(word)) > 1;
            isUsualWord.Add(word, isUsual);
        }

        return isUsual;
    }

    public InputException Refusal(string what)
    {
        (int line, string word, int rowsAbove) = trailing!.Value;
        return new InputException(
            $"{table.Name}:{line}: this {what}, marked {CellText.Quote(word)}, looks like a summary and not an observation; "
                + $"remove it, read the rows above it with --rows {rowsAbove}, or rename that cell"
        );
    }

    [GeneratedRegex(@"^((grand |sub-?)?totals?|sum|summe|gesamt|mean|average):?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Total();

    [GeneratedRegex(
        @"^(median|(max|min)(imum)?|avg|sd|std|stdev|count|n|all)[.:]?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Statistic();
}
