using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;
using Tailsim.Studies;
using Tailsim.Studies.Output;

namespace Tailsim.Cli.Commands;

internal sealed class MergeCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string[]> scenarios = Flags.Scenarios();
    private readonly Option<string> output = Flags.Out();
    private readonly Option<long?> replicates = Flags.Replicates();
    private readonly Option<long?> seed = Flags.Seed();
    private readonly Option<long?> threads = Flags.Threads();
    private readonly Option<bool> noPlots = Flags.NoPlots();
    private readonly Option<bool> verbose = Flags.Verbose();

    public MergeCommand(Terminal terminal)
        : base("merge", "Finish a sharded run from the shards in the output folder, with the seed and replicates that they were given")
    {
        this.terminal = terminal;
        Flags.AddAll(this, scenarios, output, replicates, seed, threads, noPlots, verbose);
        SetAction(parsed => Interruption.Allow(cancellation => Merge(parsed, cancellation)));
    }

    private void Merge(ParseResult parsed, CancellationToken cancellation)
    {
        Overrides given = parsed.Overrides(seed, replicates);
        IReadOnlyList<LoadedScenario> loaded = ScenarioSources.Load(parsed.GetRequiredValue(scenarios), given);
        var work = new WorkContext(parsed.Threads(threads), terminal.Warn, cancellation);
        var folder = new OutputFolder(parsed.GetRequiredValue(output), drawsFigures: !parsed.GetValue(noPlots), work);
        folder.EnsureFreeFor(loaded.Select(one => one.Scenario));

        var runs = new ShardedRuns(folder, work);
        var printer = new ResultPrinter(terminal, folder, ResultPrinter.DetailFor(loaded.Count, parsed.GetValue(verbose)));
        foreach (LoadedScenario named in loaded)
        {
            bool hasRun = Directory.Exists(folder.FolderOf(named.Scenario));
            if (!hasRun && BundledScripts.MayBeSkipped(named, parsed.GetRequiredValue(scenarios)))
            {
                terminal.Inform($"{named.Scenario.Name}: skipped, as no shard has run it; it needs R or Python");
                continue;
            }

            ShardNote note = LatestNote(named.Scenario, folder);
            Scenario scenario = AsTheShardsRanIt(named, given, note);
            string command = Flags.RunCommand(scenario, folder.Location);
            Results results = terminal.WithProgress(scenario.Name, progress => runs.Merge(scenario, command, note.Count, progress));
            printer.Print(scenario, results);
        }

        printer.Finish();
    }

    private ShardNote LatestNote(Scenario scenario, OutputFolder folder) =>
        new ShardNotes(folder.BlocksOf(scenario)).Latest(terminal.Warn)
        ?? throw new InputException(
            $"{scenario.Origin}: no shard has run in {folder.FolderOf(scenario)}, or none has left a valid record; "
                + "check --out, or start them with 'tailsim run --shard I/N'"
        );

    private Scenario AsTheShardsRanIt(LoadedScenario named, Overrides given, ShardNote note)
    {
        var overrides = new Overrides(given.Seed ?? note.Seed, given.Replicates ?? note.Replicates);
        if (overrides == given)
        {
            return named.Scenario;
        }

        terminal.Inform($"{named.Scenario.Name}: merging with {Shell.Join(overrides.ToFlags())}, as the latest shard was run");
        return named.Source.Load(overrides);
    }
}
