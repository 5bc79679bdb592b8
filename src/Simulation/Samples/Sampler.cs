using Tailsim.Estimators;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>Draws a setting's replicates into buffers that it reuses. One per thread.</summary>
internal abstract class Sampler
{
    /// <summary>What the statistician sees.</summary>
    public RankedSample Observed { get; protected init; } = new();

    /// <summary>The values before truncation, contamination, rounding, censoring or sampling.</summary>
    public RankedSample Complete { get; } = new();

    /// <summary>
    /// The depth is how many of the population's top values are needed. With their drawn order, both samples are whole, and
    /// list each unit at the same time. Neither the depth nor the order changes a value. A script population needs its source.
    /// </summary>
    public static Sampler For(Sampling sampling, int depth, bool needsDrawnOrder = false, ScriptSource? script = null)
    {
        if (sampling.Survey is { } plan)
        {
            return new SurveySampler(sampling, plan, needsDrawnOrder ? sampling.N : depth, needsDrawnOrder);
        }

        int drawn = needsDrawnOrder || sampling.DrawsAll ? sampling.N : depth;
        return new StepSampler(sampling, script ?? ValueSource.For(sampling, drawn), drawn, needsDrawnOrder);
    }

    /// <summary>Replicates count from 0.</summary>
    public abstract void Draw(int replicate);
}
