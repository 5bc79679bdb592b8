using System.Runtime.CompilerServices;
using Tailsim.Distributions.Draws;

namespace Tailsim.Distributions.Surveys;

/// <summary>Includes each unit independently.</summary>
internal sealed class PoissonDesign : Design
{
    private double[] p = [];

    public override void Prepare(double[] probabilities) => p = probabilities;

    public override double InclusionProbability(int unit) => p[unit];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Draw(RandomStream stream, int limit, Span<int> sampled)
    {
        int count = 0;
        for (int unit = 0; unit < limit; unit++)
        {
            sampled[count] = unit;
            count += stream.NextUniform() < p[unit] ? 1 : 0;
        }

        return count;
    }
}
