namespace Tailsim.Data.Rows;

/// <summary>What the cells of a column may be aligned by.</summary>
internal enum EdgeKind
{
    Start,
    End,
    DecimalMark,
}

internal readonly record struct Edge(EdgeKind Kind, int Offset);

/// <summary>Where the cells of a row stand, in a file with spaces between them.</summary>
internal sealed class SpacedLine(DataRecord row)
{
    private readonly List<Range> cells = SpacedRows.Split(row.Text);

    public DataRecord Row => row;

    /// <summary>Two cells with one space between them could be one: "Mill 9", a date with its time, or "1 200".</summary>
    public bool MayHaveSplitCell => Enumerable.Range(1, cells.Count - 1).Any(i => GapBefore(i) == 1 && CouldBeOne(i - 1, i));

    /// <summary>It has so many cells, and no tab, whose width is not known.</summary>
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

    /// <summary>In rows of one format, even where a long cell pushes the rest, a gap grows only as the cells beside it shrink.</summary>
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
