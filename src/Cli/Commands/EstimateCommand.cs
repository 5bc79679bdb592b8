using Tailsim.Estimators;

namespace Tailsim.Cli;

internal sealed class EstimateCommand : Command
{
    private readonly Argument<string> file = new("file") { Description = "A delimited text file, or - for standard input" };
    private readonly Option<string[]> estimators = new("--estimator")
    {
        Description = "One or more of 'tailsim list estimators'",
        HelpName = "NAME",
        Required = true,
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string> column = Text("--column", "NAME", "The column of values, by name or number; not needed if there is only one");
    private readonly Option<string> status = Text("--status", "COL", "The column that is 1 for an observed value and 0 for a censored one");
    private readonly Option<string> observedCode = Text("--event", "VALUE", "The code in --status that means observed, if it is not 1 or true");
    private readonly Option<string> censored = Text("--censored", "COL", "In place of --status: the column that is 1 for a censored value");
    private readonly Option<string> weight = Text("--weight", "COL", "The column of survey weights");
    private readonly Option<string> inclusion = Text("--inclusion", "COL", "In place of --weight: the column of inclusion probabilities");
    private readonly Option<string> k = Text("--k", "GRID", "10:200, 10:200:5, 12,40,100, or auto (the default)");
    private readonly Option<string> m = Text("--m", "GRID", "Block sizes, given like --k. Without --k, estimators indexed by k use 3n/m");
    private readonly Option<string> alpha = Text("--alpha", "A", "The order of the type 1 and type 2 moment estimators; 2 by default");
    private readonly Option<string> p = Text("--p", "P", "The probability with which a quantile is exceeded");
    private readonly Option<string> plot = Text("--plot", "FILE", "Draw each path with its band, as .png, .svg or .pdf");
    private readonly Option<string> format = Text("--format", "table|csv", "A table for people (the default), or CSV with every digit");
    private readonly Option<string> separator = Text("--separator", "comma|semicolon|tab|space", "What parts the columns; detected by default");
    private readonly Option<string> decimalMark = Text("--decimal", "point|comma", "The decimal mark; detected by default");
    private readonly Option<string> jitter = Text("--jitter", "WIDTH", "For u-pickands on rounded data: add uniform noise of this width, by default the least gap");
    private readonly Option<long?> bootstrap = Flags.Whole("--bootstrap", "N", "Resamples for intervals that have no formula; 0 for none", 0, Limits.Resamples);
    private readonly Option<long?> seed = Flags.Seed("Seeds the bootstrap and the jitter; 1 by default"), threads = Flags.Threads();

    public EstimateCommand(Terminal terminal)
        : base("estimate", "Apply estimators, with 95% intervals, to your own data")
    {
        jitter.Arity = ArgumentArity.ZeroOrOne;
        Flags.AddAll(this, file, column, estimators, status, observedCode, censored, weight, inclusion, k, m, alpha, p, plot, format, separator, decimalMark, jitter, bootstrap, seed, threads);
        SetAction(parsed => Estimate(parsed, terminal));
    }

    private static Option<string> Text(string name, string placeholder, string description) => new(name) { Description = description, HelpName = placeholder };

    private static char? Symbol(ParseResult parsed, Option<string> option, Dictionary<string, char> names) => parsed.GetValue(option) switch
    {
        null => null,
        [var symbol] when names.ContainsValue(symbol) => symbol,
        var name => names.TryGetValue(name, out char symbol) ? symbol : throw new InputException($"{option.Name} cannot be '{name}'; {Suggestion.For(name, names.Keys)}"),
    };

    private static double Number(string flag, string text, Parameter parameter) => Numbers.TryParse(text, out double value) && parameter.Allows(value)
        ? value
        : throw new InputException($"{flag} must be a number {parameter.Range}, with a decimal point; not '{text}'");

    private static string? OneOf(ParseResult parsed, Option<string> first, Option<string> second) => parsed.GetValue(first) is not null && parsed.GetValue(second) is not null
        ? throw new InputException($"{first.Name} and {second.Name} say the same thing in two ways; give only one")
        : parsed.GetValue(first) ?? parsed.GetValue(second);

    private void Estimate(ParseResult parsed, Terminal terminal)
    {
        string style = parsed.GetValue(format) ?? "table", path = parsed.GetRequiredValue(file), name = path == "-" ? "standard input" : path;
        string? plotPath = parsed.GetValue(plot), extension = Path.GetExtension(plotPath)?.ToLowerInvariant();
        if (style is not ("table" or "csv") || (extension is not null && !Figure.Extensions.Contains(extension)))
        {
            throw new InputException(style is "table" or "csv" ? $"--plot must end in .png, .svg or .pdf; not '{plotPath}'" : $"--format must be table or csv, not '{style}'");
        }

        var chosen = Estimators(parsed, terminal);
        DataOptions columns = Columns(parsed);
        byte[] bytes = path == "-" ? TextDecoder.ReadAll(terminal.OpenInput(), name, Limits.DataBytes, "data file") : TextDecoder.ReadFile(path, Limits.DataBytes, "data file");
        var data = DataFile.Read(TextDecoder.Decode(bytes, name), name, columns, terminal.Warn);
        int n = data.Values.Length;
        var options = new AnalysisOptions(
            GridFlag.Parse(k.Name, parsed.GetValue(k), 1, n - 1, n), GridFlag.Parse(m.Name, parsed.GetValue(m), 3, n, n),
            MStandsForK: parsed.GetValue(k) is null && parsed.GetValue(m) is not (null or "auto"),
            (int?)parsed.GetValue(bootstrap),
            parsed.GetResult(jitter) is null ? null : parsed.GetValue(jitter) is { } width ? Number(jitter.Name, width, Parameter.Positive("", "")) : double.NaN,
            parsed.GetValue(seed) ?? 1, WantsPaths: plotPath is not null, parsed.Threads(threads));
        var analysis = new DataAnalysis(data, options, terminal.Warn);
        EstimatorAnalysis[] results = [.. chosen.Select(one => analysis.Analyse(one.Definition, one.Arguments))];
        if (style == "csv")
        {
            EstimatePrinter.WriteCsv(terminal.Output, results);
        }
        else
        {
            terminal.Print(EstimatePrinter.Describe(data, results));
        }

        if (plotPath is not null)
        {
            using var figure = new Figure(PathChart.Of(results));
            AtomicFile.Write(plotPath, figure.Save(extension!));
        }
    }

    private DataOptions Columns(ParseResult parsed) => parsed.GetValue(observedCode) is not null && parsed.GetValue(status) is null
        ? throw new InputException("--event names a code of the column that --status names; add --status")
        : new DataOptions
        {
            Column = parsed.GetValue(column),
            Status = OneOf(parsed, status, censored),
            StatusMeansCensored = parsed.GetValue(censored) is not null,
            Event = parsed.GetValue(observedCode),
            Weight = OneOf(parsed, weight, inclusion),
            WeightIsInclusion = parsed.GetValue(inclusion) is not null,
            Separator = Symbol(parsed, separator, new() { ["comma"] = ',', ["semicolon"] = ';', ["tab"] = '\t', ["space"] = ' ', ["pipe"] = '|' }),
            Decimal = Symbol(parsed, decimalMark, new() { ["point"] = '.', ["comma"] = ',' }),
        };

    private List<(EstimatorDefinition Definition, Arguments Arguments)> Estimators(ParseResult parsed, Terminal terminal)
    {
        EstimatorDefinition[] definitions = [.. parsed.GetRequiredValue(estimators).SelectMany(list => list.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
            .Distinct().DefaultIfEmpty("").Select(name => EstimatorCatalogue.All.FirstOrDefault(definition => definition.Name == name) switch
            {
                null => throw new InputException($"unknown estimator '{name}'; {Suggestion.For(name, EstimatorCatalogue.All.Select(definition => definition.Name))}"),
                { NeedsPopulation: true } => throw new InputException($"{name} needs the whole population, so it is for simulations only; use hill-ht"),
                var definition => definition,
            })];
        bool Takes(EstimatorDefinition definition, string flag) => definition.AllParameters.Any(parameter => "--" + parameter.Name == flag);
        foreach ((Option<string> option, bool used) in new[]
        {
            (alpha, definitions.Any(definition => Takes(definition, alpha.Name))), (p, definitions.Any(definition => Takes(definition, p.Name))),
            (k, definitions.Any(definition => definition.Index == IndexKind.K)), (jitter, definitions.Any(definition => definition.Index == IndexKind.M)),
            (m, parsed.GetValue(k) is null || definitions.Any(definition => definition.Index == IndexKind.M)),
        })
        {
            if (!used && parsed.GetResult(option) is not null)
            {
                terminal.Warn($"none of these estimators uses {option.Name}");
            }
        }

        return [.. definitions.Select(definition => (definition, new Arguments(definition.AllParameters, definition.AllParameters
            .Select(parameter => (Parameter: parameter, Flag: "--" + parameter.Name))
            .Where(pair => parsed.GetValue<string>(pair.Flag) is not null || (pair.Parameter.IsRequired ? throw new InputException($"{definition.Name} needs {pair.Flag}; add it, as in {pair.Flag} 0.001") : false))
            .ToDictionary(pair => pair.Parameter.Name, pair => Number(pair.Flag, parsed.GetValue<string>(pair.Flag)!, pair.Parameter)))))];
    }
}
