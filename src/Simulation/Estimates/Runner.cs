using System.Diagnostics;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>Computes the blocks that a scenario lacks.</summary>
internal sealed class Runner(Plan plan, BlockStore store, WorkContext work)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly UInt128[] keys = BlockStore.Keys(plan);
    private readonly List<ReplicateRange>[] stored = [.. plan.Settings.Select(_ => new List<ReplicateRange>())];

    public WorkDone Done { get; private set; } = new(0, TimeSpan.Zero, null);

    public bool IsComplete => Missing(1).Count == 0;

    /// <summary>Looks at the stored blocks that a shard could use. A damaged one is warned of and counts as absent.</summary>
    public void FindStored(Shard shard)
    {
        var own = Workload.Blocks(plan, shard.Count).Where(block => block.Shard == shard.Index).ToLookup(block => block.Setting, block => block.Range);
        foreach ((int i, Setting setting) in plan.Settings.Index())
        {
            List<ReplicateRange> ranges = [.. own[i]];
            stored[i] = store.FindSound(keys[i], setting, range => !range.Without(ranges).SequenceEqual([range]), work.Threads, work.Warn, work.Cancellation);
        }
    }

    public IReadOnlyList<int> MissingShards(int shards) => [.. Missing(shards).Select(block => block.Shard).Distinct().Order()];

    public void Compute(Action<double> progress) => Compute(Shard.Everything, progress);

    public void Compute(Shard shard, Action<double> progress) =>
        Done = new WorkDone(Compute(shard, work.Threads, progress, work.Cancellation), clock.Elapsed, null);

    /// <summary>What is still to be computed, by the shard that it falls to.</summary>
    public List<(int Setting, ReplicateRange Range, int Shard)> Missing(int shards) =>
        [
            .. Workload
                .Blocks(plan, shards)
                .SelectMany(block => block.Range.Without(stored[block.Setting]).Select(gap => (block.Setting, gap, block.Shard))),
        ];

    /// <summary>Returns the number of replicates computed. Progress is the share of the expected time.</summary>
    public long Compute(Shard shard, int threads, Action<double> progress, CancellationToken cancellation)
    {
        var work = Missing(shard.Count).FindAll(block => block.Shard == shard.Index);
        double[] seconds = [.. plan.Settings.Select(Workload.Seconds)];
        double total = work.Sum(block => seconds[block.Setting] * block.Range.Count);
        double done = 0;
        Workers.Run(
            work,
            threads,
            () => new Worker(),
            (worker, block) =>
            {
                store.Write(worker.Compute(plan.Settings[block.Setting], keys[block.Setting], block.Range, cancellation));
                lock (stored)
                {
                    stored[block.Setting].Add(block.Range);
                    progress((done += seconds[block.Setting] * block.Range.Count) / total);
                }
            },
            cancellation
        );
        Array.ForEach(stored, ranges => ranges.Sort((a, b) => a.First.CompareTo(b.First)));
        return work.Sum(block => (long)block.Range.Count);
    }

    /// <summary>Each setting's estimates, once nothing is missing.</summary>
    public IReadOnlyList<StoredEstimates> Estimates() =>
        [.. plan.Settings.Select((setting, i) => new StoredEstimates(setting, store, keys[i], stored[i]))];

    private sealed class Worker
    {
        private readonly Block block = new();
        private Replicator? replicator;

        public Block Compute(Setting setting, UInt128 key, ReplicateRange range, CancellationToken cancellation)
        {
            replicator = ReferenceEquals(replicator?.Setting, setting) ? replicator : new Replicator(setting);
            block.Start(key, range, setting.Columns);
            replicator.Fill(block, cancellation);
            return block;
        }
    }
}
