using Tailsim.Distributions.Dependence;
using Tailsim.Distributions.Draws;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>A stationary series with the population's margin. It is always drawn whole.</summary>
internal sealed class SeriesSource(Population population, SerialProcess process, int n) : LevelSource(population)
{
    private readonly LevelSorter sorter = new(n);
    private readonly double[] series = new double[n];
    private readonly int[] timeOfRank = new int[n];

    public override void DrawOrder(SampleSeed seed, Span<int> ranks)
    {
        for (int rank = 0; rank < timeOfRank.Length; rank++)
        {
            ranks[timeOfRank[rank]] = rank;
        }
    }

    protected override void DrawLevels(SampleSeed seed, Span<double> levels)
    {
        seed.For(Purpose.Values).Fill(series);
        process.ToLevels(series);
        sorter.Sort(series, levels, timeOfRank);
    }
}
