using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tailsim.Simulation;

/// <summary>Exact order statistics without sorting.</summary>
internal static class Selection
{
    /// <summary>R's default quantile (type 7) of values whose two ranks around p·(count − 1) are in place.</summary>
    public static double Quantile(ReadOnlySpan<double> placed, double p)
    {
        double position = p * (placed.Length - 1), below = placed[(int)position];
        return below + (position - (int)position) * (placed[(int)Math.Ceiling(position)] - below);
    }

    /// <summary>Moves the values with the given ascending ranks (from 0) to where a sort would put them.</summary>
    public static void PlaceRanks(Span<double> values, ReadOnlySpan<int> ranks) => Place(values, 0, ranks, 3 * BitOperations.Log2((uint)values.Length));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Place(Span<double> values, int offset, ReadOnlySpan<int> ranks, int splitsLeft)
    {
        while (!ranks.IsEmpty)
        {
            // Sorting also bounds the time on input that defeats the pivots.
            if (values.Length <= 16 || splitsLeft-- == 0)
            {
                values.Sort();
                return;
            }

            double pivot = Pivot(values, (ranks[0] + ranks[^1]) / 2 - offset, ranks[^1] - ranks[0]);
            int split = MoveBelow(values, pivot);
            bool allEqual = split == 0;
            split = allEqual ? MoveBelow(values, Math.BitIncrement(pivot)) : split;
            int inFront = 0;
            while (inFront < ranks.Length && ranks[inFront] < offset + split)
            {
                inFront++;
            }

            Place(values[..split], offset, allEqual ? [] : ranks[..inFront], splitsLeft);
            values = values[split..];
            ranks = ranks[inFront..];
            offset += split;
        }
    }

    /// <summary>From a small sample: the value just past the wanted ranks, on the side that cuts off more (Floyd and Rivest 1975).</summary>
    private static double Pivot(ReadOnlySpan<double> values, int centre, int width)
    {
        Span<double> sample = stackalloc double[values.Length > 4000 ? 63 : values.Length > 200 ? 11 : 3];
        for (int i = 0; i < sample.Length; i++)
        {
            sample[i] = values[(int)((i + 0.5) * values.Length / sample.Length)];
        }

        sample.Sort();
        double at = (double)centre / values.Length, margin = width / 2.0 / values.Length + 0.8 / Math.Sqrt(sample.Length);
        double aim = margin > 0.45 ? 0.5 : at < 0.5 ? at + margin : at - margin;
        return sample[Math.Clamp((int)(aim * sample.Length), 0, sample.Length - 1)];
    }

    /// <summary>Lomuto's partition without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int MoveBelow(Span<double> values, double bound)
    {
        int below = 0;
        for (int i = 0; i < values.Length; i++)
        {
            double value = values[i];
            values[i] = values[below];
            values[below] = value;
            below += bound > value ? 1 : 0;
        }

        return below;
    }
}
