using Tailsim.Scripts.Calls;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>
/// Loads the scripts that have work to do before any is done, so that a mistake in the last case does not wait for hours.
/// </summary>
internal static class ScriptTrial
{
    public static void Run(IReadOnlyList<Job> jobs, ScriptHost host, WorkContext work)
    {
        StoredEstimates[] lacking = [.. jobs.SelectMany(job => job.Estimators).Distinct()];
        if (!lacking.Any(estimates => estimates.Setting.ScriptFunctions().Any()))
        {
            return;
        }

        // Every thread tries them all, so the interpreters start side by side.
        int[] threads = [.. Enumerable.Range(0, Math.Min(work.Threads, jobs.Count))];
        Workers.Run(threads, threads.Length, _ => Array.ForEach(lacking, estimates => Try(estimates, host)), work.Cancellation);
    }

    private static void Try(StoredEstimates estimates, ScriptHost host)
    {
        Setting setting = estimates.Setting;
        ScriptFunction? population = setting.Sampling.Population.Script;
        if (population is not null)
        {
            ScriptDraws.Bind(host, population, setting.N);
        }

        if (estimates.Estimator is not { Script: { } script, Method: var method })
        {
            return;
        }

        host.Describe(script.Function);

        // Which columns a script population has is known only once it has drawn.
        if (population is null)
        {
            Dictionary<string, double> numbers = script.NumbersFor(setting.N, method.Interval.Level, method.Arguments);
            _ = new EstimateArguments(host, script, new SampleFacts(numbers, Columns: [], method.HasThresholds));
        }
    }
}
