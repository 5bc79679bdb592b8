using Tailsim.Simulation;
using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Plans;
using Tailsim.Studies;

namespace Tailsim.Cli.Listing;

/// <summary>What <c>tailsim check</c> says of a valid scenario: its cases, their truths, and the size of the work.</summary>
internal static class ScenarioOutline
{
    public static string Of(Scenario scenario, int threads)
    {
        string heading = scenario.Title == scenario.Name ? scenario.Name : $"{scenario.Name}: {scenario.Title}";
        string[] lines = [heading, .. scenario.Settings.SelectMany(LinesOf), WorkOf(scenario), NeedsOf(scenario, threads)];
        return string.Join('\n', lines) + "\n";
    }

    private static IEnumerable<string> LinesOf(Setting setting)
    {
        yield return $"  {setting.Info}: n = {Numbers.Count(setting.N)} from {setting.Info.Sampling}";
        if (setting.Sampling.Survey is { } survey)
        {
            double kStar = setting.Info.Facts["k_star"];
            string bestK = double.IsNaN(kStar) ? "" : $", K* = {Numbers.Short(kStar)}";
            yield return $"    survey: {survey.Record}; σ_p² = {Numbers.Short(setting.Info.Facts[Facts.VarianceInflation])}{bestK}";
        }

        yield return $"    truth: {string.Join(", ", setting.Estimators.Select(TruthOf).Distinct())}";
    }

    private static string TruthOf(PlannedMethod estimator)
    {
        Truth truth = estimator.Truth;
        string subject = truth.IsGiven ? $"for {estimator.Info.Label}" : truth.Subject;
        double[] known = [.. truth.Values.Where(double.IsFinite).Order()];
        if (known.Length == 0)
        {
            return truth.Exists ? $"{subject} unknown" : $"{subject} does not exist";
        }

        string min = Numbers.Short(known[0], 6);
        string max = Numbers.Short(known[^1], 6);
        return min == max ? $"{subject} = {min}" : $"{subject} from {min} to {max}";
    }

    private static string WorkOf(Scenario scenario)
    {
        string replicates = Numbers.Count(scenario.Settings.Sum(setting => (long)setting.Replicates), "replicate");
        string estimates = Numbers.Count(scenario.Settings.Sum(setting => (long)setting.Replicates * setting.Rows), "estimate");
        string rows = Numbers.Count(scenario.Settings.Sum(setting => setting.Rows), "summary row");
        return $"  work: {replicates}, {estimates}, {rows}; seed {scenario.Seed}";
    }

    private static string NeedsOf(Scenario scenario, int threads)
    {
        var workload = new Workload(scenario.Plan);
        string memory = Numbers.Bytes(Capacity.MemoryBytes(scenario, threads, summarises: true));
        string time = Numbers.Duration(Forecast.Seconds(scenario, threads));
        string scripts = string.Join(", ", scenario.Plan.ScriptFiles().Select(script => script.Name));
        return $"  needs: memory up to {memory}, disk {Numbers.Bytes(workload.DiskBytes)}, "
            + $"very roughly {time} on {Numbers.Count(threads, "thread")}"
            + (scripts.Length > 0 ? $", or far more if a script is slow\n  runs the code in: {scripts}" : "");
    }
}
