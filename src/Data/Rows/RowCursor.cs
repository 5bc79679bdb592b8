namespace Tailsim.Data.Rows;

/// <summary>Reads once through the rows of a file that are not blank, holding one at a time.</summary>
internal abstract class RowCursor : IDisposable
{
    public const int MaxHeadRows = 1000;

    private const int MaxHeadCharacters = 2_000_000;

    /// <summary>The line on which the row starts, from 1.</summary>
    public int Line { get; protected set; }

    /// <summary>How many line breaks its quoted cells hold.</summary>
    public int Breaks { get; protected set; }

    /// <summary>The number of blank lines directly above the row.</summary>
    public int BlanksBefore { get; private set; }

    public bool FollowsBlank => BlanksBefore > 0;

    /// <summary>The number of cells, not counting empty ones at the end.</summary>
    public int Width { get; private set; }

    /// <summary>The number of cells.</summary>
    public int Count { get; protected set; }

    /// <summary>True if a quote that does not enclose its cell, such as an inch sign, has joined the next lines to this row.</summary>
    public bool HasStrayQuote { get; protected set; }

    /// <summary>The row as it is written.</summary>
    protected abstract string Text { get; }

    /// <summary>A cell, unquoted and trimmed; empty past the row's end.</summary>
    public ReadOnlySpan<char> this[int position] => position < Count ? Cell(position) : [];

    /// <summary>The value of a cell that the file holds as a number and not as text.</summary>
    public virtual double? StoredNumber(int position) => null;

    public bool MoveNext()
    {
        BlanksBefore = 0;
        while (Advance())
        {
            Width = Count;
            while (Width > 0 && Cell(Width - 1).IsEmpty)
            {
                Width--;
            }

            if (Width > 0)
            {
                return true;
            }

            BlanksBefore++;
        }

        return false;
    }

    public DataRecord ToRecord()
    {
        string[] cells = new string[Count];
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = Cell(i).ToString();
        }

        return new DataRecord(Line, cells, Text) { FollowsBlank = FollowsBlank, HasStrayQuote = HasStrayQuote };
    }

    /// <summary>Reads the first rows, from which the layout is detected.</summary>
    public List<DataRecord> ReadHead()
    {
        List<DataRecord> head = [];
        long characters = 0;
        while (head.Count < MaxHeadRows && (characters < MaxHeadCharacters || head.Count < 10) && MoveNext())
        {
            head.Add(ToRecord());
            characters += head[^1].Text.Length;
        }

        return head;
    }

    public abstract void Dispose();

    protected static ReadOnlySpan<char> Unquote(ReadOnlySpan<char> cell)
    {
        if (!IsEnclosed(cell))
        {
            return cell;
        }

        ReadOnlySpan<char> inner = cell[1..^1].Trim();
        return inner.Contains('"') ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : inner;
    }

    /// <summary>In quotes, with every quote inside doubled.</summary>
    protected static bool IsEnclosed(ReadOnlySpan<char> cell) =>
        cell is ['"', .. var inner, '"'] && inner.Count('"') == 2 * inner.Count("\"\"");

    /// <summary>Goes to the next row, blank or not, and sets its line and count.</summary>
    protected abstract bool Advance();

    protected abstract ReadOnlySpan<char> Cell(int position);
}
