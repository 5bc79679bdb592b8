using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>Draws levels −log F(x), and inverts them.</summary>
internal abstract class LevelSource(Population population) : ValueSource
{
    /// <summary>If set, each draw leaves a copy of its levels here.</summary>
    public double[]? KeptLevels { get; set; }

    public sealed override void Draw(ReplicateStreams streams, Span<double> top)
    {
        DrawLevels(streams, top);
        if (KeptLevels is not null)
        {
            top.CopyTo(KeptLevels);
        }

        population.Quantiles.ToDescendingValues(top);
    }

    /// <summary>The least levels, ascending.</summary>
    protected abstract void DrawLevels(ReplicateStreams streams, Span<double> levels);
}
