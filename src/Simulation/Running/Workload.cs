namespace Tailsim.Simulation;

/// <summary>Shard I of N, with I from 1.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public override string ToString() => $"{Index}/{Count}";
}

/// <summary>How a scenario is cut into blocks, and what it will take. The cut never affects results.</summary>
internal static class Workload
{
    /// <summary>Each holds a figure's pixels, so more would cost memory and gain little.</summary>
    public const int MostDrawingThreads = 4;

    private const double SummarySecondsPerEstimate = 1e-8;
    private const double BlockSeconds = 1,
        BlockBytes = 6e6,
        RuntimeBytes = 150e6,
        BytesPerRow = 2000,
        BytesPerDrawingThread = 60e6;

    /// <summary>Rough seconds per replicate on one core.</summary>
    public static double Seconds(Setting setting)
    {
        double n = setting.N,
            depth = 0,
            estimating = 0;
        foreach (Line line in setting.Lines)
        {
            int[] grid = line.Indices(setting.N);
            double read = ValuesRead(line, setting.N, grid);
            depth = Math.Max(depth, read);
            estimating +=
                read * line.Definition.Cost
                + 10.0 * grid.Length
                + line.Resamples * line.Points.Count * Math.Min(n, 2200) * line.Definition.Cost;
        }

        double drawing = setting.Survey is { } plan
            ? plan.RedrawsPopulation
                ? n * (plan.Survey.Design == DesignKind.Rejective ? 400 : 80)
                : depth * 20
            : setting.Censoring is not null
                ? n * 20
                : depth * 7;
        return 1e-9 * (200 + drawing + estimating);
    }

    /// <summary>Rough seconds for the whole scenario on one core.</summary>
    public static double Seconds(Scenario scenario) =>
        scenario.Settings.Sum(setting => setting.Replicates * (Seconds(setting) + SummarySecondsPerEstimate * setting.Columns));

    /// <summary>The share of that time that is not the summary's.</summary>
    public static double SimulationShare(Scenario scenario) =>
        scenario.Settings.Sum(setting => setting.Replicates * Seconds(setting)) / Seconds(scenario);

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
    public static IEnumerable<(int Setting, ReplicateRange Range, int Shard)> Blocks(Scenario scenario, int shards)
    {
        int dealt = 0;
        foreach ((int index, Setting setting) in scenario.Settings.Index())
        {
            int size = BlockSize(setting);
            for (int first = 0; first < setting.Replicates; first += size)
            {
                yield return (index, new ReplicateRange(first, Math.Min(size, setting.Replicates - first)), dealt++ % shards + 1);
            }
        }
    }

    public static double DiskBytes(Scenario scenario) =>
        scenario.Settings.Sum(setting =>
            (double)sizeof(double) * setting.Columns * setting.Replicates
            + Math.Ceiling((double)setting.Replicates / BlockSize(setting)) * Block.Bytes(setting.Columns, 0)
        );

    /// <summary>An upper estimate of the peak.</summary>
    public static double MemoryBytes(Scenario scenario, int threads, bool summarises) =>
        RuntimeBytes
        + scenario.Settings.Max(setting => threads * (SamplerBytes(setting) + Block.Bytes(setting.Columns, BlockSize(setting))))
        + (
            summarises
                ? scenario.Settings.Max(setting => Summariser.Size(setting, threads).Bytes)
                    + BytesPerRow * scenario.Settings.Sum(setting => setting.Columns)
                : 0
        )
        + (summarises ? BytesPerDrawingThread * Math.Min(threads, MostDrawingThreads) : 0)
        + (
            summarises && scenario.Resolved["claims"] is not null
                ? ClaimJudge.BytesPerReplicate * scenario.Settings.Max(setting => (double)setting.Replicates) * threads
                : 0
        );

    private static int ValuesRead(Line line, int n, int[] grid) => line.Definition.Create(line.Arguments).Depth(n, grid.Min(), grid.Max());

    private static double SamplerBytes(Setting setting) =>
        setting.N
            * (
                setting.Survey is { } plan
                    ? plan.Survey.Design == DesignKind.Rejective
                        ? 480.0
                        : 40
                    : setting.Censoring is not null
                        ? 56
                        : 0
            )
        + setting.Lines.Sum(line =>
        {
            int[] grid = line.Indices(setting.N);
            double read = ValuesRead(line, setting.N, grid);
            return 48 * read
                + (line.Definition.ReadsOnlyTop ? 0 : 9.0 * setting.N * (line.Definition.UsesStatus ? 1 : 0))
                + (line.Definition.Index == IndexKind.M ? Math.Min(32e6, 8 * read * grid.Length) : 0);
        });
}
