using System.Diagnostics;
using Tailsim.Scripts.Processes;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>Computes the blocks that a plan lacks.</summary>
internal sealed class Runner(Plan plan, BlockStore store, WorkContext work)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Workload workload = new(plan);
    private readonly List<StoredBlock> outdated = [];

    /// <summary>Can be read once nothing is missing.</summary>
    public StoredRun Stored { get; } = new(plan);

    public WorkDone Done { get; private set; } = WorkDone.Nothing;

    public bool IsComplete => Missing(shards: 1).Count == 0;

    /// <summary>The share of a whole run's time that is not the summary's.</summary>
    public double SimulationShare => workload.SimulationShare;

    /// <summary>Looks at the stored blocks that a shard could use.</summary>
    public void FindStored(Shard shard)
    {
        Dictionary<Setting, List<ReplicateRange>> own = plan.Settings.ToDictionary(setting => setting, _ => new List<ReplicateRange>());
        foreach (Portion portion in workload.Portions(shard.Count).Where(portion => portion.Shard == shard.Index))
        {
            own[portion.Setting].Add(portion.Range);
        }

        new BlockSearch(store, work).Fill(Stored, (estimates, range) => range.Overlaps(own[estimates.Setting]));
    }

    /// <summary>Gives up the stored blocks in which a call failed because of the machine.</summary>
    public void RetryFailures() => Drop(block => block.Has(LogKind.Retry));

    /// <summary>Loads the scripts, and gives up the stored blocks for which they had loaded other code.</summary>
    public void CheckInputs() => outdated.AddRange(InputCheck.DropOutdated(Stored, work));

    public void Drop(Func<StoredBlock, bool> isOutdated) =>
        outdated.AddRange(Stored.Distinct.SelectMany(estimates => estimates.Drop(isOutdated)));

    public IReadOnlyList<int> MissingShards(int shards) => [.. Missing(shards).Select(job => job.Shard).Distinct().Order()];

    /// <summary>Progress is the share of the expected time.</summary>
    public void Compute(Shard shard, Action<double> progress)
    {
        List<Job> jobs = Missing(shard.Count).FindAll(job => job.Shard == shard.Index);
        double total = jobs.Sum(SecondsOf);
        double done = 0;
        var reporting = new Lock();
        void Do(BlockWriter writer, Job job)
        {
            writer.Do(job, store, work.Cancellation);
            lock (reporting)
            {
                done += SecondsOf(job);
                progress(done / total);
            }
        }

        // A block that is computed again may cover other replicates than before, and the old one must not be found by a merge.
        outdated.ForEach(block => File.Delete(block.Path));
        outdated.Clear();
        using (ScriptHost host = plan.NewHost(work))
        {
            IEnumerable<StoredEstimates> needed = jobs.SelectMany(job => job.Estimators).Distinct();
            new RepeatabilityCheck(plan, host, work).Run(needed, interpreters: Math.Min(work.Threads, jobs.Count));
            Workers.Run(jobs, work.Threads, () => new BlockWriter(plan, host), Do, work.Cancellation);
        }

        Done = WorkDone.Of(plan, Stored, jobs, clock.Elapsed);
    }

    /// <summary>What is still to be computed. Estimators that lack the same replicates get them from one draw.</summary>
    public List<Job> Missing(int shards)
    {
        ILookup<Setting, StoredEstimates> estimators = Stored.Distinct.ToLookup(estimates => estimates.Setting);
        Dictionary<StoredEstimates, List<ReplicateRange>> present = Stored.Distinct.ToDictionary(one => one, one => one.Ranges());
        List<Job> jobs = [];
        foreach (Portion portion in workload.Portions(shards))
        {
            IEnumerable<IGrouping<ReplicateRange, StoredEstimates>> gaps = estimators[portion.Setting]
                .SelectMany(estimates => portion.Range.Without(present[estimates]), (estimates, gap) => (estimates, gap))
                .GroupBy(lack => lack.gap, lack => lack.estimates);
            jobs.AddRange(gaps.Select(gap => new Job(gap.Key, [.. gap], portion.Shard)));
        }

        return jobs;
    }

    private double SecondsOf(Job job) => workload.SecondsPerReplicate(job.Setting) * job.Range.Count;

    /// <summary>What one thread keeps from job to job.</summary>
    private sealed class BlockWriter(Plan plan, ScriptHost host)
    {
        private readonly List<Block> blocks = [];
        private Replicator? replicator;

        public void Do(Job job, BlockStore store, CancellationToken cancellation)
        {
            while (blocks.Count < job.Estimators.Count)
            {
                blocks.Add(new Block());
            }

            if (replicator is null || !replicator.Estimators.SequenceEqual(job.Estimators))
            {
                replicator = new Replicator(job.Estimators, blocks, plan, host);
            }

            replicator.Fill(job.Range, cancellation);

            // The signal that cancels a run may have reached a script too, and changed its result.
            cancellation.ThrowIfCancellationRequested();
            foreach ((StoredEstimates estimates, Block block) in job.Estimators.Zip(blocks))
            {
                string path = store.Write(block);
                estimates.Add(path, block);
            }
        }
    }
}
