using System.Text.RegularExpressions;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Layout;

/// <summary>The names in a header, and whether each row starts with a name of its own that the header leaves out, as R's do.</summary>
internal sealed partial record ColumnNames(string[] Names, bool HasRowNames)
{
    /// <summary>Every text in a row that could be a column's name.</summary>
    public static IEnumerable<string> Candidates(DataRecord row, bool isSpaced)
    {
        IEnumerable<string> cells = row.Cells.Append(row.Label.TrimStart('#'));
        return isSpaced ? cells.Concat(Phrases(row).Select(phrase => row.Text[phrase])) : cells;
    }

    /// <summary>The names that a header gives these rows. Null if it has too few, or too many in a file separated by spaces.</summary>
    public static ColumnNames? Of(DataRecord header, DataRecord[] rows, RowShape shape)
    {
        if (shape.IsSpaced)
        {
            return OfSpaced(header, rows, shape.Width);
        }

        bool hasRowNames =
            rows.All(row => row.Cells.Length == header.Cells.Length + 1)
            && rows.Any(row => row.Width > header.Cells.Length)
            && AreWrittenRowNames(header, rows);
        return hasRowNames || header.Cells.Length >= shape.Width ? new ColumnNames(header.Cells, hasRowNames) : null;
    }

    private static ColumnNames? OfSpaced(DataRecord header, DataRecord[] rows, int width)
    {
        List<Range> words = SpacedRows.Split(header.Text);
        List<Range> phrases = Phrases(header);
        ColumnNames Named(List<Range> names) => new([.. names.Select(name => header.Text[name].Trim('"'))], names.Count < width);

        // R and pandas set each name over its column, and leave the space above the row names blank.
        foreach (List<Range> names in new[] { phrases, words })
        {
            if (names.Count == width - 1 && rows.Length > 0 && rows.All(row => IsAlignedOver(names, row)))
            {
                return Named(names);
            }
        }

        // NumPy and gnuplot write the header as a comment.
        List<Range>[] readings = header.Label == "#" ? [words, words[1..], phrases] : [words, phrases];
        if (Array.Find(readings, names => names.Count == width) is { } fitting)
        {
            return Named(fitting);
        }

        // If there are no rows, or single spaces leave the last columns empty, the header alone decides the columns.
        if (rows.All(row => row.Cells.Length == words.Count))
        {
            return new ColumnNames(header.Cells, HasRowNames: false);
        }

        bool couldBeFromR = header.Text is [' ' or '"', ..] || !rows.Any(row => row.HasRunOfSpaces && !row.Cells.Contains(""));
        return words.Count == width - 1 && couldBeFromR && AreWrittenRowNames(header, rows) ? Named(words) : null;
    }

    /// <summary>Detects the row names of R's write.table. It quotes them and the header, or neither: then they must count from 1.</summary>
    private static bool AreWrittenRowNames(DataRecord header, DataRecord[] rows)
    {
        bool areCounted = rows.Index().All(row => row.Item[0] == Numbers.Whole(row.Index + 1));
        if (header.StartsQuoted)
        {
            return areCounted || rows.All(row => row.StartsQuoted);
        }

        return areCounted && !header.HasData && !header.StartsWithHash && !rows.Any(row => row.StartsQuoted);
    }

    private static bool IsAlignedOver(List<Range> names, DataRecord row)
    {
        List<Range> cells = SpacedRows.Split(row.Text);
        bool IsUnder(int i) => cells[i].End.Value <= names[i].Start.Value && (i == 0 || names[i - 1].End.Value <= cells[i + 1].Start.Value);
        return cells.Count == names.Count + 1 && Enumerable.Range(0, names.Count).All(IsUnder);
    }

    /// <summary>Names of several words, where two or more spaces separate the names.</summary>
    private static List<Range> Phrases(DataRecord header) =>
        [.. Phrase().Matches(header.Text).Select(match => match.Index..(match.Index + match.Length))];

    [GeneratedRegex(@"[^ \t]+( [^ \t]+)*")]
    private static partial Regex Phrase();
}
