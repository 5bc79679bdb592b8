using System.Runtime.CompilerServices;
using Tailsim.Distributions.Draws;

namespace Tailsim.Estimators.Rules;

/// <summary>Draws with replacement from the ranks 0 … n − 1.</summary>
internal abstract class RankSource
{
    public abstract void Fill(Span<int> ranks, int n);
}

/// <summary>Two ranks from each 64 bits, by multiplication (Lemire 2019). A pair's chance is off by a share of at most n²/2⁶⁴.</summary>
internal sealed class StreamRanks(RandomStream stream) : RankSource
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Fill(Span<int> ranks, int n)
    {
        // A local copy stays in registers.
        RandomStream local = stream;
        ulong range = (ulong)n;
        for (int i = 1; i < ranks.Length; i += 2)
        {
            ulong bits = local.NextBits();
            ranks[i - 1] = Scale(bits, range);
            ranks[i] = Scale(bits * range, range);
        }

        if (ranks.Length % 2 == 1)
        {
            ranks[^1] = Scale(local.NextBits(), range);
        }

        stream = local;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Scale(ulong bits, ulong range) => (int)Math.BigMul(bits, range, out _);
}
