using System.Text.RegularExpressions;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Layout;

/// <summary>Tries each separator on a text file, and chooses the one that gives a table. If two do, it refuses the file.</summary>
internal sealed partial class SeparatorChoice(DataSource source, int skip, DataOptions options)
{
    public FileLayout With(char separator) =>
        separator == ' ' ? Spaced() : new FileLayout(() => new DelimitedRows(source, separator, skip), separator, options);

    public FileLayout Detect()
    {
        FileLayout[] tried = [.. Separators.ByName.Values.Where(separator => separator != ' ').Select(With)];
        int maxRows = tried.Max(layout => layout.Rows.Length);
        bool IsTable(FileLayout layout) => Splits(layout) && 2 * layout.Rows.Length >= maxRows;
        FileLayout best = tried.MaxBy(layout =>
            (layout.Start.IsNamed, IsTable(layout), IsTable(layout) && KeepsNumbersWhole(layout), HoldsItsRows(layout), layout.Rows.Length)
        )!;
        FileLayout oneColumn = tried[0];
        if (best is not { HeaderFits: true, Names.Length: > 1 } && 2 * oneColumn.Rows.Length > maxRows && HoldsOnlyMoney(oneColumn))
        {
            return oneColumn;
        }

        FileLayout spaced = Spaced();
        if (spaced.Shape.Width > 1 && 2 * spaced.Rows.Length >= maxRows && SpacesSeparateColumns(spaced, best))
        {
            return spaced;
        }

        return best.Separator == ',' && CommasAreInNumbers(best) ? oneColumn : best;
    }

    /// <summary>True if the separator splits at least half of the rows. A comma in a title alone does not make a table.</summary>
    private static bool Splits(FileLayout layout) =>
        layout.Width > 1
        && layout.Rows.Length > 0
        && (layout.Start.IsNamed || 2 * layout.Rows.Count(row => row.Cells.Length > 1) >= layout.Rows.Length);

    private static bool HoldsItsRows(FileLayout layout) => layout.Header is not null && layout.Rows.All(row => row.Width <= layout.Width);

    /// <summary>True if every comma in the rows is inside a number, which splitting at commas would cut in two.</summary>
    private static bool KeepsNumbersWhole(FileLayout layout) =>
        layout.Separator != ','
        && layout
            .Rows.Where(layout.Shape.Matches)
            .SelectMany(row => row.Cells)
            .All(cell => !cell.Contains(',', StringComparison.Ordinal) || CellText.IsNumber(cell));

    /// <summary>True if each line is one amount, such as "$ 1,025.09". "$5,1" is not: cents or thousands must follow a comma.</summary>
    private static bool HoldsOnlyMoney(FileLayout layout)
    {
        string[] lines = [.. layout.Rows.Select(row => row.Text.Trim()).Where(line => !CellText.IsMissing(line))];
        return lines.Length > 0 && lines.All(line => Money.Of(line) is not null && CellText.IsNumber(line) && !OddComma().IsMatch(line));
    }

    /// <summary>True if the tabs only align the columns, so that several in a row do not mean empty cells.</summary>
    private static bool TabsAlign(FileLayout spaced, FileLayout tabbed) =>
        tabbed.Rows.Append(tabbed.Header).OfType<DataRecord>().DistinctBy(row => row.Cells.Length).Count() > 1
        && tabbed.Width != spaced.Width
        && tabbed.Rows.All(row => row.Filled == spaced.Width);

    private FileLayout Spaced()
    {
        var byRuns = new FileLayout(() => new SpacedRows(source, skip, null), ' ', options);
        DataRecord[] rows =
        [
            .. byRuns.Rows.Where(row => byRuns.Shape.Matches(row) || row.Width < Math.Max(byRuns.Width, byRuns.Shape.Width)),
        ];
        int[] widths = [.. rows.Select(row => SpacedRows.Split(row.Text, keepEmpty: true).Count).Distinct()];
        bool isSingleSpaced = widths.Length == 1 && rows.Append(byRuns.Header).Any(row => row?.Width == widths[0]);
        return isSingleSpaced ? new FileLayout(() => new SpacedRows(source, skip, widths[0]), ' ', options) : byRuns;
    }

    private bool SpacesSeparateColumns(FileLayout spaced, FileLayout best)
    {
        if (spaced.Start.IsNamed != best.Start.IsNamed)
        {
            return spaced.Start.IsNamed && (spaced.HeaderFits || !Splits(best));
        }

        if (!Splits(best))
        {
            return !SpacesSeparateThousands(spaced, best);
        }

        if (best.Separator == '\t' && TabsAlign(spaced, best))
        {
            return spaced.HeaderFits
                ? true
                : throw Ambiguity(best.Rows[0], "tabs could align columns, or separate empty cells", "--separator space or tab");
        }

        return best.Separator == ',' && KeepsNumbersWhole(spaced) && CommasAreDecimal(spaced, best);
    }

    private bool SpacesSeparateThousands(FileLayout spaced, FileLayout oneColumn)
    {
        if (
            !spaced.Rows.Where(row => row.Width > 1 && !CellText.IsWord(row.Label)).All(row => CellText.IsNumber(row.Text.Trim()))
            || !spaced.Shape.StartsWithData
        )
        {
            return false;
        }

        if (options.Decimal is not null || oneColumn.Rows.Any(row => !row.Label.Contains(' ', StringComparison.Ordinal)))
        {
            return true;
        }

        const string Flags = "--separator space, or with --decimal point or comma";
        return spaced.HeaderFits ? false : throw Ambiguity(spaced.Rows[0], "spaces could separate columns or thousands", Flags);
    }

    /// <summary>True if spaces separate the columns and the commas are decimal, as in "1950  5,3  1,25".</summary>
    private bool CommasAreDecimal(FileLayout spaced, FileLayout byCommas)
    {
        DataRecord[] rows = [.. spaced.Rows.Where(spaced.Shape.Matches)];
        bool isHeaded = byCommas is { HeaderFits: true, Names.Length: > 1, Header.HasData: false };
        if (rows.Length == 0 || (isHeaded && !spaced.Shape.StartsWithData && !rows.All(row => row.HasRunOfSpaces)))
        {
            return false;
        }

        if (!isHeaded && (spaced.HeaderFits || rows.Any(row => row.HasRunOfSpaces) || options.Decimal == ','))
        {
            return true;
        }

        bool holdsOnlyNumbers = rows.All(row => row.Cells.All(cell => CellText.IsNumber(cell) || CellText.IsMissing(cell)));
        bool isDoubtful = isHeaded ? holdsOnlyNumbers || rows.All(row => row.HasRunOfSpaces) : spaced.Shape.StartsWithData;
        return isDoubtful ? throw Ambiguity(rows[0], "separator could be spaces or commas", "--separator space or comma") : false;
    }

    /// <summary>Whether what commas split in two is one column, as in "1200,5".</summary>
    private bool CommasAreInNumbers(FileLayout layout)
    {
        bool mayHaveTitle = !layout.Start.IsNamed && layout.Header?.Text.Contains(", ", StringComparison.Ordinal) != false;
        bool couldBeOneColumn = mayHaveTitle ? layout.Width > 1 : layout is { Names.Length: 1, HasRowNames: true };
        bool usesOneColumn = options is { Status: null, Weight: null, Count: null, Block: null };
        bool IsOneNumber(DataRecord row) => CellText.IsMissingNumber(row.Text.Trim()) || CellText.IsNumber(row.Text.Trim());
        if (!couldBeOneColumn || !usesOneColumn || !layout.Rows.All(IsOneNumber))
        {
            return false;
        }

        if (layout.Rows.Any(row => row.Cells.Length == 1) && options.Decimal != '.')
        {
            return true;
        }

        if (options.Decimal == '.' || !layout.Rows.All(row => DecimalCommaNumber().IsMatch(row.Text.Trim())))
        {
            return false;
        }

        return options.Decimal == ',' || layout.Rows.Any(row => row.Cells is [_, ['0', _, ..]])
            ? true
            : throw Ambiguity(
                layout.Rows[0],
                "comma could mark decimals, or separate two columns",
                "--decimal comma, or with --separator comma and --column"
            );
    }

    private InputException Ambiguity(DataRecord row, string readings, string flags) =>
        new($"{source.Name}:{row.Line}: in {row.Quoted} the {readings}; say which with {flags}");

    [GeneratedRegex(@"^[-+−]?\p{Sc}?[-−]?[0-9]+(,[0-9]+([eE][-+]?[0-9]+)?)?$")]
    private static partial Regex DecimalCommaNumber();

    [GeneratedRegex(",([0-9]|[0-9]{4,})$")]
    private static partial Regex OddComma();
}
