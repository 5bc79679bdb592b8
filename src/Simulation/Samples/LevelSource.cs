using Tailsim.Distributions.Draws;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>Draws levels −log F(x), and inverts them.</summary>
internal abstract class LevelSource(Population population) : ValueSource
{
    /// <summary>If set, each draw leaves a copy of its levels here.</summary>
    public double[]? KeptLevels { get; set; }

    public sealed override void Draw(SampleSeed seed, Span<double> top)
    {
        DrawLevels(seed, top);
        if (KeptLevels is not null)
        {
            top.CopyTo(KeptLevels);
        }

        population.Quantiles.ToDescendingValues(top);
    }

    /// <summary>The smallest levels, ascending.</summary>
    protected abstract void DrawLevels(SampleSeed seed, Span<double> levels);
}
