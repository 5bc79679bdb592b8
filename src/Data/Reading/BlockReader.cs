using System.Text.RegularExpressions;
using Tailsim.Data.Layout;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Reading;

/// <summary>The blocks that the column of --block makes, numbered from 0 in the order of their first rows.</summary>
/// <param name="OfValue">The block of each used value.</param>
/// <param name="Names">Each block's name: the text in the column, or the year of its dates.</param>
/// <param name="MissingRows">How many of each block's rows were dropped as missing. A block may have no other rows.</param>
internal sealed record BlockColumn(int[] OfValue, string[] Names, int[] MissingRows);

/// <summary>Reads the column of --block. Rows with the same text there form a block, and an ISO date counts as its year.</summary>
internal sealed partial class BlockReader(string name, FileColumn column)
{
    private readonly Dictionary<string, int> blockOfName = [];
    private readonly List<string> names = [];
    private readonly List<int> missingRows = [];
    private readonly GrowingColumn<int> ofValue = new();

    public void AddValues(RowCursor row, int count) => ofValue.Add(BlockOf(row), count);

    public void AddMissing(RowCursor row) => missingRows[BlockOf(row)]++;

    public BlockColumn ToColumn() => new(ofValue.ToArray(), [.. names], [.. missingRows]);

    /// <summary>A warning if the blocks are dates in another form, which the user may expect to count as years; otherwise null.</summary>
    public string? Warning() =>
        names.Count > 0 && OtherDate().IsMatch(names[0])
            ? $"each date in {column.Title}, such as '{names[0]}', is a block of its own; "
                + "for a block per year, write the dates as 2020-12-31, or give --block a column of years"
            : null;

    private static ReadOnlySpan<char> NameOf(ReadOnlySpan<char> cell)
    {
        if (IsoDate().IsMatch(cell))
        {
            return cell[..4];
        }

        // 2020.0 is 2020. Other numbers stay as text, since 2020.1 and 2020.10 may be two months.
        return WholeWithDecimals().IsMatch(cell) ? cell[..cell.IndexOfAny('.', ',')] : cell;
    }

    [GeneratedRegex(@"^[0-9]{4}([-/])(0?[1-9]|1[0-2])\1(0?[1-9]|[12][0-9]|3[01])($|[ T])")]
    private static partial Regex IsoDate();

    [GeneratedRegex(@"^[0-9]+[.,]0+$")]
    private static partial Regex WholeWithDecimals();

    [GeneratedRegex(@"^\w{1,9}[-/. ]+\w{1,9}[-/., ]+[0-9]{2,4}\b|^(1[89]|20)[0-9]{2}(0[1-9]|1[0-2])[0-3][0-9]$")]
    private static partial Regex OtherDate();

    private int BlockOf(RowCursor row)
    {
        ReadOnlySpan<char> key = NameOf(row[column.Position]);
        if (blockOfName.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out int block))
        {
            return block;
        }

        if (names.Count == Limits.DataBlocks)
        {
            throw new InputException(
                $"{name}:{row.Line}: {column.Title} makes over {Numbers.Count(Limits.DataBlocks)} blocks; "
                    + "give --block a column that many rows share, such as the year"
            );
        }

        names.Add(key.ToString());
        missingRows.Add(0);
        blockOfName.Add(names[^1], names.Count - 1);
        return names.Count - 1;
    }
}
