using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Reporting;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;
using Tailsim.Studies;
using Tailsim.Studies.Output;

namespace Tailsim.Cli.Commands;

internal sealed class RunCommand : Command
{
    private readonly Argument<string[]> scenarios = Flags.Scenarios();
    private readonly Option<string> output = Flags.Out();
    private readonly Option<long?> replicates = Flags.Replicates();
    private readonly Option<long?> seed = Flags.Seed();
    private readonly Option<long?> threads = Flags.Threads();
    private readonly Option<bool> noPlots = Flags.NoPlots();
    private readonly Option<bool> fresh = new("--fresh") { Description = "Start over instead of reusing stored blocks" };
    private readonly Option<string> shard = new("--shard")
    {
        Description = "Compute only part I of N, with I from 1; 'tailsim merge' finishes the run",
        HelpName = "I/N",
    };

    public RunCommand(Terminal terminal)
        : base("run", "Simulate scenarios, and write their tables, figures and report")
    {
        Flags.AddAll(this, scenarios, output, replicates, seed, threads, noPlots, fresh, shard);
        SetAction(parsed => Terminal.Interruptibly(cancellation => Run(parsed, terminal, cancellation)));
    }

    private static Shard ParseShard(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, out int index)
        && int.TryParse(second, out int count)
        && index >= 1
        && index <= count
        && count <= Limits.Shards
            ? new Shard(index, count)
            : throw new InputException(
                $"--shard must be I/N with I from 1 to N, as in 2/8, and N at most {Numbers.Count(Limits.Shards)}; not '{text}'"
            );

    private void Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        Shard? part = parsed.GetValue(shard) is { } text ? ParseShard(text) : null;
        Scenario[] loaded =
        [
            .. ScenarioSources.Load(parsed.GetRequiredValue(scenarios), parsed.Overrides(seed, replicates)).Select(one => one.Scenario),
        ];
        string path = parsed.GetRequiredValue(output);
        var options = new RunOptions
        {
            Threads = parsed.Threads(threads),
            Plots = !parsed.GetValue(noPlots),
            Fresh = parsed.GetValue(fresh),
            Cancellation = cancellation,
        };
        WorkContext work = options.ToContext(terminal.Warn);
        var folder = new OutputFolder(path, options.Plots, work);
        Capacity.EnsureFits(loaded, folder, options, part);
        var printer = new ResultPrinter(terminal, folder);
        foreach (Scenario scenario in loaded)
        {
            if (part is { } own)
            {
                long computed = terminal.WithProgress(scenario.Name, progress => new ShardedRuns(folder, work).Run(scenario, own, options.Fresh, progress));
                terminal.Inform($"{scenario.Name}: shard {own} is done, with {Numbers.Count(computed, "replicate")} computed");
            }
            else
            {
                printer.Print(
                    scenario,
                    terminal.WithProgress(scenario.Name, progress => new Pipeline(folder, work).Run(scenario, Flags.RunCommand(scenario, path), options.Fresh, progress))
                );
            }
        }

        if (part is null)
        {
            printer.Finish(path);
        }
        else
        {
            terminal.Inform(
                $"When all shards are done: {Shell.Join(["tailsim", "merge", .. parsed.GetRequiredValue(scenarios), "--out", path])}"
            );
        }
    }
}
