using nietras.SeparatedValues;

namespace Tailsim.Data.Reading;

/// <summary>One non-blank record of a file, with its cells unquoted and trimmed.</summary>
internal readonly record struct DataRecord(int Line, string[] Cells, bool StartsQuoted)
{
    /// <summary>The number of cells, not counting empty ones at the end.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;
}

/// <summary>Splits text into records, with Sep.</summary>
internal static class DelimitedText
{
    /// <summary>Calls the visitor until it returns false.</summary>
    public static void Visit(string text, string name, char separator, Func<DataRecord, bool> visit)
    {
        // Sep misnumbers the first row of a file that it reads without a header.
        int line = 1;
        try
        {
            using SepReader reader = Sep.New(separator)
                .Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
                .FromText(text);
            foreach (SepReader.Row row in reader)
            {
                string[] cells = new string[row.ColCount];
                for (int i = 0; i < cells.Length; i++)
                {
                    cells[i] = Unquote(row[i].Span.Trim());
                }

                var record = new DataRecord(line, cells, row.Span.TrimStart().StartsWith('"'));
                line += 1 + row.Span.Count('\n') + row.Span.Count('\r') - row.Span.Count("\r\n");
                if (record.Width > 0 && !visit(record))
                {
                    return;
                }
            }
        }
        catch (NotSupportedException)
        {
            throw new InputException($"{name}:{line}: a quote opens here and never closes; close it, or remove it");
        }
    }

    /// <summary>Whether a cell spans lines through a quote that does not enclose it, as an inch sign does, and so has swallowed other rows.</summary>
    public static bool HasStrayQuote(string cell) => cell.StartsWith('\0');

    private static string Unquote(ReadOnlySpan<char> cell) =>
        cell is ['"', .. var inner, '"']
        && !inner.ToString().Replace("\"\"", "", StringComparison.Ordinal).Contains('"', StringComparison.Ordinal)
            ? inner.Trim().ToString().Replace("\"\"", "\"", StringComparison.Ordinal)
        : cell.ContainsAny('\n', '\r') ? "\0"
        : cell.ToString();
}
