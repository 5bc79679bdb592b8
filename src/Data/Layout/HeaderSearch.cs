using Tailsim.Data.Rows;

namespace Tailsim.Data.Layout;

/// <summary>Why the start of a table is not certain.</summary>
internal enum StartDoubt
{
    None,

    /// <summary>The first row starts with a word, where the others start with a number or a date.</summary>
    StartsWithWord,

    /// <summary>The numbers in the first row look like the names of columns.</summary>
    NumberedNames,

    /// <summary>Above the table, and separated from it by text, are a few other rows of numbers.</summary>
    RowsAbove,
}

/// <summary>Where a table starts among the first rows of a file.</summary>
/// <param name="Header">The position of its header; null if it has none.</param>
/// <param name="Next">The position of what follows the header, or of the first row.</param>
/// <param name="Shape">What the table's rows look like.</param>
internal sealed record TableStart(int? Header, int Next, RowShape Shape)
{
    /// <summary>The header holds the names that the user gave.</summary>
    public bool IsNamed { get; init; }

    public StartDoubt Doubt { get; init; }
}

/// <summary>Finds the header: by the names that the user gave, or else above the first row of numbers.</summary>
internal sealed class HeaderSearch(List<DataRecord> head, char? separator, DataOptions options)
{
    // This many similar rows make a table. Fewer could be notes above a table.
    private const int MinRows = 3;
    private const int UsualWidest = 100;

    private bool IsSpaced => separator == ' ';

    public TableStart Find()
    {
        if (options.HasHeader != false && ByName() is { } named)
        {
            return named;
        }

        TableStart start = ByShape();
        int first = head.FindIndex(start.Next, record => record.HasNumber && !start.Shape.IsComment(record));
        if (first < 0 || start.Doubt == StartDoubt.RowsAbove)
        {
            return start;
        }

        // Titles with a number can look like the first rows, and a header of years then follows them.
        if (options.HasHeader == true && start.Header is null && head[first].Words > 0)
        {
            int years = head.FindIndex(first, Math.Min(MinRows + 1, head.Count - first), NumberedNames.IsSeriesOfYears);
            first = Math.Max(first, years);
        }

        bool mayBeNames = MayBeNames(first, start);
        return options.HasHeader switch
        {
            true when mayBeNames || start.Header is not { } found || IsPaddedTitle(head[found], start.Shape) =>
                new TableStart(first, first + 1, RowShape.Of(head.Skip(first + 1), IsSpaced)),
            false => new TableStart(null, start.Header is { } header && head[header].HasNumber ? header : start.Next, start.Shape),
            null when mayBeNames && start.Doubt == StartDoubt.None => start with { Doubt = StartDoubt.NumberedNames },
            _ => start,
        };
    }

    /// <summary>True for a line with one cell, to which a spreadsheet has added empty ones up to the table's width.</summary>
    private static bool IsPaddedTitle(DataRecord line, RowShape shape) =>
        line.Cells.Length > 1 && line.Filled == 1 && line.Width < shape.Width;

    /// <summary>False if there is no header, or it may be a title: it has gaps, or it is a phrase above a single column.</summary>
    private bool NamesEveryColumn(TableStart start)
    {
        // The column of row names needs no name.
        int columns = head.Skip(start.Next).Where(start.Shape.Matches).Take(MinRows).Select(row => row.Filled).DefaultIfEmpty().Max();
        DataRecord? header = start.Header is { } at ? head[at] : null;
        bool mayBeTitle = columns == 1 && header?.Label.Contains(' ', StringComparison.Ordinal) == true;
        return !mayBeTitle && header?.Filled >= (columns > 2 ? columns - 1 : columns);
    }

    private bool MayBeNames(int first, TableStart start)
    {
        IEnumerable<DataRecord> table = head.Skip(first + 1).TakeWhile(record => !record.Cells.SequenceEqual(head[first].Cells));
        DataRecord[] below = [.. table.Where(start.Shape.Matches)];
        return NamesEveryColumn(start) ? NumberedNames.AreYears(head[first], below) : NumberedNames.AreLikely(head[first], below);
    }

    private TableStart? ByName()
    {
        // A number is a position, unless it is large and no row is that wide: then it is a name, such as a year.
        int widest = head.Select(record => record.Width).Append(UsualWidest).Max();
        string[] names = [.. options.Columns.Where(column => !(ColumnSearch.Number(column) <= widest))];
        bool Names(DataRecord record) =>
            names.All(name => ColumnNames.Candidates(record, IsSpaced).Any(cell => CellText.SameName(cell, name)));
        List<int> naming = names.Length == 0 ? [] : [.. Enumerable.Range(0, head.Count).Where(i => Names(head[i]))];
        if (naming.Count == 0)
        {
            return null;
        }

        // A title or a comment may repeat a column's name. It fits the rows less well than the header, or is above it.
        int last = naming.FirstOrDefault(i => RowsAfter(i, naming).Length >= MinRows, naming[^1]);
        RowShape shape = RowShape.Of(RowsAfter(last, naming), IsSpaced);
        bool HasRows(int i) => RowsAfter(i, naming) is [var first, ..] && shape.Matches(first) && first.Words <= shape.Words;
        bool IsPlain(int i) => HasRows(i) && !head[i].StartsWithHash;
        int header = naming
            .Where(i => i <= last)
            .MaxBy(i => (Fits(head[i], shape), IsPlain(i), IsSpaced ? 0 : head[i].Width, HasRows(i), HasRows(i) ? -i : i));
        return new TableStart(header, header + 1, RowShape.Of(RowsAfter(header, naming), IsSpaced)) { IsNamed = true };
    }

    /// <summary>The first run of rows with numbers under a possible header, and above the next.</summary>
    private DataRecord[] RowsAfter(int header, List<int> naming)
    {
        int end = naming.FirstOrDefault(i => i > header, head.Count);
        IEnumerable<DataRecord> rows = head.Take((header + 1)..end).SkipWhile(record => !record.HasNumber);
        return [.. rows.TakeWhile(record => record.HasData || !record.FollowsBlank).Where(record => record.HasNumber)];
    }

    private TableStart ByShape()
    {
        RowShape shape = RowShape.Of(head, IsSpaced);
        int first = head.FindIndex(shape.Matches);
        if (first < 0)
        {
            return head.Count == 0 ? new TableStart(null, 0, shape) : new TableStart(0, 1, shape);
        }

        // The most common rows may be those of a second table.
        int earlier = Enumerable.Range(0, first).FirstOrDefault(IsHeaderOfRows, -1);
        if (earlier >= 0)
        {
            return new TableStart(earlier, earlier + 1, RowShape.Of(head.GetRange(earlier + 1, MinRows), IsSpaced));
        }

        while (
            first > 0 && !head[first].FollowsBlank && (CouldBeRow(head[first - 1], shape) || shape.LinesUp(head[first - 1], head[first]))
        )
        {
            first--;
        }

        if (AfterOtherRows(first, shape) is { } later)
        {
            int? laterHeader = HeaderAbove(later, shape) is { } at && head[at].Width >= shape.Width ? at : null;
            return new TableStart(laterHeader, laterHeader + 1 ?? later, shape) { Doubt = StartDoubt.RowsAbove };
        }

        if (NumbersItsColumns(first))
        {
            return new TableStart(first, first + 1, shape);
        }

        int? header = HeaderAbove(first, shape);
        bool startsOddly = shape.StartsWithData && CellText.IsWord(head[first].Label) && !IsMissingCode(head[first].Label);
        StartDoubt doubt = header is null && startsOddly && shape.Width > 1 ? StartDoubt.StartsWithWord : StartDoubt.None;
        return new TableStart(header, header + 1 ?? first, shape) { Doubt = doubt };
    }

    /// <summary>
    /// The first row of the main table, if the rows from <paramref name="first"/> on are only a list above it: they have another width,
    /// no header that fits the table, and text between them and it. Otherwise null.
    /// </summary>
    private int? AfterOtherRows(int first, RowShape shape)
    {
        int main = head.FindIndex(first, record => record.Width == shape.Width && shape.Matches(record));
        bool IsText(DataRecord record) => !record.HasData && !record.HasNumber && !shape.IsComment(record) && !UnitRows.IsRule(record);
        bool hasHeader = HeaderAbove(first, shape) is { } header && head[header].Width >= shape.Width;
        return main > first && !hasHeader && head.Take(first..main).Any(IsText) ? main : null;
    }

    private int? HeaderAbove(int first, RowShape shape)
    {
        int at = first - 1;
        while (at > 0 && !head[at].FollowsBlank && UnitRows.IsUnitRow(head[at], head[at - 1]))
        {
            at--;
        }

        if (at < 0)
        {
            return null;
        }

        // If rows have more commas than the line above, these may be decimal commas. That line is then a header and not a title.
        DataRecord above = head[at];
        bool mayHoldDecimals = separator == ',' && head.Skip(first).Any(row => row.Width > 1 && CellText.IsNumber(row.Text.Trim()));
        bool mayBeTitle = IsSpaced || above.StartsWithHash || (above.Width == 1 && !mayHoldDecimals);
        bool fits = ColumnNames.Of(above, [.. head.Skip(first).Where(shape.Matches)], shape) is not null;
        bool isTitle = !fits || (IsSpaced && above.HasNumber) || (above.Width == 1 && above.StartsWithHash);
        return mayBeTitle && isTitle ? null : at;
    }

    private bool Fits(DataRecord header, RowShape shape) =>
        IsSpaced
        && ColumnNames.Of(header, [.. head.Where(row => row.Line > header.Line && shape.Matches(row)).Take(MinRows)], shape) is not null;

    private bool IsHeaderOfRows(int i) =>
        head[i] is { Width: > 1, HasData: false, StartsWithHash: false }
        && head.Skip(i + 1).Take(MinRows).Count(row => row.HasNumber && row.Width == head[i].Width && !row.StartsWithHash) == MinRows;

    /// <summary>True if the line may be a faulty first row. That must be refused like any other, and not be skipped as a title.</summary>
    private bool CouldBeRow(DataRecord record, RowShape shape)
    {
        bool lacksCell = IsSpaced && !shape.StartsWithData && record.HasNumber && CellText.IsNumber(record.Cells[^1]);
        bool isLikeRow = record.HasNumber && (record.Width == shape.Width || CellText.IsData(record.Label));
        bool isProse =
            CellText.IsWord(record.Label) && record.Cells.Count(cell => CellText.IsWord(cell) && !IsMissingCode(cell)) > shape.Words + 1;
        bool holdsCode = record.Width == shape.Width && record.Cells.Any(IsMissingCode) && record.Words <= shape.Words + 1;
        return !shape.IsComment(record) && !isProse && (isLikeRow || lacksCell || holdsCode);
    }

    /// <summary>The header that pandas writes for columns without names: ",0,1".</summary>
    private bool NumbersItsColumns(int i) =>
        head[i].Cells is ["", _, ..] cells
        && cells.Skip(1).SequenceEqual(Enumerable.Range(0, cells.Length - 1).Select(number => Numbers.Whole(number)))
        && head.Skip(i + 1).All(row => row[0] != "");

    private bool IsMissingCode(string cell) => options.Missing.Contains(cell, StringComparer.OrdinalIgnoreCase);
}
