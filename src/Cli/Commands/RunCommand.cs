using System.CommandLine;
using Tailsim.Analysis.Verdicts;
using Tailsim.Cli.Interaction;
using Tailsim.Reporting;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;
using Tailsim.Studies;
using Tailsim.Studies.Output;

namespace Tailsim.Cli.Commands;

internal sealed class RunCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string[]> scenarios = Flags.Scenarios();
    private readonly Option<string> output = Flags.Out();
    private readonly Option<long?> replicates = Flags.Replicates();
    private readonly Option<long?> seed = Flags.Seed();
    private readonly Option<long?> threads = Flags.Threads();
    private readonly Option<bool> noPlots = Flags.NoPlots();
    private readonly Option<bool> verbose = Flags.Verbose();
    private readonly Option<bool> fresh = new("--fresh") { Description = "Start over instead of reusing stored blocks" };
    private readonly Option<string> shard = new("--shard")
    {
        Description = "Compute only part I of N, with I from 1; 'tailsim merge' finishes the run",
        HelpName = "I/N",
    };
    private readonly Option<bool> settle = new("--settle") { Description = "Add replicates to inconclusive claims until they are decided" };
    private readonly Option<long?> settleUpTo = Flags.Whole(
        "--settle-up-to",
        "N",
        $"Settle, with at most N replicates of a setting; {Settling.DefaultFactor} times its own by default",
        min: 1,
        max: Limits.Replicates
    );

    public RunCommand(Terminal terminal)
        : base("run", "Simulate scenarios, and write their tables, figures and report")
    {
        this.terminal = terminal;
        Flags.AddAll(this, scenarios, output, replicates, seed, threads, noPlots, fresh, shard, settle, settleUpTo, verbose);
        SetAction(parsed => Interruption.Allow(cancellation => Run(parsed, cancellation)));
    }

    private static Shard ParseShard(string text)
    {
        if (text.Split('/') is [var first, var second] && int.TryParse(first, out int index) && int.TryParse(second, out int count))
        {
            if (index >= 1 && index <= count && count <= Limits.Shards)
            {
                return new Shard(index, count);
            }
        }

        throw new InputException(
            $"--shard must be I/N with I from 1 to N, as in 2/8, and N at most {Numbers.Count(Limits.Shards)}; not '{text}'"
        );
    }

    private static string FlagOf(Settling? settling) =>
        settling switch
        {
            null => "",
            { MaxReplicates: { } most } => $" --settle-up-to {Numbers.Whole(most)}",
            _ => " --settle",
        };

    private Settling? ReadSettling(ParseResult parsed, bool isShard)
    {
        int? most = (int?)parsed.GetValue(settleUpTo);
        if (most is null && !parsed.GetValue(settle))
        {
            return null;
        }

        if (isShard)
        {
            throw new InputException("a shard judges no claims; leave --settle out here, and run with it once the shards are merged");
        }

        return new Settling(most);
    }

    private void Run(ParseResult parsed, CancellationToken cancellation)
    {
        Shard? part = parsed.GetValue(shard) is { } text ? ParseShard(text) : null;
        Settling? settling = ReadSettling(parsed, isShard: part is not null);
        string[] names = parsed.GetRequiredValue(scenarios);
        IReadOnlyList<LoadedScenario> named = ScenarioSources.Load(names, parsed.Overrides(seed, replicates));
        Scenario[] loaded = [.. BundledScripts.Runnable(named, names, terminal).Select(one => one.Scenario)];
        var options = new RunOptions
        {
            Threads = parsed.Threads(threads),
            Plots = !parsed.GetValue(noPlots),
            Fresh = parsed.GetValue(fresh),
            Cancellation = cancellation,
        };
        WorkContext work = options.ToContext(terminal.Warn);
        var folder = new OutputFolder(parsed.GetRequiredValue(output), options.Plots, work);
        folder.EnsureFreeFor(loaded);
        Capacity.EnsureFits(loaded, folder, options, part);
        if (part is { } own)
        {
            RunShard(loaded, new ShardedRuns(folder, work), own, options.Fresh);
            terminal.Inform($"When all shards are done: {Shell.Join(["tailsim", "merge", .. names, "--out", folder.Location])}");
            return;
        }

        var pipeline = new Pipeline(folder, work, settling);
        var printer = new ResultPrinter(terminal, folder, ResultPrinter.DetailFor(loaded.Length, parsed.GetValue(verbose)));
        foreach (Scenario scenario in loaded)
        {
            string command = Flags.RunCommand(scenario, folder.Location) + FlagOf(settling);
            Results results = terminal.WithProgress(scenario.Name, progress => pipeline.Run(scenario, command, options.Fresh, progress));
            printer.Print(scenario, results);
        }

        printer.Finish();
    }

    private void RunShard(Scenario[] loaded, ShardedRuns runs, Shard own, bool isFresh)
    {
        foreach (Scenario scenario in loaded)
        {
            long computed = terminal.WithProgress(scenario.Name, progress => runs.Run(scenario, own, isFresh, progress));
            terminal.Inform($"{scenario.Name}: shard {own} is done, with {Numbers.Count(computed, "replicate")} computed");
        }
    }
}
