namespace Tailsim.Simulation;

/// <summary>Refuses work that this machine cannot hold.</summary>
internal static class Capacity
{
    public static void EnsureMemory(Scenario scenario, int threads, bool summarises)
    {
        double needed = Workload.MemoryBytes(scenario, threads, summarises),
            available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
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
