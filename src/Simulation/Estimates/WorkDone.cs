using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>What a runner has computed, and how long that took with its look at the stored blocks.</summary>
/// <param name="Replicates">Those on which any estimator was computed.</param>
/// <param name="Time">By the clock.</param>
/// <param name="OnlyEstimators">The labels of those computed, if others were reused on the same replicates; otherwise null.</param>
internal sealed record WorkDone(long Replicates, TimeSpan Time, IReadOnlyList<string>? OnlyEstimators)
{
    public static WorkDone Nothing { get; } = new(0, TimeSpan.Zero, null);

    public static WorkDone Of(Plan plan, StoredRun run, IReadOnlyList<Job> jobs, TimeSpan time)
    {
        ILookup<StoredEstimates, ReplicateRange> computed = jobs.SelectMany(
                job => job.Estimators,
                (job, estimates) => (job.Range, estimates)
            )
            .ToLookup(one => one.estimates, one => one.Range);
        long replicates = 0;
        List<string> computedLabels = [];
        List<string> reusedLabels = [];
        foreach (Setting setting in plan.Settings)
        {
            ILookup<bool, EstimatorRecord> byWork = setting
                .Estimators.Select(estimator => estimator.Info)
                .ToLookup(estimator => computed.Contains(run[estimator]));
            replicates += ReplicateRange.CountUnion(byWork[true].SelectMany(estimator => computed[run[estimator]]));
            if (byWork.Contains(true))
            {
                computedLabels.AddRange(byWork[true].Select(estimator => estimator.Label));
                reusedLabels.AddRange(byWork[false].Select(estimator => estimator.Label));
            }
        }

        return new WorkDone(replicates, time, reusedLabels.Count > 0 ? [.. computedLabels.Distinct()] : null);
    }
}
