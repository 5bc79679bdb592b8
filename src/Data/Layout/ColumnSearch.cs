using System.Globalization;

namespace Tailsim.Data.Layout;

/// <summary>A used column: its position among a row's cells, from 0, and what to call it.</summary>
internal sealed record FileColumn(int Position, string Title);

/// <summary>Finds the columns that the user gave by name or by number.</summary>
internal sealed class ColumnSearch(DataTable table)
{
    private const int LongestName = 60;

    private readonly FileLayout layout = table.Layout;

    private string[] Names => layout.Names;

    private int Shift => layout.HasRowNames ? 1 : 0;

    /// <summary>The number of cells before column 1: row names, or the empty columns at the left of a sheet.</summary>
    private int Uncounted
    {
        get
        {
            if (layout.Separator is null)
            {
                return Filled.FirstOrDefault();
            }

            return Names is ["", ..] ? Shift + 1 : Shift;
        }
    }

    /// <summary>The positions that have a name or, without a header, a value.</summary>
    private int[] Filled =>
        layout.Header is null
            ? [.. Enumerable.Range(0, layout.Width).Where(i => layout.Rows.Any(row => row[i] != ""))]
            : [.. Enumerable.Range(Shift, Names.Length).Where(i => NameAt(i) != "")];

    private string HeaderPlace => $"{table.Name}:{layout.Header!.Line}";

    /// <summary>The column's number, if it was given as one; null if it is a name.</summary>
    public static int? Number(string column) =>
        int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    /// <summary>The column of the values. It need not be named if the file has only one column.</summary>
    public FileColumn Values(string? column)
    {
        if (Filled is [var only] && (column is null || (layout.Header is null && Number(column) is null)))
        {
            return At(only);
        }

        if (column is not null)
        {
            return Find(column);
        }

        throw new InputException(
            layout.Header is null
                ? $"{table.Name}: say with --column which column holds the values; there is no header, so {ByNumber()}"
                : $"{HeaderPlace}: say with --column which column holds the values: "
                    + string.Join(", ", Filled.Select(NameAt))
                    + table.OtherSheets
        );
    }

    public FileColumn Find(string column)
    {
        int[] named = Named(column);
        if (named.Length > 1)
        {
            throw new InputException(
                $"{HeaderPlace}: columns {string.Join(" and ", named.Select(NumberAt))} are all named '{column}'; "
                    + "give the number of the one you mean in place of its name"
            );
        }

        if (named.Length == 1)
        {
            return At(named[0]);
        }

        return Number(column) is >= 1 and int number && number <= layout.Width - Uncounted
            ? At(number - 1 + Uncounted)
            : throw NotFound(column);
    }

    private int[] Named(string column)
    {
        int[] all = layout.Header is null ? [] : Filled;
        int[] named = [.. all.Where(i => CellText.SameName(NameAt(i), column))];
        if (named.Length == 0)
        {
            return [.. all.Take(1).Where(i => CellText.SameName(NameAt(i).TrimStart('#'), column))];
        }

        int[] exact = [.. named.Where(i => NameAt(i) == column)];
        return exact.Length == 1 ? exact : named;
    }

    private InputException NotFound(string column)
    {
        if (Number(column) is not null)
        {
            return new InputException(
                $"{table.Name}: there is no column {column}: it has {Numbers.Count(layout.Width - Uncounted, "column")}"
            );
        }

        if (layout.Header is null)
        {
            return new InputException($"{table.Name}: there is no header to find '{column}' in; {ByNumber()}{table.OtherSheets}");
        }

        IEnumerable<string> names = Filled.Select(NameAt).Select(name => name[..Math.Min(name.Length, LongestName)]);
        bool mayBeSpaced = layout.Width == 1 && layout.Separator is not null && Names[0].Contains(' ', StringComparison.Ordinal);
        string hint = mayBeSpaced ? " (if spaces separate the columns, add --separator space)" : table.OtherSheets;
        return new InputException($"{HeaderPlace}: no column is named '{column}'; {Suggestion.For(column, names)}{hint}");
    }

    private string ByNumber() => $"give columns by number, from 1 to {layout.Width - Uncounted}, as in --column 1";

    private string NameAt(int position) => Names.ElementAtOrDefault(position - Shift) ?? "";

    private int NumberAt(int position) => position - Uncounted + 1;

    private FileColumn At(int position) =>
        new(
            position,
            NameAt(position) == "" ? $"column {NumberAt(position)}" : $"column {NumberAt(position)} ({CellText.Quote(NameAt(position))})"
        );
}
