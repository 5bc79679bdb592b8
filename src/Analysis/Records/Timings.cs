using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Records;

/// <summary>What run.json says of the work that a run did.</summary>
internal sealed record Timings(
    DateTime Finished,
    int Threads,
    long ReplicatesComputed,
    long ReplicatesReused,
    double SimulationSeconds,
    double SummarySeconds
)
{
    /// <summary>The labels of the estimators that were computed, if others were reused on the same replicates.</summary>
    public IReadOnlyList<string>? OnlyEstimators { get; init; }

    public static Timings Of(Plan plan, WorkDone simulated, int threads, TimeSpan summarising) =>
        new(
            DateTime.UtcNow,
            threads,
            simulated.Replicates,
            ReplicatesReused: plan.Settings.Sum(setting => (long)setting.Replicates) - simulated.Replicates,
            SimulationSeconds: Math.Round(simulated.Time.TotalSeconds, 3),
            SummarySeconds: Math.Round(summarising.TotalSeconds, 3)
        )
        {
            OnlyEstimators = simulated.OnlyEstimators,
        };
}
