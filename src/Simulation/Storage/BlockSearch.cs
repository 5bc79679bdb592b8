namespace Tailsim.Simulation.Storage;

/// <summary>Finds the blocks that earlier runs left. A damaged one is deleted, with a warning.</summary>
internal sealed class BlockSearch(BlockStore store, WorkContext work)
{
    public static string DamageWarning(string path, string damage) =>
        $"the block {path} is damaged ({damage}); its replicates will be computed again";

    /// <summary>Gives each estimator the valid blocks among those that are wanted.</summary>
    public void Fill(StoredRun run, Func<StoredEstimates, ReplicateRange, bool> isWanted)
    {
        List<(StoredEstimates Estimates, ReplicateRange Range)> listed = [];
        foreach (StoredEstimates estimates in run.Distinct)
        {
            IEnumerable<ReplicateRange> ranges = store.RangesOf(estimates.Key).Where(range => range.End <= estimates.Setting.Replicates);
            listed.AddRange(ranges.Where(range => isWanted(estimates, range)).Select(range => (estimates, range)));
        }

        Workers.Run(listed, work.Threads, () => new Block(), (block, one) => Inspect(one.Estimates, one.Range, block), work.Cancellation);
        foreach (StoredEstimates estimates in run.Distinct)
        {
            estimates.DropOverlaps();
        }

        bool IsIncomplete(StoredEstimates one) => one.Ranges().Sum(range => range.Count) < one.Setting.Replicates;
        string[] labels = [.. run.Distinct.Where(one => one.LackedChannels && IsIncomplete(one)).Select(one => one.Estimator.Info.Label)];
        if (labels.Length > 0)
        {
            work.Warn(
                $"the stored estimates of {string.Join(", ", labels.Distinct())} must be computed again, because a measure, a claim "
                    + "or a figure reads their standard errors, intervals or chosen indices, which were not stored"
            );
        }
    }

    private void Inspect(StoredEstimates estimates, ReplicateRange range, Block block)
    {
        string path = store.PathOf(estimates.Key, range);
        try
        {
            string? damage = block.Load(path, new BlockHeader(estimates.Key, range, estimates.Estimator.Points.Count));
            if (damage is null)
            {
                estimates.AddIfUsable(path, block);
                return;
            }

            work.Warn(DamageWarning(path, damage));
            File.Delete(path);
        }
        catch (FileNotFoundException)
        {
            // Another shard found it damaged first.
        }
    }
}
