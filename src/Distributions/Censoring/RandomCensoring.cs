using System.Runtime.CompilerServices;
using Tailsim.Distributions.Draws;
using Tailsim.Numerics;

namespace Tailsim.Distributions.Censoring;

/// <summary>Independent X and C, observed as Z = min(X, C) and whether X ≤ C. Holds one thread's buffers.</summary>
internal sealed class RandomCensoring(int n)
{
    private readonly int[] partners = new int[n];
    private readonly bool[] limitIsSeen = new bool[n];
    private readonly double[] seenValues = new double[n];
    private readonly double[] seenLimits = new double[n];
    private int[] ranksOfValues = [];
    private int[] ranksOfLimits = [];

    /// <summary>The limit of the uncensored share in the tail; NaN where the two tails' descriptions do not settle it.</summary>
    public static double UncensoredShare(Distribution x, Distribution c)
    {
        double endX = x.Endpoint;
        double endC = c.Endpoint;
        double gammaX = x.ExtremeValueIndex;
        double gammaC = c.ExtremeValueIndex;

        if (!Endpoints.Coincide(endX, endC))
        {
            return endX < endC ? 1 : 0;
        }

        if (gammaX != 0 || gammaC != 0)
        {
            return gammaC / (gammaX + gammaC) + 0.0;
        }

        if (x.WeibullTail is not { } tailX || c.WeibullTail is not { } tailC)
        {
            return double.NaN;
        }

        if (Math.Abs(tailX.Theta / tailC.Theta - 1) < 1e-12)
        {
            return tailX.HazardScale / (tailX.HazardScale + tailC.HazardScale);
        }

        return tailX.Theta < tailC.Theta ? 1 : 0;
    }

    /// <summary>
    /// Pairs the ranked values with the ranked limits at random. The observed elements of each list are still ranked, so Z comes from a
    /// merge and not a sort. The loops avoid branches, which the processor could not predict.
    /// </summary>
    public void Censor(ReadOnlySpan<double> values, ReadOnlySpan<double> limits, RandomStream pairing, Span<double> z, Span<bool> observed)
    {
        Permutation.Draw(pairing, scratch: z, partners);
        Merge(SeenValues(values, limits, partners, limitIsSeen, seenValues), SeenLimits(limits, limitIsSeen, seenLimits), z, observed);
    }

    /// <summary>Replaces ranks among the values last censored by those of the same pairs in Z.</summary>
    public void Rerank(ReadOnlySpan<bool> observed, Span<int> ranks)
    {
        Span<int> ofValues = Buffers.Take(ref ranksOfValues, observed.Length);
        Span<int> ofLimits = Buffers.Take(ref ranksOfLimits, observed.Length);
        int value = 0;
        int limit = 0;
        for (int rank = 0; rank < observed.Length; rank++)
        {
            if (observed[rank])
            {
                while (limitIsSeen[partners[value]])
                {
                    value++;
                }

                ofValues[value] = rank;
                value++;
            }
            else
            {
                limit = Array.IndexOf(limitIsSeen, true, limit);
                ofLimits[limit] = rank;
                limit++;
            }
        }

        foreach (ref int rank in ranks)
        {
            rank = limitIsSeen[partners[rank]] ? ofLimits[partners[rank]] : ofValues[rank];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<double> SeenValues(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> limits,
        ReadOnlySpan<int> partners,
        Span<bool> limitIsSeen,
        Span<double> seen
    )
    {
        int count = 0;
        values = values[..partners.Length];
        limitIsSeen = limitIsSeen[..limits.Length];
        for (int i = 0; i < partners.Length; i++)
        {
            int partner = partners[i];
            double value = values[i];
            bool isCensored = value > limits[partner];
            seen[count] = value;
            limitIsSeen[partner] = isCensored;
            count += isCensored ? 0 : 1;
        }

        return seen[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<double> SeenLimits(ReadOnlySpan<double> all, ReadOnlySpan<bool> isSeen, Span<double> seen)
    {
        int count = 0;
        isSeen = isSeen[..all.Length];
        for (int i = 0; i < all.Length; i++)
        {
            seen[count] = all[i];
            count += isSeen[i] ? 1 : 0;
        }

        return seen[..count];
    }

    /// <summary>Merges from both ends at once, since each step must wait for the previous comparison. A limit wins a tie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Merge(ReadOnlySpan<double> xs, ReadOnlySpan<double> cs, Span<double> z, Span<bool> observed)
    {
        while (!xs.IsEmpty && !cs.IsEmpty)
        {
            int steps = Math.Min(xs.Length, cs.Length);
            int top = 0;
            int bottom = xs.Length - 1;
            for (int i = 0, last = z.Length - 1; i < steps; i++, last--)
            {
                double highX = xs[top];
                double highC = cs[i - top];
                double lowX = xs[bottom];
                double lowC = cs[last - 1 - bottom];
                bool highIsX = highX > highC;
                bool lowIsX = lowC >= lowX;
                z[i] = double.MaxNative(highX, highC);
                z[last] = double.MinNative(lowX, lowC);
                observed[i] = highIsX;
                observed[last] = lowIsX;
                top += highIsX ? 1 : 0;
                bottom -= lowIsX ? 1 : 0;
            }

            cs = cs[(steps - top)..(z.Length - steps - 1 - bottom)];
            xs = xs[top..(bottom + 1)];
            z = z[steps..^steps];
            observed = observed[steps..^steps];
        }

        (xs.IsEmpty ? cs : xs).CopyTo(z);
        observed.Fill(cs.IsEmpty);
    }
}
