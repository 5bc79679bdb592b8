using System.CommandLine;
using Tailsim.Cli.Estimating;
using Tailsim.Cli.Interaction;
using Tailsim.Data.Estimating;
using Tailsim.Data.Reading;
using Tailsim.Estimators;
using Tailsim.Estimators.Rules;
using Tailsim.Exhibits.Charts;

namespace Tailsim.Cli.Commands;

internal sealed class EstimateCommand : Command
{
    private readonly DataFlags source = new();
    private readonly EstimatorFlags estimators = new();
    private readonly ScriptFlags script = new();
    private readonly KeyFlags keyFlags = new();
    private readonly IndexFlags indices = new();
    private readonly IntervalFlags intervals = new();
    private readonly Option<string> plot = Flags.Text("--plot", "FILE", "Draw each path with its band, as .png, .svg or .pdf");
    private readonly Option<string> format = Flags.Text("--format", "table|csv", "A table (the default), or CSV with every digit");

    public EstimateCommand(Terminal terminal)
        : base("estimate", "Apply estimators, with intervals, to your own data")
    {
        Flags.AddAll(this, [.. estimators.Symbols, .. source.Symbols, .. indices.Symbols, .. keyFlags.Symbols]);
        Flags.AddAll(this, [.. script.Symbols, plot, format, .. intervals.Symbols]);
        SetAction(parsed =>
        {
            try
            {
                Estimate(parsed, terminal);
            }
            catch (OutOfMemoryException error)
            {
                throw new IOException("these data need more memory than there is; try --threads 1, one estimator, or a small --k", error);
            }
        });
    }

    private void Estimate(ParseResult parsed, Terminal terminal)
    {
        // Whatever can be refused without the data is refused before they are read.
        bool isCsv = IsCsv(parsed);
        PlotFile? plotFile = parsed.GetValue(plot) is { } path ? new PlotFile(path) : null;
        GivenKeys keys = keyFlags.Read(parsed);
        RuleChoice? rule = indices.Rule(parsed) is { } definition ? keys.For(definition) : null;
        AnalysisOptions options = intervals.Read(parsed) with { Rule = rule, WantsPaths = plotFile is not null };
        using var scripted = new ScriptOnData(terminal.Warn);
        EstimatorDefinition[] named = [.. estimators.Read(parsed), .. script.Read(parsed, keys, indices.HasOnlyM(parsed), scripted)];
        Request[] requests = named.Length > 0 ? Requests(parsed, named, keys, terminal) : [];

        DataFile data = source.Read(parsed, terminal);
        Action<string> tell = isCsv ? terminal.Inform : terminal.Print;
        options = indices.WithGrids(options, parsed, data.Values.Length);
        tell(DataFilePrinter.Describe(data));
        var ranked = new RankedData(data);
        if (named.Length == 0)
        {
            FirstLook look = FirstLook.At(ranked);
            tell($"A first look: {look.Reason}. Name other estimators with --estimator.");
            requests = Requests(parsed, EstimatorFlags.Of(look, keys), keys, terminal);
        }

        EstimatorAnalysis[] results = new DataAnalysis(ranked, options, terminal.Warn).Analyse(requests);
        scripted.Report();
        intervals.WarnOfUnused(parsed, results, terminal);
        if (isCsv)
        {
            EstimatePrinter.WriteCsv(terminal.Output, results);
        }
        else
        {
            terminal.Print($"\n{EstimatePrinter.Table(results)}\n{EstimatePrinter.Caveats(results)}");
        }

        if (plotFile is not null)
        {
            IEnumerable<Panel> ofData = named.Length == 0 ? DataChart.OfData(ranked) : [];
            plotFile.Write([.. DataChart.Paths(results), .. ofData], terminal);
        }
    }

    private Request[] Requests(ParseResult parsed, EstimatorDefinition[] definitions, GivenKeys keys, Terminal terminal)
    {
        keys.CheckUse(definitions, indices.Rule(parsed), terminal.Warn);
        indices.CheckUse(parsed, definitions, terminal);
        return [.. definitions.SelectMany(keys.For)];
    }

    private bool IsCsv(ParseResult parsed) =>
        parsed.GetValue(format) switch
        {
            null or "table" => false,
            "csv" => true,
            var other => throw new InputException($"--format must be table or csv, not '{other}'"),
        };
}
