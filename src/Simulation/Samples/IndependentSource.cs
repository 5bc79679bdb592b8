using Tailsim.Distributions.Draws;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>Independent values of one distribution.</summary>
internal sealed class IndependentSource(Population population, int n, Purpose purpose) : LevelSource(population)
{
    protected override void DrawLevels(SampleSeed seed, Span<double> levels)
    {
        RandomStream stream = seed.For(purpose);
        OrderStatistics.DrawLevels(ref stream, n, levels);
    }
}
