using Tailsim.Distributions.Censoring;
using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>Draws a setting's replicates into buffers that it reuses. One per thread.</summary>
internal abstract class Sampler(Setting setting)
{
    /// <summary>What the statistician sees.</summary>
    public RankedSample Observed { get; protected init; } = new();

    /// <summary>The values before censoring or sampling.</summary>
    public RankedSample Complete { get; } = new();

    protected Setting Setting { get; } = setting;

    protected UInt128 Key { get; } = setting.StreamKey;

    /// <summary>The depth is how many of the population's top values are needed. Those drawn do not depend on it.</summary>
    public static Sampler For(Setting setting, int depth) =>
        setting.Survey is { } plan ? new SurveySampler(setting, plan, depth)
        : setting.Censoring is { } censoring ? new Censored(setting, censoring)
        : new Plain(setting, depth);

    /// <summary>Replicates count from 0.</summary>
    public abstract void Draw(int replicate);

    protected void DrawRanked(Population population, int replicate, Purpose purpose, double[] top)
    {
        RandomStream stream = RandomStream.For(Key, replicate, purpose);
        OrderStatistics.Draw(ref stream, population.Quantiles, Setting.N, top);
    }

    private sealed class Plain : Sampler
    {
        private readonly double[] values;

        public Plain(Setting setting, int depth)
            : base(setting) => (values, Observed) = (new double[depth], Complete);

        public override void Draw(int replicate)
        {
            DrawRanked(Setting.Population, replicate, Purpose.Values, values);
            Complete.Load(values, values.Length, Setting.N);
        }
    }

    private sealed class Censored(Setting setting, Population censoring) : Sampler(setting)
    {
        private readonly double[] values = new double[setting.N];
        private readonly double[] limits = new double[setting.N];
        private readonly double[] seen = new double[setting.N];
        private readonly bool[] observed = new bool[setting.N];
        private readonly RandomCensoring pairing = new(setting.N);

        public override void Draw(int replicate)
        {
            DrawRanked(Setting.Population, replicate, Purpose.Values, values);
            DrawRanked(censoring, replicate, Purpose.Censoring, limits);
            pairing.Censor(values, limits, RandomStream.For(Key, replicate, Purpose.Pairing), seen, observed);
            Complete.Load(values, Setting.N, Setting.N);
            Observed.Load(seen, Setting.N, Setting.N, observed);
        }
    }
}
