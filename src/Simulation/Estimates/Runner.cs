using Tailsim.Distributions.Draws;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>Computes the blocks that a scenario lacks.</summary>
internal sealed class Runner
{
    private readonly Plan plan;
    private readonly BlockStore store;
    private readonly UInt128[] keys;
    private readonly List<ReplicateRange>[] stored;

    /// <summary>Looks at the stored blocks. A damaged one is warned of and counts as absent.</summary>
    /// <param name="plan">The study.</param>
    /// <param name="store">Its blocks.</param>
    /// <param name="trusts">Whether to consider a stored block of a setting at all: a shard need not read the others'.</param>
    /// <param name="threads">For checking the blocks.</param>
    /// <param name="warn">Told of damage.</param>
    /// <param name="cancellation">Stops the checking.</param>
    public Runner(
        Plan plan,
        BlockStore store,
        Func<int, ReplicateRange, bool> trusts,
        int threads,
        Action<string> warn,
        CancellationToken cancellation
    )
    {
        (this.plan, this.store, keys) = (plan, store, Keys(plan));
        stored =
        [
            .. plan.Settings.Select(
                (setting, i) => store.FindSound(keys[i], setting, range => trusts(i, range), threads, warn, cancellation)
            ),
        ];
    }

    /// <summary>Names each setting's blocks. Settings that are alike get folders of their own, so no two write one file.</summary>
    public static UInt128[] Keys(Plan plan)
    {
        Dictionary<string, int> seen = [];
        return
        [
            .. plan
                .Settings.Select(setting => setting.Identity)
                .Select(identity => RandomStream.Key($"{identity};{seen[identity] = seen.GetValueOrDefault(identity) + 1}")),
        ];
    }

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
