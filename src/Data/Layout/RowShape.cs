using Tailsim.Data.Rows;

namespace Tailsim.Data.Layout;

/// <summary>What the rows of a table usually look like, so that other lines can be distinguished from them.</summary>
/// <param name="Width">The most common width; 0 if no row has a number.</param>
/// <param name="StartsWithData">The first cell is a number or a date, not a word.</param>
/// <param name="IsSpaced">Spaces separate the cells, so a short row does not show which cell it lacks.</param>
internal sealed record RowShape(int Width, bool StartsWithData, bool IsSpaced)
{
    /// <summary>How many of the cells are words, in the median row.</summary>
    public int Words { get; private init; }

    public static RowShape Of(IEnumerable<DataRecord> records, bool isSpaced)
    {
        DataRecord[] numeric = [.. records.Where(record => record.HasNumber)];
        DataRecord[] uncommented = [.. numeric.Where(record => !record.StartsWithHash)];
        IGrouping<int, DataRecord>? usual = (uncommented.Length > 0 ? uncommented : numeric)
            .GroupBy(record => record.Width)
            .MaxBy(same => (same.Count(), same.Key));
        if (usual is null)
        {
            return new RowShape(0, StartsWithData: false, isSpaced);
        }

        bool startsWithData = 2 * usual.Count(record => !CellText.IsWord(record.Label)) > usual.Count();
        int words = usual.Select(record => record.Words).Order().ElementAt(usual.Count() / 2);
        return new RowShape(usual.Key, startsWithData, isSpaced) { Words = words };
    }

    /// <summary>True for a comment line. If rows start with a name, one that starts with "#12" is a row and not a comment.</summary>
    public bool IsComment(DataRecord record)
    {
        bool couldBeRow = !StartsWithData && record.HasNumber && HasRoomFor(record);
        return record.StartsWithHash && (!couldBeRow || record.Label is "#" or ['#', ' ', ..]);
    }

    public bool Matches(DataRecord record)
    {
        bool holdsData = StartsWithData ? record.HasNumber || CellText.IsData(record.Label) : record.HasNumber;
        return holdsData && HasRoomFor(record) && !IsComment(record) && !(StartsWithData && CellText.IsWord(record.Label));
    }

    /// <summary>In aligned text, a line belongs to the table if one of its numbers lines up with one of a row's.</summary>
    public bool LinesUp(DataRecord line, DataRecord row)
    {
        static IEnumerable<Range> NumbersIn(DataRecord one) => SpacedRows.Split(one.Text).Where(cell => CellText.IsNumber(one.Text[cell]));
        return IsSpaced
            && line is { HasRunOfSpaces: true, StartsWithHash: false }
            && NumbersIn(line).Any(cell => NumbersIn(row).Any(other => cell.Start.Equals(other.Start) || cell.End.Equals(other.End)));
    }

    private bool HasRoomFor(DataRecord record) => IsSpaced ? record.Width == Width : 2 * record.Width > Width;
}
