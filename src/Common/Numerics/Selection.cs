using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tailsim.Numerics;

/// <summary>Exact order statistics without sorting.</summary>
internal static class Selection
{
    private const int Buckets = 1024;
    private const int SampleSize = 128;

    /// <summary>R's default quantile (type 7) of sorted values.</summary>
    public static double Quantile(ReadOnlySpan<double> sorted, double p)
    {
        double position = p * (sorted.Length - 1);
        return Interpolate(sorted[(int)position], sorted[(int)Math.Ceiling(position)], position);
    }

    /// <summary>Interpolates at a fractional rank between the values at the whole ranks below and above it.</summary>
    public static double Interpolate(double below, double above, double rank) => below + (rank - (int)rank) * (above - below);

    /// <summary>The values that a sort would put at these ranks, from 0. Reorders the values, which must be finite.</summary>
    public static double[] At(Span<double> values, int[] ranks)
    {
        int[] ascending = [.. ranks];
        int[] order = [.. Enumerable.Range(0, ranks.Length)];
        Array.Sort(ascending, order);
        Span<double> candidates = values.Length < 4 * Buckets ? values : Narrow(values, ascending);
        Place(candidates, 0, ascending, 3 * BitOperations.Log2((uint)candidates.Length));
        double[] found = new double[ranks.Length];
        for (int i = 0; i < ranks.Length; i++)
        {
            found[order[i]] = candidates[ascending[i]];
        }

        return found;
    }

    /// <summary>
    /// Counts the values into buckets, moves those of the buckets that hold a rank to the front, and turns the ascending ranks
    /// into ranks among them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<double> Narrow(Span<double> values, Span<int> ranks)
    {
        // The end buckets take whatever lies outside the range of the first values.
        double low = values[0];
        double high = values[0];
        foreach (double value in values[..SampleSize])
        {
            low = Math.Min(low, value);
            high = Math.Max(high, value);
        }

        double scale = (Buckets - 1) / (high - low);
        if (!double.IsNormal(scale))
        {
            return values;
        }

        Span<int> counts = stackalloc int[Buckets];
        Span<Vector256<double>> vectors = values.Vectors();
        foreach (Vector256<double> four in vectors)
        {
            Vector256<int> bucket = BucketsOf(four, low, scale);
            counts[bucket[0]]++;
            counts[bucket[2]]++;
            counts[bucket[4]]++;
            counts[bucket[6]]++;
        }

        foreach (double value in values[(vectors.Length * Elementary.Lanes)..])
        {
            counts[BucketsOf(Vector256.Create(value), low, scale)[0]]++;
        }

        Span<bool> wanted = stackalloc bool[Buckets];
        MarkBuckets(counts, ranks, wanted);
        return KeepWanted(values, wanted, low, scale);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<double> KeepWanted(Span<double> values, scoped ReadOnlySpan<bool> wanted, double low, double scale)
    {
        Span<Vector256<double>> vectors = values.Vectors();
        int kept = 0;
        for (int v = 0; v <= vectors.Length; v++)
        {
            while (v < vectors.Length && !IsAnyWanted(BucketsOf(vectors[v], low, scale), wanted))
            {
                v++;
            }

            foreach (ref double value in values[(v * Elementary.Lanes)..Math.Min(values.Length, (v + 1) * Elementary.Lanes)])
            {
                if (wanted[BucketsOf(Vector256.Create(value), low, scale)[0]])
                {
                    (values[kept], value) = (value, values[kept]);
                    kept++;
                }
            }
        }

        return values[..kept];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAnyWanted(Vector256<int> buckets, ReadOnlySpan<bool> wanted) =>
        wanted[buckets[0]] | wanted[buckets[2]] | wanted[buckets[4]] | wanted[buckets[6]];

    /// <summary>Each value's bucket, in the even elements. Adding 2⁵² leaves the nearest whole number in a double's low bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> BucketsOf(Vector256<double> values, double low, double scale) =>
        (
            Vector256.ClampNative((values - Vector256.Create(low)) * scale, default, Vector256.Create(Buckets - 1.0))
            + Vector256.Create((double)(1L << 52))
        ).AsInt32();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MarkBuckets(ReadOnlySpan<int> counts, Span<int> ranks, Span<bool> wanted)
    {
        int bucket = 0;
        int below = 0;
        int dropped = 0;
        foreach (ref int rank in ranks)
        {
            while (below + counts[bucket] <= rank)
            {
                dropped += wanted[bucket] ? 0 : counts[bucket];
                below += counts[bucket];
                bucket++;
            }

            wanted[bucket] = true;
            rank -= dropped;
        }
    }

    /// <summary>Quickselect: moves the values with the given ascending ranks to where a sort would put them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Place(Span<double> values, int offset, ReadOnlySpan<int> ranks, int splitsLeft)
    {
        while (!ranks.IsEmpty)
        {
            // Sorting also bounds the time on input that defeats the pivots.
            if (values.Length <= 16 || splitsLeft == 0)
            {
                values.Sort();
                return;
            }

            splitsLeft--;
            double early = values[values.Length / 6];
            double middle = values[values.Length / 2];
            double late = values[^(values.Length / 6)];
            double pivot = Math.Clamp(late, Math.Min(early, middle), Math.Max(early, middle));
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
