using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Data.Reading;
using Tailsim.Files;

namespace Tailsim.Cli.Estimating;

/// <summary>The flags of <c>estimate</c> that say which file to read, and how.</summary>
internal sealed class DataFlags
{
    private readonly Argument<string> file = new("file") { Description = "A delimited text file, or - for standard input" };
    private readonly Option<string> column = Flags.Text(
        "--column",
        "NAME",
        "The column of values, by name or number; not needed if there is only one"
    );
    private readonly Option<string> status = Flags.Text(
        "--status",
        "COL",
        "The column that is 1 for an observed value and 0 for a censored one"
    );
    private readonly Option<string> observedCode = Flags.Text(
        "--event",
        "VALUE",
        "The code in --status that means observed, if it is not 1 or true"
    );
    private readonly Option<string> censored = Flags.Text(
        "--censored",
        "COL",
        "In place of --status: the column that is 1 for a censored value"
    );
    private readonly Option<string> weight = Flags.Text("--weight", "COL", "The column of survey weights");
    private readonly Option<string> inclusion = Flags.Text(
        "--inclusion",
        "COL",
        "In place of --weight: the column of inclusion probabilities"
    );
    private readonly Option<string> separator = Flags.Text(
        "--separator",
        "comma|semicolon|tab|space",
        "What parts the columns; detected by default"
    );
    private readonly Option<string> decimalMark = Flags.Text("--decimal", "point|comma", "The decimal mark; detected by default");

    public Symbol[] Symbols => [file, column, status, observedCode, censored, weight, inclusion, separator, decimalMark];

    public DataFile Read(ParseResult parsed, Terminal terminal)
    {
        DataOptions columns = Columns(parsed);
        string path = parsed.GetRequiredValue(file);
        string name = path == "-" ? "standard input" : path;
        byte[] bytes =
            path == "-"
                ? TextDecoder.ReadAll(terminal.OpenInput(), name, Limits.DataBytes, "data file")
                : TextDecoder.ReadFile(path, Limits.DataBytes, "data file");
        return DataFile.Read(TextDecoder.Decode(bytes, name), name, columns, terminal.Warn);
    }

    private static char? Symbol(ParseResult parsed, Option<string> option, Dictionary<string, char> names) =>
        parsed.GetValue(option) switch
        {
            null => null,
            [var symbol] when names.ContainsValue(symbol) => symbol,
            var name => names.TryGetValue(name, out char symbol)
                ? symbol
                : throw new InputException($"{option.Name} cannot be '{name}'; {Suggestion.For(name, names.Keys)}"),
        };

    private static string? OneOf(ParseResult parsed, Option<string> first, Option<string> second) =>
        parsed.GetValue(first) is not null && parsed.GetValue(second) is not null
            ? throw new InputException($"{first.Name} and {second.Name} say the same thing in two ways; give only one")
            : parsed.GetValue(first) ?? parsed.GetValue(second);

    private DataOptions Columns(ParseResult parsed) =>
        parsed.GetValue(observedCode) is not null && parsed.GetValue(status) is null
            ? throw new InputException("--event names a code of the column that --status names; add --status")
            : new DataOptions
            {
                Column = parsed.GetValue(column),
                Status = OneOf(parsed, status, censored),
                StatusMeansCensored = parsed.GetValue(censored) is not null,
                Event = parsed.GetValue(observedCode),
                Weight = OneOf(parsed, weight, inclusion),
                WeightIsInclusion = parsed.GetValue(inclusion) is not null,
                Separator = Symbol(
                    parsed,
                    separator,
                    new()
                    {
                        ["comma"] = ',',
                        ["semicolon"] = ';',
                        ["tab"] = '\t',
                        ["space"] = ' ',
                        ["pipe"] = '|',
                    }
                ),
                Decimal = Symbol(parsed, decimalMark, new() { ["point"] = '.', ["comma"] = ',' }),
            };
}
