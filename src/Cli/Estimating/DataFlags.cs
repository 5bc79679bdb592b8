using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Data;
using Tailsim.Data.Layout;
using Tailsim.Data.Reading;
using Tailsim.Data.Rows;

namespace Tailsim.Cli.Estimating;

/// <summary>The flags of <c>estimate</c> that say which file to read, and how.</summary>
internal sealed class DataFlags
{
    private static readonly Dictionary<string, char> DecimalMarks = new() { ["point"] = '.', ["comma"] = ',' };

    private readonly Argument<string> file = new("file")
    {
        Description = "A text file, an Excel workbook, or - for standard input",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> column = Flags.Text("--column", "COL", "The values, by name or number; not needed for a lone column");
    private readonly Option<string> status = Flags.Text("--status", "COL", "The column that is 1 if a value is observed, 0 if censored");
    private readonly Option<string> observedCode = Flags.Text("--event", "VALUE", "The code in --status that means observed, if not 1");
    private readonly Option<string> censored = Flags.Text("--censored", "COL", "In place of --status: 1 for a censored value");
    private readonly Option<string> weight = Flags.Text("--weight", "COL", "The column of survey weights");
    private readonly Option<string> inclusion = Flags.Text("--inclusion", "COL", "In place of --weight: inclusion probabilities");
    private readonly Option<string> count = Flags.Text("--count", "COL", "The column that says how many times each row occurs");
    private readonly Option<string> block = Flags.Text(
        "--block",
        "COL",
        "Rows with the same value in this column form a block; a date such as 2020-12-31 counts as its year"
    );
    private readonly Option<bool> lowerTail = new("--lower-tail") { Description = "Study the smallest values, by changing every sign" };
    private readonly Option<string[]> missing = ListFlag.Of("--missing", "CODE", "Codes for a missing value, such as MM or -999");
    private readonly Option<string> sheet = Flags.Text("--sheet", "NAME", "A workbook's sheet, by name or number; the first by default");
    private readonly Option<long?> skip = Flags.Whole("--skip", "N", "Skip the first N lines", 0, Limits.DataBytes);
    private readonly Option<long?> rows = Flags.Whole("--rows", "N", "Read only the table's first N rows", 1, Limits.DataBytes);
    private readonly Option<string> header = Flags.Text("--header", "yes|no", "Whether the first line has names; detected by default");
    private readonly Option<string> separator = Flags.Text(
        "--separator",
        "comma|semicolon|tab|space|pipe",
        "What separates the columns; detected by default"
    );
    private readonly Option<string> decimalMark = Flags.Text("--decimal", "point|comma", "The decimal mark; detected by default");

    public Symbol[] Symbols =>
        [
            file,
            column,
            status,
            observedCode,
            censored,
            weight,
            inclusion,
            count,
            block,
            lowerTail,
            missing,
            sheet,
            skip,
            rows,
            header,
            separator,
            decimalMark,
        ];

    public DataFile Read(ParseResult parsed, Terminal terminal)
    {
        DataOptions options = Options(parsed);
        string path =
            parsed.GetValue(file)
            ?? parsed.SwallowedFile()
            ?? throw new InputException("name a data file that exists, as in 'tailsim estimate losses.csv'; see 'tailsim estimate --help'");
        using DataSource source = path == "-" ? DataSource.OfPipe(terminal.OpenInput(), "standard input") : DataSource.OfFile(path);
        return DataReader.Read(source, options, terminal.Warn);
    }

    private static char? Symbol(ParseResult parsed, Option<string> option, IReadOnlyDictionary<string, char> names) =>
        parsed.GetValue(option) switch
        {
            null => null,
            [var symbol] when names.Values.Contains(symbol) => symbol,
            var name when names.TryGetValue(name, out char symbol) => symbol,
            var name => throw new InputException($"{option.Name} cannot be '{name}'; {Suggestion.For(name, names.Keys)}"),
        };

    private static string? OneOf(ParseResult parsed, Option<string> first, Option<string> second) =>
        parsed.GetValue(first) is not null && parsed.GetValue(second) is not null
            ? throw new InputException($"{first.Name} and {second.Name} say the same thing in two ways; give only one")
            : parsed.GetValue(first) ?? parsed.GetValue(second);

    private DataOptions Options(ParseResult parsed)
    {
        if (parsed.GetValue(observedCode) is not null && parsed.GetValue(status) is null)
        {
            throw new InputException("--event names a code of the column that --status names; add --status");
        }

        return new DataOptions
        {
            Column = parsed.GetValue(column) is "" ? null : parsed.GetValue(column),
            Status = OneOf(parsed, status, censored),
            StatusMeansCensored = parsed.GetValue(censored) is not null,
            Event = parsed.GetValue(observedCode),
            Weight = OneOf(parsed, weight, inclusion),
            WeightIsInclusion = parsed.GetValue(inclusion) is not null,
            Count = parsed.GetValue(count),
            Block = parsed.GetValue(block),
            LowerTail = parsed.GetValue(lowerTail),
            Missing = parsed.Words(missing),
            Sheet = parsed.GetValue(sheet),
            Skip = (int)(parsed.GetValue(skip) ?? 0),
            Rows = (int?)parsed.GetValue(rows),
            HasHeader = parsed.GetValue(header) switch
            {
                null => null,
                "yes" => true,
                "no" => false,
                var other => throw new InputException($"--header must be yes or no, not '{other}'"),
            },
            Separator = Symbol(parsed, separator, Separators.ByName),
            Decimal = Symbol(parsed, decimalMark, DecimalMarks),
        };
    }
}
