using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Tailsim.Data.Reading;

/// <summary>How a user's file is laid out: its separator, its header if it has one, and where the data starts.</summary>
internal sealed partial class DataLayout
{
    private const int RecordsLookedAt = 200;

    private readonly string text;
    private readonly string name;
    private readonly DataRecord? header;
    private readonly DataRecord[] head;
    private readonly bool hasRowNames;

    private DataLayout(string text, string name, char separator, string[] columns)
    {
        (this.text, this.name, Separator) = (text, name, separator);
        List<DataRecord> records = [];
        DelimitedText.Visit(text, name, separator, record =>
        {
            records.Add(record);
            return records.Count < RecordsLookedAt;
        });

        int[] naming =
        [
            .. Enumerable
                .Range(0, records.Count)
                .Where(i => columns.Length > 0 && columns.All(column => records[i].Cells.Any(cell => SameName(cell, column)))),
        ];
        NamesColumns = naming.Length > 0;
        int at = NamesColumns ? WidestOf(naming, records) : AboveFirstNumber(records);
        header = at < 0 ? null : records[at];
        head = [.. records.Skip(at + 1)];

        // R's write.table leaves the column of row names out of the header.
        hasRowNames =
            header is { } names
            && head.Length > 0
            && head.All(row => row.Cells.Length == names.Cells.Length + 1)
            && head.Any(row => row.Width > names.Cells.Length)
            && (
                head.All(row => row.StartsQuoted)
                || head.Select((row, i) => row.Cells[0] == Numbers.Whole(i + 1)).All(isCounter => isCounter)
            );
        Width = header?.Cells.Length ?? head.Select(row => row.Width).DefaultIfEmpty().Max();
    }

    public char Separator { get; }

    private bool NamesColumns { get; }

    private int Width { get; }

    private bool Splits => Width > 1 || hasRowNames;

    private string[] Names => header?.Cells ?? [];

    public static DataLayout Detect(string text, string name, DataOptions options)
    {
        // Excel reads, and some programs write, a first line such as "sep=;".
        char? declared = options.Separator
            ?? (text is ['s', 'e', 'p', '=', (',' or ';' or '\t' or '|') and var given, '\r' or '\n', ..] ? given : null);
        text = text is ['s', 'e', 'p', '=', _, '\r' or '\n', ..] ? text[5..] : text;
        string[] columns =
        [
            .. new[] { options.Column, options.Status, options.Weight }.OfType<string>().Where(column => !column.All(char.IsAsciiDigit)),
        ];
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new InputException($"{name}: there is no data in it");
        }

        if (declared is { } separator)
        {
            return new DataLayout(text, name, separator, columns);
        }

        // The order breaks ties: a comma is the likeliest to be part of a number.
        DataLayout[] tried = [.. "\t;,|".Select(candidate => new DataLayout(text, name, candidate, columns))];
        DataLayout best = tried
            .OrderByDescending(layout =>
                (layout.NamesColumns, layout.Splits, layout.header is not null && layout.head.All(row => row.Width <= layout.Width))
            )
            .First();
        if (
            !best.Splits
            && options.Decimal is null
            && new DataLayout(text, name, ' ', columns) is { head: [var row, ..] } spaced
            && spaced.head.All(each => each.Width > 1)
        )
        {
            return spaced.Splits && spaced.header is not null
                ? spaced
                : throw new InputException(
                    $"{name}:{row.Line}: in '{string.Join(' ', row.Cells)}' the spaces could part columns or thousands; say which with --separator space, or with --decimal point or comma"
                );
        }

        bool couldBeDecimals =
            best.Separator == ','
            && (best.header is null ? best.Width == 2 : best is { Width: 1, hasRowNames: true })
            && best.head.All(row => !row.StartsQuoted && DecimalCommaNumber().IsMatch(string.Join(',', row.Cells)));
        return !couldBeDecimals || options.Decimal == '.' || options.Status is not null || options.Weight is not null ? best
            : options.Decimal == ',' || best.head.Any(row => row.Cells is [_] or [_, ['0', _, ..]]) ? tried[0]
            : throw new InputException(
                $"{name}:{best.head[0].Line}: '{string.Join(',', best.head[0].Cells)}' could be one number with a decimal comma, or two columns; "
                    + "say which with --decimal comma, or with --separator comma and --column"
            );
    }

    /// <summary>The position, from 0, of a column given by name or by number. The values need no name when there is one column.</summary>
    public int Position(string column, bool isValues, Action<string> warn)
    {
        int[] named = [.. Enumerable.Range(0, Names.Length).Where(i => column != "" && SameName(Names[i], column))];
        named = named.Length > 1 && named.Where(i => Names[i] == column).ToArray() is [var exact] ? [exact] : named;
        int[] labelled = [.. Enumerable.Range(0, Width).Where(i => header is null || Names[i] != "")];
        if (named.Length > 0)
        {
            return named.Length == 1
                ? named[0]
                : throw new InputException(
                    $"{name}:{header!.Value.Line}: columns {string.Join(" and ", named.Select(i => i + (Names[0] == "" ? 0 : 1)))} are all named '{column}'; give the number of the one you mean in place of its name"
                );
        }

        // R's unnamed first column holds row names, and is not counted.
        int skipped = Names is ["", ..] ? 1 : 0;
        if (
            int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            && number >= 1
            && number + skipped <= Width
        )
        {
            if (header is not null)
            {
                warn(
                    $"{name}: column {number} is '{Names[number - 1 + skipped]}'{(skipped > 0 ? ", not counting the unnamed first one" : "")}"
                );
            }

            return number - 1 + skipped;
        }

        if (isValues && labelled.Length == 1 && (column == "" || header is null))
        {
            warn(
                header is null
                    ? $"{name} has no header; reading its only column"
                    : $"{name}: reading its only column, '{Names[labelled[0]]}'"
            );
            return labelled[0];
        }

        throw new InputException(
            header is null
                ? $"{name}: there is no header to find '{column}' in; give columns by number, from 1 to {Width}, as in --column 1"
            : column == ""
                ? $"{name}:{header.Value.Line}: say with --column which column holds the values: {string.Join(", ", labelled.Select(i => Names[i]))}"
            : $"{name}:{header.Value.Line}: no column is named '{column}'; {Suggestion.For(column, labelled.Select(i => Names[i].Length > 60 ? Names[i][..60] : Names[i]))}"
                + (
                    Width == 1 && Names[0].Contains(' ', StringComparison.Ordinal)
                        ? " (if spaces part the columns, add --separator space)"
                        : ""
                )
        );
    }

    /// <summary>Gives the visitor each data row's line and its cells at the positions; null for a position of −1.</summary>
    public void ReadRows(int[] positions, Action<int, string?[]> visit)
    {
        int shift = hasRowNames ? 1 : 0;
        int headerLine = header?.Line ?? 0;
        string?[] fields = new string?[positions.Length];
        DataRecord last = new(0, [], false);
        DelimitedText.Visit(text, name, Separator, row =>
        {
            if (row.Line <= headerLine)
            {
                return true;
            }

            if (Array.Exists(row.Cells, DelimitedText.HasStrayQuote))
            {
                throw new InputException(
                    $"{name}:{row.Line}: a quote opens here and does not enclose its cell; remove it, or put the cell in quotes and double the one inside"
                );
            }

            if (row.Width > Width + shift)
            {
                throw new InputException(
                    $"{name}:{row.Line}: this row has {row.Width} cells, and the file has {Numbers.Count(Width, "column")}; "
                        + "put quotes around cells that hold the separator, as a decimal comma does, or name another with --separator"
                );
            }

            for (int i = 0; i < positions.Length; i++)
            {
                fields[i] =
                    positions[i] < 0 ? null
                    : positions[i] + shift < row.Cells.Length ? row.Cells[positions[i] + shift]
                    : "";
            }

            visit(row.Line, fields);
            last = row;
            return true;
        });
        if (last.Cells.FirstOrDefault(TotalsWord().IsMatch) is { } word && head.Count(row => row.Cells.Contains(word)) <= 1)
        {
            throw new InputException(
                $"{name}:{last.Line}: this last row, marked '{word}', looks like a sum and not an observation; remove it, or rename that cell"
            );
        }
    }

    /// <summary>A title may repeat a column's name, but is narrower than the header or stands right above it.</summary>
    private static int WidestOf(int[] naming, List<DataRecord> records)
    {
        int widest = naming.Max(i => records[i].Width);
        int[] candidates = [.. naming.Where(i => records[i].Width == widest)];
        return candidates.First(i => !candidates.Contains(i + 1));
    }

    /// <summary>−1 if the file starts with numbers.</summary>
    private static int AboveFirstNumber(List<DataRecord> records)
    {
        int usualWidth = records.Select(record => record.Width).Order().ElementAtOrDefault(records.Count / 2);
        int first = records.FindIndex(record =>
            2 * record.Width > usualWidth && record.Cells.Any(cell => LooksNumeric().IsMatch(cell) || cell == "NA")
        );
        return first >= 0 ? first - 1 : Math.Min(0, records.Count - 1);
    }

    private static bool SameName(string cell, string column) => Squeeze(cell).Equals(Squeeze(column), StringComparison.OrdinalIgnoreCase);

    private static string Squeeze(string words) =>
        string.Join(' ', words.Normalize(NormalizationForm.FormC).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"^[-+−]?[.,]?[0-9][0-9.,' \u00A0\u202F]*([eE][-+]?[0-9]+)?$")]
    private static partial Regex LooksNumeric();

    [GeneratedRegex(@"^[-+−]?[0-9]+(,[0-9]+([eE][-+]?[0-9]+)?)?$")]
    private static partial Regex DecimalCommaNumber();

    [GeneratedRegex(@"^((grand )?totals?|sum|summe|gesamt|mean|average):?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TotalsWord();
}
