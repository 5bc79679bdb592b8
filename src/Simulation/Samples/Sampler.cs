using Tailsim.Distributions.Censoring;
using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>Draws a setting's replicates into buffers that it reuses. One per thread.</summary>
internal abstract class Sampler(Sampling sampling)
{
    /// <summary>What the statistician sees.</summary>
    public RankedSample Observed { get; protected init; } = new();

    /// <summary>The values before censoring or sampling.</summary>
    public RankedSample Complete { get; } = new();

    protected Sampling Sampling { get; } = sampling;

    protected UInt128 Key { get; } = sampling.StreamKey;

    /// <summary>The depth is how many of the population's top values are needed. Those drawn do not depend on it.</summary>
    public static Sampler For(Sampling sampling, int depth) =>
        sampling.Survey is { } plan ? new SurveySampler(sampling, plan, depth)
        : sampling.Censoring is { } censoring ? new Censored(sampling, censoring)
        : new Plain(sampling, depth);

    /// <summary>Replicates count from 0.</summary>
    public abstract void Draw(int replicate);

    protected void DrawRanked(Population population, int replicate, Purpose purpose, double[] top)
    {
        RandomStream stream = RandomStream.For(Key, replicate, purpose);
        OrderStatistics.Draw(ref stream, population.Quantiles, Sampling.N, top);
    }

    private sealed class Plain : Sampler
    {
        private readonly double[] values;

        public Plain(Sampling sampling, int depth)
            : base(sampling) => (values, Observed) = (new double[depth], Complete);

        public override void Draw(int replicate)
        {
            DrawRanked(Sampling.Population, replicate, Purpose.Values, values);
            Complete.Load(values, values.Length, Sampling.N);
        }
    }

    private sealed class Censored(Sampling sampling, Population censoring) : Sampler(sampling)
    {
        private readonly double[] values = new double[sampling.N];
        private readonly double[] limits = new double[sampling.N];
        private readonly double[] seen = new double[sampling.N];
        private readonly bool[] observed = new bool[sampling.N];
        private readonly RandomCensoring pairing = new(sampling.N);

        public override void Draw(int replicate)
        {
            DrawRanked(Sampling.Population, replicate, Purpose.Values, values);
            DrawRanked(censoring, replicate, Purpose.Censoring, limits);
            pairing.Censor(values, limits, RandomStream.For(Key, replicate, Purpose.Pairing), seen, observed);
            Complete.Load(values, Sampling.N, Sampling.N);
            Observed.Load(seen, Sampling.N, Sampling.N, observed);
        }
    }
}
