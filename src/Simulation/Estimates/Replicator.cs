using Tailsim.Estimators;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Samples;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>Computes blocks for some estimators of one setting: draws each replicate once, and applies them all. One per thread.</summary>
internal sealed class Replicator
{
    private readonly IEstimatorWorker[] workers;
    private readonly BlockFiller[] fillers;
    private readonly Sampler sampler;

    /// <summary>The blocks are its working memory, one for each estimator.</summary>
    public Replicator(IReadOnlyList<StoredEstimates> estimators, IReadOnlyList<Block> blocks)
    {
        Estimators = estimators;
        Sampling sampling = estimators[0].Setting.Sampling;
        PlannedEstimator[] planned = [.. estimators.Select(stored => stored.Estimator)];
        workers = [.. planned.Select(estimator => WorkerFor(estimator, sampling))];
        fillers = [.. estimators.Zip(blocks, (stored, block) => new BlockFiller(stored, block))];
        int depth = planned.Max(estimator => estimator.Depth(sampling));
        sampler = Sampler.For(sampling, depth, needsDrawnOrder: planned.Any(estimator => estimator.NeedsDrawnOrder));
    }

    public IReadOnlyList<StoredEstimates> Estimators { get; }

    /// <summary>Leaves each estimator's block sealed.</summary>
    public void Fill(ReplicateRange range, CancellationToken cancellation)
    {
        foreach (BlockFiller filler in fillers)
        {
            filler.Start(range);
        }

        for (int replicate = range.First; replicate < range.End; replicate++)
        {
            cancellation.ThrowIfCancellationRequested();
            sampler.Draw(replicate);
            for (int i = 0; i < workers.Length; i++)
            {
                RankedSample sample = Estimators[i].Estimator.UsesCompleteData ? sampler.Complete : sampler.Observed;
                workers[i].Apply(sample, replicate, fillers[i]);
            }
        }

        for (int i = 0; i < workers.Length; i++)
        {
            workers[i].Finish(fillers[i]);
            fillers[i].Seal();
        }
    }

    private static IEstimatorWorker WorkerFor(PlannedEstimator estimator, Sampling sampling) =>
        estimator switch
        {
            MethodEstimator method => (IEstimatorWorker)new MethodWorker(method, sampling),
            _ => throw new NotSupportedException($"{estimator.Description} has no worker."),
        };
}
