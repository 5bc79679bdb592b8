using Tailsim.Distributions.Draws;
using Tailsim.Numerics;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>
/// Moves each value to the same quantile of the population given X ≤ limit. Its distribution function is F(x)/F(limit),
/// so every level −log F rises by the limit's.
/// </summary>
internal sealed class TruncationStep : ISampleStep
{
    private readonly Population population;
    private readonly double limit;
    private readonly double levelOfLimit;
    private readonly double[] levels;

    public TruncationStep(Population population, double limit, LevelSource source, int depth)
    {
        this.population = population;
        this.limit = limit;
        levelOfLimit = -Elementary.Log1p(-population.Distribution.Survival(limit));
        levels = new double[depth];
        source.KeptLevels = levels;
    }

    public double[] Apply(SampleSeed seed, double[] values)
    {
        foreach (ref double level in levels.AsSpan())
        {
            level += levelOfLimit;
        }

        double[] truncated = levels;
        population.Quantiles.ToDescendingValues(truncated);

        // Rounding must not carry a value over the limit.
        for (int i = 0; i < truncated.Length && truncated[i] > limit; i++)
        {
            truncated[i] = limit;
        }

        return truncated;
    }
}
