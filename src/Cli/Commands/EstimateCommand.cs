using System.CommandLine;
using Tailsim.Cli.Estimating;
using Tailsim.Cli.Interaction;
using Tailsim.Data.Estimating;
using Tailsim.Data.Reading;
using Tailsim.Estimators;
using Tailsim.Exhibits.Charts;
using Tailsim.Simulation;
using Tailsim.Studies.Estimating;

namespace Tailsim.Cli.Commands;

internal sealed class EstimateCommand : Command
{
    private readonly DataFlags source = new();
    private readonly MethodFlags methods = new();
    private readonly ScriptFlags script = new();
    private readonly Option<string> plot = Flags.Text("--plot", "FILE", "Draw the paths and the fits, as .png, .svg or .pdf");
    private readonly Option<string> format = Flags.Text("--format", "table|csv", "A table (the default), or CSV with every digit");

    public EstimateCommand(Terminal terminal)
        : base("estimate", "Apply estimators, with intervals, to your own data")
    {
        Flags.AddAll(this, [.. source.Symbols, .. methods.Symbols, .. script.Symbols, plot, format]);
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
        DataRequest request = methods.Request(parsed, hasBlockColumn: parsed.GetValue<string>("--block") is not null);
        AnalysisOptions options = methods.Options(parsed) with { WantsPaths = plotFile is not null };
        using var scripted = new ScriptOnData(terminal.Warn);
        var catalogue = new Catalogue();
        EstimatorDefinition Find(string name) => request.Find(catalogue, name);
        EstimatorDefinition[] named = [.. methods.Names(parsed).Select(Find), .. script.Read(parsed, request, scripted)];
        request.Resolve(named, n: null, warn: _ => { });

        DataFile data = source.Read(parsed, terminal);
        Action<string> tell = isCsv ? terminal.Inform : terminal.Print;
        string description = DataFilePrinter.Describe(data);
        RankedData ranked = RankedData.Of(data);
        FirstLook? look = named.Length == 0 ? Look(ranked, request, options) : null;
        EstimatorDefinition[] estimators = look is null ? named : [.. look.Estimators(request.Has).Select(Find)];
        DataMethod[] resolved = request.Resolve(estimators, ranked.Count, terminal.Warn);
        tell(description);
        if (look is not null)
        {
            tell($"A first look: {look.Reason}. Name other estimators with --estimator.");
        }

        var analysis = new DataAnalysis(ranked, options, terminal.Warn);
        EstimatorAnalysis[] results = analysis.Analyse(resolved);
        scripted.Report();
        methods.WarnOfUnused(parsed, results, plotFile is not null, terminal);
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
            Panel[] ofData = look is null || look == FirstLook.AtMaxima ? [] : [.. DataChart.OfData(ranked)];
            Panel[] paths = [.. DataChart.Paths(results)];

            // A first look draws only its likelihood fit.
            IEnumerable<EstimatorAnalysis> fitted = results.Where(result => look is null || result.Definition.HasProfile);
            int room = (Limits.Panels - paths.Length - ofData.Length) / 2;
            plotFile.Write([.. paths, .. analysis.FitPlots(fitted).Take(room).SelectMany(FitChart.Panels), .. ofData], terminal);
        }
    }

    private static FirstLook Look(RankedData data, DataRequest request, AnalysisOptions options) =>
        request.AsksForMaxima
            ? FirstLook.AtMaxima
            : FirstLook.At(data, isDeclustered: options.Run is not null, isAuto: request.Rule is { IsAuto: true });

    private bool IsCsv(ParseResult parsed) =>
        parsed.GetValue(format) switch
        {
            null or "table" => false,
            "csv" => true,
            var other => throw new InputException($"--format must be table or csv, not '{other}'"),
        };
}
