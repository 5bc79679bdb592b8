using Tailsim.Analysis.Measures;
using Tailsim.Reporting;
using Tailsim.Simulation;
using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;
using Tailsim.Studies.Output;

namespace Tailsim.Studies;

/// <summary>Refuses work that this machine cannot hold.</summary>
internal static class Capacity
{
    private const double RuntimeBytes = 150e6;
    private const double BytesPerRow = 2000;
    private const double BytesPerDrawingThread = 60e6;

    /// <summary>An upper estimate of the peak.</summary>
    public static double MemoryBytes(Scenario scenario, int threads, bool summarises)
    {
        double simulating = RuntimeBytes + threads * new Workload(scenario.Plan).ThreadBytes;
        if (!summarises)
        {
            return simulating;
        }

        double columns = new Summariser(scenario.Plan, scenario.Measures, threads).Bytes;
        double rows = BytesPerRow * scenario.Settings.Sum(setting => setting.Rows);
        double drawing = BytesPerDrawingThread * Math.Min(threads, ResultFiles.MaxDrawingThreads);
        double maxReplicates = scenario.Settings.Max(setting => setting.Replicates);
        IEnumerable<Measure> judged = scenario.Preview.Claims.SelectMany(claim => claim.Parts).SelectMany(part => part.Sides);
        double BytesOfThread(Measure measure) => (measure.BytesPerReplicate + sizeof(double)) * maxReplicates + RowCache.MaxBytes;
        double judging = threads * judged.Select(BytesOfThread).DefaultIfEmpty().Max();
        return simulating + columns + rows + drawing + judging;
    }

    /// <summary>Refuses, before any of them starts, runs or shards that this machine's memory or disk cannot hold.</summary>
    public static void EnsureFits(IReadOnlyList<Scenario> scenarios, OutputFolder output, RunOptions options, Shard? shard)
    {
        double bytes = 0;
        foreach (Scenario scenario in scenarios)
        {
            EnsureMemory(scenario, options.Threads, summarises: shard is null);
            DiskUsage usage = output.UsageOf(scenario);
            double needed = new Workload(scenario.Plan).DiskBytes;
            double reusable = options.Fresh && shard is null ? usage.Total : usage.Total - usage.Other;
            bytes += Math.Clamp(needed - reusable, 0, needed / (shard?.Count ?? 1));
            EnsureDisk(scenario, output.FolderOf(scenario), bytes);
        }
    }

    public static void EnsureMemory(Scenario scenario, int threads, bool summarises)
    {
        double needed = MemoryBytes(scenario, threads, summarises);
        double available = Math.Min(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, GrantedBySlurm());
        if (needed > available)
        {
            throw new InputException(
                $"{scenario.Origin}: the run needs about {Numbers.Bytes(needed)} of memory, and {Numbers.Bytes(available)} is available; "
                    + "lower n, replicates or --threads"
            );
        }
    }

    /// <summary>Infinite outside a job, and in one with no limit.</summary>
    private static double GrantedBySlurm()
    {
        static double Variable(string name) =>
            Numbers.TryParse(Environment.GetEnvironmentVariable(name) ?? "", out double value) ? value : 0;

        double mebibytes = Math.Max(Variable("SLURM_MEM_PER_NODE"), Variable("SLURM_MEM_PER_CPU") * Variable("SLURM_CPUS_ON_NODE"));
        return mebibytes > 0 ? mebibytes * 1024 * 1024 : double.PositiveInfinity;
    }

    public static void EnsureDisk(Scenario scenario, string folder, double bytes)
    {
        string existing = Path.GetFullPath(ResultFolder.BlocksIn(folder).Folder);
        while (!Directory.Exists(existing) && Path.GetDirectoryName(existing) is { } parent)
        {
            existing = parent;
        }

        // Windows has no DriveInfo for a network path.
        long free = existing.StartsWith(@"\\", StringComparison.Ordinal) ? long.MaxValue : new DriveInfo(existing).AvailableFreeSpace;
        if (bytes > free)
        {
            throw new InputException(
                $"{scenario.Origin}: the run needs {Numbers.Bytes(bytes)} more of disk in {folder}, and {Numbers.Bytes(free)} is free; "
                    + "free some, point --out elsewhere, lower replicates or thin the grid"
            );
        }
    }
}
