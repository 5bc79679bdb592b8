using Tailsim.Distributions.Draws;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>Draws the population's values, and takes them through the steps that make the observed sample.</summary>
internal sealed class StepSampler : Sampler
{
    private readonly int n;
    private readonly UInt128 key;
    private readonly ValueSource source;
    private readonly ISampleStep[] steps;
    private readonly double[] complete;
    private readonly int[]? completeOrder;
    private readonly int[]? observedOrder;

    public StepSampler(Sampling sampling, ValueSource source, int depth, bool needsDrawnOrder)
    {
        n = sampling.N;
        key = sampling.StreamKey;
        complete = new double[depth];
        this.source = source;
        steps = [.. StepsOf(sampling, source, depth)];
        completeOrder = needsDrawnOrder ? new int[n] : null;
        observedOrder = needsDrawnOrder && steps.Length > 0 ? new int[n] : null;
        if (steps.Length == 0)
        {
            Observed = Complete;
        }
    }

    public override void Draw(int replicate)
    {
        var seed = new SampleSeed(key, replicate);
        source.Draw(seed, complete);
        Complete.Load(complete, complete.Length, n, source.Observed, source.Weights);
        if (completeOrder is not null)
        {
            source.DrawOrder(seed, completeOrder);
            Complete.SetDrawnOrder(completeOrder);
        }

        if (steps.Length > 0)
        {
            Observe(seed);
        }
    }

    private static IEnumerable<ISampleStep> StepsOf(Sampling sampling, ValueSource source, int depth)
    {
        if (sampling.Truncation is { } limit)
        {
            yield return new TruncationStep(sampling.Population, limit, (LevelSource)source, depth);
        }

        if (sampling.Contamination is { } contamination)
        {
            yield return new ContaminationStep(contamination, sampling.N);
        }

        if (sampling.Rounding is { } unit)
        {
            yield return new RoundingStep(unit, depth);
        }

        if (sampling.Censoring is { } censoring)
        {
            yield return new CensoringStep(censoring, sampling.N);
        }
    }

    private void Observe(SampleSeed seed)
    {
        double[] values = complete;
        foreach (ISampleStep step in steps)
        {
            values = step.Apply(seed, values);
        }

        Observed.Load(values, values.Length, n, (steps[^1] as CensoringStep)?.IsObserved);
        if (observedOrder is not null)
        {
            completeOrder.AsSpan().CopyTo(observedOrder);
            foreach (ISampleStep step in steps)
            {
                step.Rerank(observedOrder);
            }

            Observed.SetDrawnOrder(observedOrder);
        }
    }
}
