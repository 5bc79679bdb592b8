using Tailsim.Distributions.Draws;
using Tailsim.Numerics;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>Draws a population's n values. One per thread.</summary>
internal abstract class ValueSource
{
    private double[] uniforms = [];

    /// <summary>For each value of the last draw, whether it is observed; null unless the source censors for itself.</summary>
    public bool[]? Observed { get; protected set; }

    /// <summary>The weights of the last draw's values; null unless the source has its own.</summary>
    public double[]? Weights { get; protected set; }

    public static ValueSource For(Sampling sampling, int depth)
    {
        if (sampling.Dependence is { } series)
        {
            return new SeriesSource(sampling.Population, series.Process, sampling.N);
        }

        return Independent(sampling.Population, sampling.N, depth, Purpose.Values);
    }

    public static ValueSource Independent(Population population, int n, int depth, Purpose purpose) =>
        population.FixedParts.Count > 0
            ? new FixedCountSource(population, n, depth, purpose)
            : new IndependentSource(population, n, purpose);

    /// <summary>The largest values, descending.</summary>
    public abstract void Draw(SampleSeed seed, Span<double> top);

    /// <summary>For each time, the rank of its value in the last draw. Values that have no order of their own get a random one.</summary>
    public virtual void DrawOrder(SampleSeed seed, Span<int> ranks) =>
        Permutation.Draw(seed.For(Purpose.Order), Buffers.Take(ref uniforms, ranks.Length), ranks);
}
