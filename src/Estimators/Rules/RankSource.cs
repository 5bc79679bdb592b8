using System.Runtime.CompilerServices;
using Tailsim.Distributions.Draws;

namespace Tailsim.Estimators.Rules;

/// <summary>Draws ranks with replacement.</summary>
internal abstract class RankSource
{
    /// <summary>For each draw, adds 1 to one of the counts, each as likely as any other.</summary>
    public abstract void Draw(int draws, Span<int> counts);
}

/// <summary>Two ranks from each 64 bits. A rank's chance is off by at most 2⁻³².</summary>
internal sealed class StreamRanks(RandomStream stream) : RankSource
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Draw(int draws, Span<int> counts)
    {
        // A local copy stays in registers.
        RandomStream local = stream;
        ulong n = (ulong)counts.Length;
        for (int pairs = draws / 2; pairs > 0; pairs--)
        {
            ulong bits = local.NextBits();
            counts[Scale(bits >> 32, n)]++;
            counts[Scale((uint)bits, n)]++;
        }

        if (draws % 2 == 1)
        {
            counts[Scale(local.NextBits() >> 32, n)]++;
        }

        stream = local;
    }

    private static int Scale(ulong bits32, ulong n) => (int)((bits32 * n) >> 32);
}
