using Tailsim.Distributions.Draws;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>A fixed number of independent values from each part of a mixture, drawn ranked and then merged.</summary>
internal sealed class FixedCountSource : ValueSource
{
    private readonly Population population;
    private readonly Purpose purpose;
    private readonly int[] counts;
    private readonly double[][] tops;
    private readonly int[] taken;

    public FixedCountSource(Population population, int n, int depth, Purpose purpose)
    {
        this.population = population;
        this.purpose = purpose;
        counts = population.FixedCounts(n);
        tops = [.. counts.Select(count => new double[Math.Min(count, depth)])];
        taken = new int[counts.Length];
    }

    public override void Draw(SampleSeed seed, Span<double> top)
    {
        RandomStream stream = seed.For(purpose);
        for (int part = 0; part < counts.Length; part++)
        {
            OrderStatistics.Draw(ref stream, population.FixedParts[part].Population.Quantiles, counts[part], tops[part]);
        }

        Array.Clear(taken);
        foreach (ref double value in top)
        {
            int part = PartWithLargestLeft();
            value = tops[part][taken[part]];
            taken[part]++;
        }
    }

    private int PartWithLargestLeft()
    {
        int best = -1;
        for (int part = 0; part < tops.Length; part++)
        {
            if (taken[part] < tops[part].Length && (best < 0 || tops[part][taken[part]] > tops[best][taken[best]]))
            {
                best = part;
            }
        }

        return best;
    }
}
