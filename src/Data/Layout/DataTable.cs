using System.Text.RegularExpressions;
using Tailsim.Data.Rows;

namespace Tailsim.Data.Layout;

/// <summary>The table in a user's file, under the name that messages give it.</summary>
internal sealed partial record DataTable(string Name, FileLayout Layout)
{
    /// <summary>A hint for the end of a message, which names the workbook's other sheets; empty if there are none.</summary>
    public string OtherSheets { get; private init; } = "";

    /// <summary>The number of lines at the top that were not split into cells.</summary>
    public int UnreadLines { get; private init; }

    public static DataTable Find(DataSource source, DataOptions options)
    {
        DataTable table = Workbook.Is(source) ? InWorkbook(source, options) : InText(source, options);
        table.RefuseAmbiguousStart(options);
        return table;
    }

    /// <summary>Records the lines above the table's first row as skipped.</summary>
    public void RecordLinesAbove(SkippedLines skipped, DataOptions options)
    {
        for (int line = 1; line <= UnreadLines; line++)
        {
            skipped.Add(line, line <= options.Skip ? "left out by --skip" : "above the table");
        }

        foreach (DataRecord row in Layout.Preamble)
        {
            skipped.Add(row.Line, "above the table");
        }

        foreach (DataRecord row in Layout.Units)
        {
            skipped.Add(row.Line, UnitRows.IsRule(row) ? "a ruled line" : $"{row.Quoted}, taken for units under the header");
        }
    }

    private static DataTable InWorkbook(DataSource source, DataOptions options)
    {
        List<Sheet> sheets = Workbook.Sheets(source);
        Sheet sheet = Workbook.Choose(source, sheets, options.Sheet);
        string[] others = [.. sheets.Where(other => other != sheet && !other.IsEmpty).Select(other => $"'{other.Name}'")];
        var layout = new FileLayout(() => new SheetRows(source, sheet, options.Skip), separator: null, options);
        return new DataTable($"{source.Name}[{sheet.Name}]", layout)
        {
            OtherSheets = options.Sheet is null && others.Length > 0 ? $" (--sheet reads another: {string.Join(", ", others)})" : "",
            UnreadLines = options.Skip,
        };
    }

    private static DataTable InText(DataSource source, DataOptions options)
    {
        if (options.Sheet is not null)
        {
            throw new InputException($"{source.Name}: this is a text file, which has no sheets; leave out --sheet");
        }

        using TextReader text = source.OpenText(options.Skip);
        int skip = options.Skip;
        char? separator = options.Separator;
        string? line = text.ReadLine();

        // Excel reads, and some programs write, a first line such as "sep=;".
        if (line is ['s', 'e', 'p', '=', var declared])
        {
            separator ??= Separators.ByName.Values.Contains(declared) ? declared : null;
            skip++;
        }

        // A lone quote in the opening comments would make one cell of the whole table.
        for (int number = options.Skip + 1; line is "" or ['#', ..]; number++)
        {
            skip = line.AsSpan().Count('"') % 2 == 1 ? number : skip;
            line = text.ReadLine();
        }

        var choice = new SeparatorChoice(source, skip, options);
        return new DataTable(source.Name, separator is { } given ? choice.With(given) : choice.Detect()) { UnreadLines = skip };
    }

    private void RefuseAmbiguousStart(DataOptions options)
    {
        if (Layout.Header is null && Layout.Rows.Length == 0)
        {
            throw new InputException(
                $"{Name}: there is no data in it{(options.Skip > 0 ? $" after the {options.Skip} lines of --skip" : "")}"
            );
        }

        if (Layout.Header is { HasStrayQuote: true } unclosed)
        {
            throw new InputException(
                $"{Name}:{unclosed.Line}: a quote opens here and does not enclose its cell; remove it, or add --skip {unclosed.Line}"
            );
        }

        if (Layout.Rows is [{ Label: "[1]" } vector, ..])
        {
            throw new InputException($"{Name}:{vector.Line}: this is a vector as R prints it, not a table; save it with write.csv");
        }

        if (Layout.Start.Doubt != StartDoubt.None && Layout.Rows is [var first, ..])
        {
            throw new InputException($"{Name}:{first.Line}: {first.Quoted} {DescribeDoubt(first)}");
        }

        bool isHeaderCertain = Layout.Start.IsNamed || options.HasHeader == true;
        if (!isHeaderCertain && Layout is { HasRowNames: true, Header: { } title } && Sentence().IsMatch(title.Text))
        {
            throw new InputException(
                $"{Name}:{title.Line}: {title.Quoted} could be a title, or a header that leaves out R's row names; "
                    + $"skip it with --skip {title.Line}, or add --header yes"
            );
        }

        if (Layout is { Shape.IsSpaced: true, Header: { } header, HeaderFits: false })
        {
            throw new InputException(
                $"{Name}:{header.Line}: the header has {Numbers.Count(header.Width, "word")} and the rows have "
                    + $"{Numbers.Count(Layout.Shape.Width, "cell")}, so the names cannot be matched to columns; "
                    + "write NA in each blank cell, or if there is none, give them by number"
            );
        }
    }

    private string DescribeDoubt(DataRecord first) =>
        Layout.Start.Doubt switch
        {
            StartDoubt.StartsWithWord =>
                $"could be a header, a title or the first row; say which with --header yes, --skip {first.Line} or --header no",
            StartDoubt.NumberedNames => "could be a header whose names are numbers, or the first row; say which with --header yes or no",
            _ => "starts a table, but other rows of numbers are above it; "
                + $"to read only this table, add --skip {(Layout.Header ?? first).Line - 1}",
        };

    [GeneratedRegex(@"^ *\p{Lu}\p{Ll}+,?( \p{Ll}+,?)+$")]
    private static partial Regex Sentence();
}
