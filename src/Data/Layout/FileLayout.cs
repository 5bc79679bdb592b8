using Tailsim.Data.Rows;

namespace Tailsim.Data.Layout;

/// <summary>The table that the first rows of a file hold, if they are split in one way: its header, its units and its first rows.</summary>
internal sealed class FileLayout
{
    private readonly ColumnNames? names;

    /// <summary>The separator is null for a workbook.</summary>
    public FileLayout(Func<RowCursor> open, char? separator, DataOptions options)
    {
        Open = open;
        Separator = separator;
        using RowCursor cursor = open();
        List<DataRecord> head = cursor.ReadHead();
        MayHaveMoreRows = head.Count == RowCursor.MaxHeadRows;
        Start = new HeaderSearch(head, separator, options).Find();
        Preamble = [.. head.Take(Start.Header ?? Start.Next)];
        Header = Start.Header is { } at ? head[at] : null;
        DataRecord[] rest = [.. head.Skip(Start.Next)];
        Units = Header is null ? [] : UnitRows.Among(rest, Shape);
        rest = rest[Units.Length..];
        FirstLine = rest.Length > 0 ? rest[0].Line : (head.LastOrDefault()?.Line ?? 0) + 1;
        IEnumerable<DataRecord> firstTable = rest.TakeWhile((row, i) => i == 0 || row.HasData || !row.FollowsBlank);
        Rows = [.. firstTable.Where(row => row.HasNumber && !Shape.IsComment(row))];
        names = Header is null ? null : ColumnNames.Of(Header, Shape.IsSpaced ? [.. Rows.Where(Shape.Matches)] : Rows, Shape);
        int widest = Shape.IsSpaced ? Shape.Width : Rows.Select(row => row.Width).DefaultIfEmpty().Max();
        Width = Header is null ? widest : Names.Length + (HasRowNames ? 1 : 0);
    }

    public Func<RowCursor> Open { get; }

    public char? Separator { get; }

    public TableStart Start { get; }

    public RowShape Shape => Start.Shape;

    public DataRecord[] Preamble { get; }

    public DataRecord? Header { get; }

    public DataRecord[] Units { get; }

    public int FirstLine { get; }

    /// <summary>The first rows that hold numbers.</summary>
    public DataRecord[] Rows { get; }

    /// <summary>True if <see cref="Rows"/> may be only the start of the table.</summary>
    public bool MayHaveMoreRows { get; }

    public string[] Names => names?.Names ?? Header?.Cells ?? [];

    public bool HasRowNames => names is { HasRowNames: true };

    /// <summary>The number of cells in a full row, its name included.</summary>
    public int Width { get; }

    public bool HeaderFits => names is not null;

    /// <summary>What was decided, in a few words each.</summary>
    public IEnumerable<string> Decisions()
    {
        if (Separator is { } separator && Width > 1)
        {
            yield return $"{Separators.Plural(separator)} between cells";
        }

        yield return Header is null ? "no header" : $"header on line {Header.Line}";
        if (HasRowNames || (Separator is not null && Names is ["", _, ..] && Rows.Any(row => row[0] != "")))
        {
            yield return "row names, which are not counted as a column";
        }
    }
}
