namespace Tailsim.Data.Rows;

/// <summary>The point of a cell at which a column can be aligned.</summary>
internal enum EdgeKind
{
    Start,
    End,
    DecimalMark,
}

internal readonly record struct Edge(EdgeKind Kind, int Offset);

/// <summary>The positions of a row's cells, in a file with spaces between them.</summary>
internal sealed class SpacedLine(DataRecord row)
{
    private readonly List<Range> cells = SpacedRows.Split(row.Text);

    public DataRecord Row => row;

    /// <summary>Two cells with one space between them could be one: "Mill 9", a date with its time, or "1 200".</summary>
    public bool MayHaveSplitCell => Enumerable.Range(1, cells.Count - 1).Any(i => GapBefore(i) == 1 && CouldBeOne(i - 1, i));

    /// <summary>True if the row has this many cells and no tab. A tab's width is unknown, so positions after it mean nothing.</summary>
    public bool HasPlaces(int width) => cells.Count == width && !row.Text.Contains('\t', StringComparison.Ordinal);

    public Range Place(int position) => cells[position];

    public bool Overlaps(int position, Range other) =>
        cells[position].Start.Value < other.End.Value && other.Start.Value < cells[position].End.Value;

    public IEnumerable<Edge> Edges(int position)
    {
        yield return new Edge(EdgeKind.Start, cells[position].Start.Value);
        yield return new Edge(EdgeKind.End, cells[position].End.Value);
        int mark = row.Text.AsSpan(cells[position]).LastIndexOfAny('.', ',');
        if (mark >= 0)
        {
            yield return new Edge(EdgeKind.DecimalMark, cells[position].Start.Value + mark);
        }
    }

    /// <summary>
    /// True if one fixed-width format could give both rows: there, a gap grows only as much as the cells beside it shrink.
    /// </summary>
    public bool CouldShareFormat(SpacedLine other) => HasNoWiderGap(other) && other.HasNoWiderGap(this);

    private bool HasNoWiderGap(SpacedLine other)
    {
        int Shorter(int i) => i < 0 ? 0 : Math.Max(0, other.Length(i) - Length(i));
        return Enumerable.Range(0, cells.Count).All(i => GapBefore(i) - other.GapBefore(i) <= Shorter(i - 1) + Shorter(i));
    }

    private bool CouldBeOne(int left, int right) =>
        !CellText.IsNumber(row[left]) || !CellText.IsNumber(row[right]) || CellText.IsNumber($"{row[left]} {row[right]}");

    private int Length(int position) => cells[position].End.Value - cells[position].Start.Value;

    private int GapBefore(int position) => cells[position].Start.Value - (position == 0 ? 0 : cells[position - 1].End.Value);
}
