using Tailsim.Estimators;
using Tailsim.Scripts.Processes;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Samples;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>Computes blocks for some estimators of one setting: draws each replicate once, and applies them all. One per thread.</summary>
internal sealed class Replicator
{
    private readonly MethodRunner[] runners;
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
        fillers = [.. estimators.Zip(blocks, (stored, block) => new BlockFiller(stored, block))];
        runners = [.. planned.Zip(fillers, (one, block) => new MethodRunner(one, sampling, block, new(plan, setting, one, host)))];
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
                LogDraw(script, replicate);
            }

            for (int i = 0; i < runners.Length; i++)
            {
                RankedSample sample = Estimators[i].Estimator.UsesCompleteData ? sampler.Complete : sampler.Observed;
                runners[i].Apply(sample, replicate, script);
            }
        }

        for (int i = 0; i < runners.Length; i++)
        {
            runners[i].Finish();
            fillers[i].AddScripts(host);
            fillers[i].Seal();
        }
    }

    /// <summary>For a replicator of one estimator: its block for one replicate, which the next call overwrites.</summary>
    public Block FillOne(int replicate, CancellationToken cancellation)
    {
        Fill(new ReplicateRange(replicate, 1), cancellation);
        return fillers[0].Block;
    }

    private void LogDraw(ScriptSource source, int replicate)
    {
        if (Estimators.Any(stored => stored.Estimator.UsesCompleteData))
        {
            source.EnsureComplete();
        }

        foreach (BlockFiller filler in fillers)
        {
            filler.AddMessages(source.Warnings, LogKind.PopulationWarning, replicate);
        }
    }
}
