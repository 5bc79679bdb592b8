using Tailsim.Distributions.Surveys;
using Tailsim.Estimators;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>How a scenario is cut into blocks, and what it will take. The cut never affects results.</summary>
internal static class Workload
{
    private const double SummarySecondsPerEstimate = 1e-8;
    private const double BlockSeconds = 1;
    private const double BlockBytes = 6e6;

    /// <summary>Rough seconds per replicate on one core.</summary>
    public static double Seconds(Setting setting)
    {
        double n = setting.N;
        double depth = 0;
        double estimating = 0;
        foreach (PlannedEstimator line in setting.Estimators)
        {
            int[] grid = line.Indices(setting.N);
            double read = ValuesRead(line, setting.N, grid);
            depth = Math.Max(depth, read);
            estimating +=
                read * line.Definition.Cost
                + 10.0 * grid.Length
                + line.Resamples * line.Points.Count * Math.Min(n, 2200) * line.Definition.Cost;
        }

        double drawing = setting.Sampling.Survey is { } plan
            ? plan.RedrawsPopulation
                ? n * (plan.Survey.Design == DesignKind.Rejective ? 400 : 80)
                : depth * 20
            : setting.Sampling.Censoring is not null
                ? n * 20
                : depth * 7;
        return 1e-9 * (200 + drawing + estimating);
    }

    /// <summary>Rough seconds for the whole scenario on one core.</summary>
    public static double Seconds(Plan plan) =>
        plan.Settings.Sum(setting => setting.Replicates * (Seconds(setting) + SummarySecondsPerEstimate * setting.Columns));

    /// <summary>The share of that time that is not the summary's.</summary>
    public static double SimulationShare(Plan plan) =>
        plan.Settings.Sum(setting => setting.Replicates * Seconds(setting)) / Seconds(plan);

    /// <summary>About a second's work or a few megabytes, and small enough that every thread and shard gets some.</summary>
    public static int BlockSize(Setting setting)
    {
        double size = Math.Min(
            Math.Min(BlockSeconds / Seconds(setting), BlockBytes / sizeof(double) / setting.Columns),
            Math.Ceiling(setting.Replicates / 8.0)
        );

        // Odd, because a stride of a power of two would put every column's next value in one cache set.
        return (int)Math.Clamp(size, 1, 100_000) | 1;
    }

    /// <summary>The blocks of every setting, dealt out to the shards in turn.</summary>
    public static IEnumerable<(int Setting, ReplicateRange Range, int Shard)> Blocks(Plan plan, int shards)
    {
        int dealt = 0;
        foreach ((int index, Setting setting) in plan.Settings.Index())
        {
            int size = BlockSize(setting);
            for (int first = 0; first < setting.Replicates; first += size)
            {
                yield return (index, new ReplicateRange(first, Math.Min(size, setting.Replicates - first)), dealt++ % shards + 1);
            }
        }
    }

    public static double DiskBytes(Plan plan) =>
        plan.Settings.Sum(setting =>
            (double)sizeof(double) * setting.Columns * setting.Replicates
            + Math.Ceiling((double)setting.Replicates / BlockSize(setting)) * Block.Bytes(setting.Columns, 0)
        );

    /// <summary>An upper estimate of what one thread holds while it simulates.</summary>
    public static double ThreadBytes(Plan plan) =>
        plan.Settings.Max(setting => SamplerBytes(setting) + Block.Bytes(setting.Columns, BlockSize(setting)));

    private static int ValuesRead(PlannedEstimator line, int n, int[] grid) => line.Definition.Create(line.Arguments).Depth(n, grid.Min(), grid.Max());

    private static double SamplerBytes(Setting setting) =>
        setting.N
            * (
                setting.Sampling.Survey is { } plan
                    ? plan.Survey.Design == DesignKind.Rejective
                        ? 480.0
                        : 40
                    : setting.Sampling.Censoring is not null
                        ? 56
                        : 0
            )
        + setting.Estimators.Sum(line =>
        {
            int[] grid = line.Indices(setting.N);
            double read = ValuesRead(line, setting.N, grid);
            return 48 * read
                + (line.Definition.ReadsOnlyTop ? 0 : 9.0 * setting.N * (line.Definition.UsesStatus ? 1 : 0))
                + (line.Definition.Index == IndexKind.M ? Math.Min(32e6, 8 * read * grid.Length) : 0);
        });
}
