using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Reporting;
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

    private static InputException Incomplete(Scenario scenario, string path, IReadOnlyList<int> missing, int shards) =>
        new(
            $"{scenario.Origin}: missing from {path}, or unfinished, or run with other settings: {(missing.Count == 1 ? "shard" : "shards")} {string.Join(", ", missing.Select(index => new Shard(index, shards)))}. "
                + $"Copy {(missing.Count == 1 ? "its folder" : "their folders")} in, or run {(missing.Count == 1 ? "it" : "each")} as in: {Flags.RunCommand(scenario, path)} --shard {new Shard(missing[0], shards)}"
        );

    private void Merge(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        string path = parsed.GetRequiredValue(output);
        Overrides given = parsed.Overrides(seed, replicates);
        var folder = new OutputFolder(
            path,
            new RunOptions
            {
                Threads = parsed.Threads(threads),
                Plots = !parsed.GetValue(noPlots),
                Cancellation = cancellation,
            },
            terminal.Warn
        );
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
                    folder.Merge(
                        scenario,
                        Flags.RunCommand(scenario, path),
                        note.Count,
                        missing => Incomplete(scenario, path, missing, note.Count),
                        progress
                    )
                )
            );
        }

        printer.Finish(path);
    }
}
