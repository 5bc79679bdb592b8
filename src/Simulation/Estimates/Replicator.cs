using Tailsim.Estimators;
using Tailsim.Scripts.Processes;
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
    private readonly ScriptHost host;
    private readonly ScriptSource? script;

    /// <summary>The blocks are its working memory, one for each estimator.</summary>
    public Replicator(IReadOnlyList<StoredEstimates> estimators, IReadOnlyList<Block> blocks, Plan plan, ScriptHost host)
    {
        Estimators = estimators;
        this.host = host;
        Setting setting = estimators[0].Setting;
        Sampling sampling = setting.Sampling;
        script = ScriptSource.For(host, setting);
        PlannedMethod[] planned = [.. estimators.Select(stored => stored.Estimator)];
        workers = [.. planned.Select(estimator => WorkerFor(estimator, setting, plan))];
        fillers = [.. estimators.Zip(blocks, (stored, block) => new BlockFiller(stored, block))];
        int depth = planned.Max(estimator => estimator.Depth(sampling));
        sampler = Sampler.For(sampling, depth, needsDrawnOrder: planned.Any(estimator => estimator.NeedsDrawnOrder), script);
    }

    public IReadOnlyList<StoredEstimates> Estimators { get; }

    /// <summary>Leaves each estimator's block sealed.</summary>
    public void Fill(ReplicateRange range, CancellationToken cancellation)
    {
        foreach (BlockFiller filler in fillers)
        {
            filler.Start(range);
        }

        script?.DrawAheadUpTo(range.End);
        for (int replicate = range.First; replicate < range.End; replicate++)
        {
            cancellation.ThrowIfCancellationRequested();
            sampler.Draw(replicate);
            if (script is not null)
            {
                NoteDraw(script, replicate);
            }

            for (int i = 0; i < workers.Length; i++)
            {
                RankedSample sample = Estimators[i].Estimator.UsesCompleteData ? sampler.Complete : sampler.Observed;
                workers[i].Apply(sample, replicate, fillers[i]);
            }
        }

        for (int i = 0; i < workers.Length; i++)
        {
            workers[i].Finish(fillers[i]);
            if (Estimators[i].Setting.Sampling.Population.Script is { } function)
            {
                fillers[i].AddInterpreter(host.VersionOf(function.File.Language));
            }

            fillers[i].Seal();
        }
    }

    private void NoteDraw(ScriptSource source, int replicate)
    {
        if (Estimators.Any(stored => stored.Estimator.UsesCompleteData))
        {
            source.EnsureComplete();
        }

        foreach (BlockFiller filler in fillers)
        {
            filler.AddMessages(source.Warnings, NoteKind.PopulationWarning, replicate);
        }
    }

    private IEstimatorWorker WorkerFor(PlannedMethod estimator, Setting setting, Plan plan) =>
        estimator.Script is null ? new MethodWorker(estimator, setting.Sampling) : new ScriptWorker(estimator, setting, plan, host, script);
}
