using Tailsim.Data.Layout;

namespace Tailsim.Data.Reading;

/// <summary>Finds a file's decimal mark. The first number in the used columns that can be read in only one way decides.</summary>
internal static class DecimalMark
{
    public static char Find(DataTable table, UsedColumns columns, DataOptions options)
    {
        var missing = new MissingCodes(options.Missing);
        FileColumn[] numeric = [.. new[] { columns.Values, columns.Weight, columns.Count }.OfType<FileColumn>()];
        (int Line, string Text)? doubtful = null;
        using var body = new TableBody(table, columns, options, new SkippedLines());
        while (body.MoveNext())
        {
            foreach (FileColumn column in numeric)
            {
                ReadOnlySpan<char> cell = body.Row[column.Position];
                bool isWritten = body.Row.StoredNumber(column.Position) is null;
                if (!isWritten || !cell.ContainsAny('.', ',') || !CellText.IsNumber(cell) || missing.HasText(cell))
                {
                    continue;
                }

                if (NumberFormat.MarkOf(cell) is { } mark)
                {
                    return mark;
                }

                doubtful ??= (body.Row.Line, cell.ToString());
            }
        }

        char usual = table.Layout.Separator == ';' ? ',' : '.';
        if (doubtful is { } first && !first.Text.Contains(usual, StringComparison.Ordinal))
        {
            throw new InputException(
                $"{table.Name}:{first.Line}: in '{first.Text}' the mark could separate decimals or thousands; "
                    + "say which with --decimal point or --decimal comma"
            );
        }

        return usual;
    }
}
