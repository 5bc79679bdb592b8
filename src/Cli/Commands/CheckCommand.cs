using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Cli.Listing;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Cli.Commands;

internal sealed class CheckCommand : Command
{
    private readonly Argument<string[]> scenarios = Flags.Scenarios();
    private readonly Option<long?> replicates = Flags.Replicates();
    private readonly Option<long?> seed = Flags.Seed();
    private readonly Option<long?> threads = Flags.Threads();

    public CheckCommand(Terminal terminal)
        : base("check", "Validate scenarios, and show their cases, truths and the size of the work")
    {
        Flags.AddAll(this, scenarios, replicates, seed, threads);
        SetAction(parsed =>
        {
            foreach ((_, Scenario scenario) in ScenarioSources.Load(parsed.GetRequiredValue(scenarios), parsed.Overrides(seed, replicates)))
            {
                terminal.Print(ScenarioOutline.Of(scenario, parsed.Threads(threads)));
                scenario.Settings.SelectMany(Cautions.For).ToList().ForEach(terminal.Warn);
                if (EstimatorRecord.NoteOnAssumedTargets(scenario.Settings.Select(setting => setting.Info)) is { } note)
                {
                    terminal.Inform($"note: {note}");
                }
            }
        });
    }
}
