using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Verdicts;
using Tailsim.Simulation;
using Tailsim.Simulation.Estimates;
using Tailsim.Studies.Output;

namespace Tailsim.Studies;

/// <summary>Refuses work that this machine cannot hold.</summary>
internal static class Capacity
{
    /// <summary>Each holds a figure's pixels, so more would cost memory and gain little.</summary>
    public const int MostDrawingThreads = 4;

    private const double RuntimeBytes = 150e6;
    private const double BytesPerRow = 2000;
    private const double BytesPerDrawingThread = 60e6;

    /// <summary>An upper estimate of the peak.</summary>
    public static double MemoryBytes(Scenario scenario, int threads, bool summarises)
    {
        double simulating = RuntimeBytes + threads * Workload.ThreadBytes(scenario.Plan);
        if (!summarises)
        {
            return simulating;
        }

        double columns = scenario.Settings.Max(setting => Summariser.Size(setting, threads).Bytes);
        double rows = BytesPerRow * scenario.Settings.Sum(setting => setting.Columns);
        double drawing = BytesPerDrawingThread * Math.Min(threads, MostDrawingThreads);
        double mostReplicates = scenario.Settings.Max(setting => setting.Replicates);
        double judging = scenario.Resolved["claims"] is null ? 0 : ClaimJudge.BytesPerReplicate * mostReplicates * threads;
        return simulating + columns + rows + drawing + judging;
    }

    public static void EnsureMemory(Scenario scenario, int threads, bool summarises)
    {
        double needed = MemoryBytes(scenario, threads, summarises);
        double available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        if (Numbers.TryParse(Environment.GetEnvironmentVariable("SLURM_MEM_PER_NODE") ?? "", out double megabytes) && megabytes > 0)
        {
            available = Math.Min(available, megabytes * 1024 * 1024);
        }

        if (needed > available)
        {
            throw new InputException(
                $"{scenario.Origin}: the run needs about {Numbers.Bytes(needed)} of memory, and {Numbers.Bytes(available)} is available; lower n, replicates or --threads"
            );
        }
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
