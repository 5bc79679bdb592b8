using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;
using Tailsim.Studies;
using Tailsim.Studies.Output;

namespace Tailsim.Cli.Commands;

internal sealed class MergeCommand : Command
{
    private readonly Argument<string[]> scenarios = Flags.Scenarios();
    private readonly Option<string> output = Flags.Out();
    private readonly Option<long?> replicates = Flags.Replicates();
    private readonly Option<long?> seed = Flags.Seed();
    private readonly Option<long?> threads = Flags.Threads();
    private readonly Option<bool> noPlots = Flags.NoPlots();

    public MergeCommand(Terminal terminal)
        : base("merge", "Finish a sharded run from the shards in the output folder, with the seed and replicates that they were given")
    {
        Flags.AddAll(this, scenarios, output, replicates, seed, threads, noPlots);
        SetAction(parsed => Terminal.Interruptibly(cancellation => Merge(parsed, terminal, cancellation)));
    }

    private void Merge(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        string path = parsed.GetRequiredValue(output);
        Overrides given = parsed.Overrides(seed, replicates);
        var work = new WorkContext(parsed.Threads(threads), terminal.Warn, cancellation);
        var folder = new OutputFolder(path, !parsed.GetValue(noPlots), work);
        var printer = new ResultPrinter(terminal, folder);
        foreach ((ScenarioSource source, Scenario asNamed) in ScenarioSources.Load(parsed.GetRequiredValue(scenarios), given))
        {
            ShardNote note = ResultFolder.BlocksIn(folder.FolderOf(asNamed)).LatestNote()
                ?? throw new InputException(
                    $"{asNamed.Origin}: no shard has run in {folder.FolderOf(asNamed)}; check --out, or start them with 'tailsim run --shard I/N'"
                );
            var overrides = new Overrides(given.Seed ?? note.Seed, given.Replicates ?? note.Replicates);
            if (overrides != given)
            {
                terminal.Inform($"{asNamed.Name}: merging with {Shell.Join(overrides.ToFlags())}, as the latest shard was run");
            }

            Scenario scenario = overrides == given ? asNamed : source.Load(overrides);
            printer.Print(
                scenario,
                terminal.WithProgress(scenario.Name, progress =>
                    new ShardedRuns(folder, work).Merge(
                        scenario,
                        Flags.RunCommand(scenario, path),
                        note.Count,
                        progress
                    )
                )
            );
        }

        printer.Finish(path);
    }
}
