using System.CommandLine;
using Tailsim.Cli.Estimating;
using Tailsim.Cli.Interaction;
using Tailsim.Data.Estimating;
using Tailsim.Data.Reading;
using Tailsim.Estimators;
using Tailsim.Exhibits.Drawing;
using Tailsim.Files;

namespace Tailsim.Cli.Commands;

internal sealed class EstimateCommand : Command
{
    private readonly DataFlags source = new();
    private readonly EstimatorFlags estimators = new();
    private readonly Option<string> k = Flags.Text("--k", "GRID", "10:200, 10:200:5, 12,40,100, or auto (the default)");
    private readonly Option<string> m = Flags.Text(
        "--m",
        "GRID",
        "Block sizes, given like --k. Without --k, estimators indexed by k use 3n/m"
    );
    private readonly Option<string> plot = Flags.Text("--plot", "FILE", "Draw each path with its band, as .png, .svg or .pdf");
    private readonly Option<string> format = Flags.Text(
        "--format",
        "table|csv",
        "A table for people (the default), or CSV with every digit"
    );
    private readonly Option<string> jitter = Flags.Text(
        "--jitter",
        "WIDTH",
        "For u-pickands on rounded data: add uniform noise of this width, by default the least gap"
    );
    private readonly Option<long?> bootstrap = Flags.Whole(
        "--bootstrap",
        "N",
        "Resamples for intervals that have no formula; 0 for none",
        0,
        Limits.Resamples
    );
    private readonly Option<long?> seed = Flags.Seed("Seeds the bootstrap and the jitter; 1 by default");
    private readonly Option<long?> threads = Flags.Threads();

    public EstimateCommand(Terminal terminal)
        : base("estimate", "Apply estimators, with 95% intervals, to your own data")
    {
        jitter.Arity = ArgumentArity.ZeroOrOne;
        Flags.AddAll(this, [.. estimators.Symbols, .. source.Symbols, k, m, plot, format, jitter, bootstrap, seed, threads]);
        SetAction(parsed => Estimate(parsed, terminal));
    }

    private void Estimate(ParseResult parsed, Terminal terminal)
    {
        string style = parsed.GetValue(format) ?? "table";
        if (style is not ("table" or "csv"))
        {
            throw new InputException($"--format must be table or csv, not '{style}'");
        }

        string? plotPath = parsed.GetValue(plot);
        string? extension = Path.GetExtension(plotPath)?.ToLowerInvariant();
        if (extension is not null && !Figure.Extensions.Contains(extension))
        {
            throw new InputException($"--plot must end in .png, .svg or .pdf; not '{plotPath}'");
        }

        var chosen = estimators.Read(parsed, terminal);
        WarnOfUnusedFlags(parsed, [.. chosen.Select(one => one.Definition.Index)], terminal);
        DataFile data = source.Read(parsed, terminal);
        var analysis = new DataAnalysis(data, ReadOptions(parsed, data.Values.Length), terminal.Warn);
        EstimatorAnalysis[] results = [.. chosen.Select(one => analysis.Analyse(one.Definition, one.Arguments))];
        if (style == "csv")
        {
            terminal.Inform(AccountPrinter.Describe(data));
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

    private AnalysisOptions ReadOptions(ParseResult parsed, int n) =>
        new(
            K: GridFlag.Parse(k.Name, parsed.GetValue(k), 1, n - 1, n),
            M: GridFlag.Parse(m.Name, parsed.GetValue(m), 3, n, n),
            MStandsForK: parsed.GetValue(k) is null && parsed.GetValue(m) is not (null or "auto"),
            Resamples: (int?)parsed.GetValue(bootstrap),
            Jitter: parsed.GetResult(jitter) is null ? null : parsed.Number(jitter, Parameter.Positive("", "")) ?? double.NaN,
            Seed: parsed.GetValue(seed) ?? 1,
            WantsPaths: parsed.GetValue(plot) is not null,
            Threads: parsed.Threads(threads)
        );

    private void WarnOfUnusedFlags(ParseResult parsed, IndexKind[] indices, Terminal terminal)
    {
        if (!indices.Contains(IndexKind.K))
        {
            parsed.WarnIfGiven(k, terminal);
        }

        if (!indices.Contains(IndexKind.M))
        {
            parsed.WarnIfGiven(jitter, terminal);
            if (parsed.GetValue(k) is not null)
            {
                parsed.WarnIfGiven(m, terminal);
            }
        }
    }
}
