using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Cli.Slurm;
using Tailsim.Reporting;
using Tailsim.Simulation.Plans;
using Tailsim.Studies.Output;

namespace Tailsim.Cli.Commands;

internal sealed class SubmitCommand : Command
{
    private readonly Argument<string[]> scenarios = Flags.Scenarios();
    private readonly Option<string> output = Flags.Out();
    private readonly Option<long?> shards = Flags.Whole("--shards", "N", "The number of array tasks", 1, Limits.Shards);
    private readonly Option<long?> replicates = Flags.Replicates();
    private readonly Option<long?> seed = Flags.Seed();
    private readonly Option<bool> noPlots = Flags.NoPlots();
    private readonly Option<bool> dryRun = new("--dry-run") { Description = "Print the commands and scripts, and submit nothing" };
    private readonly SlurmFlags slurm = new();

    public SubmitCommand(Terminal terminal)
        : base("submit", "Send a Slurm job array for the shards that are missing, and a merge job that depends on it")
    {
        shards.Required = true;
        Flags.AddAll(this, [scenarios, shards, output, replicates, seed, noPlots, .. slurm.All, dryRun]);
        SetAction(parsed => Submit(parsed, terminal));
    }

    private void Submit(ParseResult parsed, Terminal terminal)
    {
        int count = (int)parsed.GetRequiredValue(shards)!.Value;
        SlurmRequest request = slurm.Read(parsed, count, terminal.Warn);
        Overrides overrides = parsed.Overrides(seed, replicates);
        string[] names = parsed.GetRequiredValue(scenarios);
        LoadedScenario[] loaded = BundledScripts.Runnable(ScenarioSources.Load(names, overrides), names, terminal);
        string path = Path.GetFullPath(parsed.GetRequiredValue(output));
        bool drawsFigures = !parsed.GetValue(noPlots);
        string[] plotsFlag = drawsFigures ? [] : [noPlots.Name];
        var submission = new Submission(terminal, request)
        {
            Scenarios = [.. loaded.Select(one => one.Scenario)],
            Output = new OutputFolder(path, drawsFigures, new RunOptions().ToContext(terminal.Warn)),
            Shards = count,
            RunArguments = [.. loaded.Select(one => one.Source.FullName), "--out", path, .. overrides.ToFlags(), .. plotsFlag],
        };
        if (parsed.GetValue(dryRun))
        {
            submission.Print();
        }
        else
        {
            submission.Send();
        }
    }
}
