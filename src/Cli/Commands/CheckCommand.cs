using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Estimators;
using Tailsim.Simulation;
using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Plans;
using Tailsim.Studies;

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
                terminal.Print(Describe(scenario, parsed.Threads(threads)));
                scenario.Settings.SelectMany(Cautions.For).ToList().ForEach(terminal.Warn);
            }
        });
    }

    private static string Describe(Scenario scenario, int threads) =>
        $"{scenario.Name}{(scenario.Title == scenario.Name ? "" : $": {scenario.Title}")}\n"
        + string.Concat(scenario.Settings.Select(Describe))
        + $"  work: {Numbers.Count(scenario.Settings.Sum(setting => (long)setting.Replicates), "replicate")}, "
        + $"{Numbers.Count(scenario.Settings.Sum(setting => (long)setting.Replicates * setting.Columns), "estimate")}, "
        + $"{Numbers.Count(scenario.Settings.Sum(setting => setting.Columns), "summary row")}; seed {scenario.Seed}\n"
        + $"  needs: memory up to {Numbers.Bytes(Capacity.MemoryBytes(scenario, threads, summarises: true))}, disk {Numbers.Bytes(Workload.DiskBytes(scenario.Plan))}, "
        + $"very roughly {Numbers.Duration(1 + Workload.Seconds(scenario.Plan) / threads)} on {Numbers.Count(threads, "thread")}\n";

    private static string Describe(Setting setting) =>
        $"  {setting.Info}: n = {Numbers.Count(setting.N)} from {setting.Sampling.Population}{(setting.Sampling.Censoring is { } censoring ? $", censored by {censoring}" : "")}\n"
        + (
            setting.Sampling.Survey is { } plan
                ? $"    survey: {plan.Description}; σ_p² = {Numbers.Short(setting.Info.Facts[Facts.VarianceInflation])}"
                    + $"{(double.IsNaN(setting.Info.Facts["k_star"]) ? "" : $", K* = {Numbers.Short(setting.Info.Facts["k_star"])}")}\n"
                : ""
        )
        + $"    truth: {string.Join(", ", setting.Estimators.Select(Truth).Distinct())}\n";

    private static string Truth(PlannedEstimator line) =>
        line.Definition.Target switch
        {
            Target.ExtremeValueIndex => "γ",
            Target.WeibullTailCoefficient => "θ",
            Target.Quantile => $"quantile exceeded with probability {Numbers.Short(line.Arguments["p"])}",
            _ => "uncensored share",
        } + (double.IsNaN(line.Info.Truth) ? " unknown" : $" = {Numbers.Short(line.Info.Truth, 6)}");
}
