using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>A range of a setting's replicates that is computed in one piece, and the shard that computes it.</summary>
internal sealed record Portion(Setting Setting, ReplicateRange Range, int Shard);

/// <summary>Splits a plan into portions, and estimates its time, memory and disk. The split never affects results.</summary>
internal sealed class Workload
{
    private const double SummarySecondsPerEstimate = 1e-8;
    private const double PortionSeconds = 1;
    private const double PortionBytes = 6e6;

    // Enough portions for every thread and shard, but not many tiny files when there are many settings.
    private const double MinPortionsOfPlan = 64;
    private const double EnoughPortionsOfSetting = 8;

    // A script may be a thousand times as slow as is guessed, and a kill loses the portions that are under way.
    private const double PortionsOfScriptedPlan = 128;

    private readonly Plan plan;
    private readonly Dictionary<Setting, double> secondsPerReplicate;
    private readonly double simulationSeconds;

    public Workload(Plan plan)
    {
        this.plan = plan;
        secondsPerReplicate = plan.Settings.ToDictionary(setting => setting, RoughSeconds);
        simulationSeconds = plan.Settings.Sum(setting => setting.Replicates * secondsPerReplicate[setting]);
    }

    /// <summary>Rough seconds for the whole plan on one core.</summary>
    public double Seconds =>
        simulationSeconds + plan.Settings.Sum(setting => SummarySecondsPerEstimate * setting.Replicates * setting.Rows);

    /// <summary>The share of that time that is not the summary's.</summary>
    public double SimulationShare => simulationSeconds / Seconds;

    public double DiskBytes => new StoredRun(plan).Distinct.Sum(estimates => DiskBytesOf(estimates.Setting, estimates.Estimator));

    /// <summary>An upper estimate of what one thread holds while it simulates.</summary>
    public double ThreadBytes => plan.Settings.Max(setting => WorkingBytes(setting) + BytesPerReplicate(setting) * PortionSize(setting));

    public double SecondsPerReplicate(Setting setting) => secondsPerReplicate[setting];

    /// <summary>The replicates that make about a second's work or a few megabytes.</summary>
    public int PortionSize(Setting setting)
    {
        double seconds = secondsPerReplicate[setting];
        double shareOfPlan = setting.Replicates * seconds / simulationSeconds;
        double portions = Math.Min(EnoughPortionsOfSetting, Math.Ceiling(MinPortionsOfPlan * shareOfPlan));
        if (setting.ScriptFunctions().Any())
        {
            portions = Math.Max(EnoughPortionsOfSetting, Math.Ceiling(PortionsOfScriptedPlan * shareOfPlan));
        }

        double maximum = Math.Min(PortionSeconds / seconds, PortionBytes / BytesPerReplicate(setting));
        double size = Math.Min(maximum, Math.Ceiling(setting.Replicates / portions));

        // Odd, because a stride of a power of two would put every row's next value in one cache set.
        return (int)Math.Clamp(size, 1, 100_000) | 1;
    }

    /// <summary>The portions of every setting, assigned to the shards in turn.</summary>
    public IEnumerable<Portion> Portions(int shards)
    {
        int assigned = 0;
        foreach (Setting setting in plan.Settings)
        {
            int size = PortionSize(setting);
            for (int first = 0; first < setting.Replicates; first += size)
            {
                var range = new ReplicateRange(first, Math.Min(size, setting.Replicates - first));
                yield return new Portion(setting, range, Shard: assigned % shards + 1);
                assigned++;
            }
        }
    }

    private static int DepthOf(Setting setting) => setting.Estimators.Max(estimator => estimator.Depth(setting.Sampling));

    private static double RoughSeconds(Setting setting)
    {
        HashSet<string> counted = [];
        double estimating = 0;
        foreach (PlannedMethod estimator in setting.Estimators)
        {
            foreach ((string part, double nanoseconds) in estimator.Costs(setting.Sampling))
            {
                estimating += counted.Add(estimator.UsesCompleteData ? $"complete {part}" : part) ? nanoseconds : 0;
            }
        }

        return 1e-9 * (200 + setting.Sampling.Nanoseconds(DepthOf(setting)) + estimating);
    }

    private static double WorkingBytes(Setting setting) =>
        setting.Sampling.Bytes(DepthOf(setting)) + setting.Estimators.Sum(estimator => estimator.Bytes(setting.Sampling));

    private static double BytesPerReplicate(PlannedMethod estimator) => sizeof(double) * estimator.Kept.Count() * estimator.Points.Count;

    private static double BytesPerReplicate(Setting setting) => setting.Estimators.Sum(BytesPerReplicate);

    private double DiskBytesOf(Setting setting, PlannedMethod estimator)
    {
        double blocks = Math.Ceiling((double)setting.Replicates / PortionSize(setting));
        long emptyBlock = new BlockHeader(Key: 0, new ReplicateRange(0, 0), estimator.Points.Count).FileBytes;
        return BytesPerReplicate(estimator) * setting.Replicates + blocks * emptyBlock;
    }
}
