namespace Tailsim.Data.Rows;

/// <summary>Rows whose cells are separated by runs of spaces and tabs.</summary>
/// <param name="source">The file.</param>
/// <param name="skip">The number of lines to skip.</param>
/// <param name="singleSpacedWidth">For a table with exactly one space between cells, its width: only there can a cell be empty.</param>
internal sealed class SpacedRows(DataSource source, int skip, int? singleSpacedWidth) : RowCursor
{
    private readonly TextReader text = source.OpenText(skip);
    private readonly List<Range> cells = [];
    private string line = "";
    private int linesRead = skip;

    public bool HasRunOfSpaces => line.Contains("  ", StringComparison.Ordinal);

    protected override string Text => line;

    /// <summary>The positions of a line's cells. With keepEmpty, two neighbouring spaces have an empty cell between them.</summary>
    public static List<Range> Split(string line, bool keepEmpty = false)
    {
        List<Range> cells = [];
        Split(line, keepEmpty, cells);
        return cells;
    }

    public Range Place(int position) => cells[position];

    public override void Dispose() => text.Dispose();

    protected override bool Advance()
    {
        if (text.ReadLine() is not { } next)
        {
            return false;
        }

        line = next;
        linesRead++;
        Line = linesRead;
        Split(line, keepEmpty: false, cells);
        if (cells.Count < singleSpacedWidth && Split(line, keepEmpty: true).Count == singleSpacedWidth)
        {
            Split(line, keepEmpty: true, cells);
        }

        Count = cells.Count;
        return true;
    }

    protected override ReadOnlySpan<char> Cell(int position) => Unquote(line.AsSpan(cells[position]).Trim());

    private static void Split(string line, bool keepEmpty, List<Range> cells)
    {
        cells.Clear();
        int start = 0;
        while (start <= line.Length)
        {
            int end = EndOfCell(line, start);
            if (end > start || keepEmpty)
            {
                cells.Add(start..end);
            }

            start = end + 1;
        }
    }

    /// <summary>True for a space or a tab. A no-break space, as web pages use, counts too, unless it separates thousands.</summary>
    private static bool IsSpace(string line, int i) =>
        line[i] is ' ' or '\t'
        || (line[i] == '\u00A0' && !(i > 0 && i + 1 < line.Length && char.IsAsciiDigit(line[i - 1]) && char.IsAsciiDigit(line[i + 1])));

    /// <summary>Spaces inside quotes belong to the cell. A quote that is never closed, such as a ditto mark, is only text.</summary>
    private static int EndOfCell(string line, int start)
    {
        bool startsQuoted = start < line.Length && line[start] == '"' && line.AsSpan(start + 1).Contains('"');
        bool isInQuotes = false;
        for (int i = start; i < line.Length; i++)
        {
            isInQuotes ^= startsQuoted && line[i] == '"';
            if (!isInQuotes && IsSpace(line, i))
            {
                return i;
            }
        }

        return line.Length;
    }
}
