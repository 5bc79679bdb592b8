using System.Runtime.CompilerServices;
using Tailsim.Distributions.Draws;

namespace Tailsim.Distributions.Censoring;

/// <summary>Independent X and C, of which one sees Z = min(X, C) and whether X ≤ C. Holds one thread's buffers.</summary>
internal sealed class RandomCensoring(int n)
{
    private readonly int[] partners = new int[n];
    private readonly bool[] limitIsSeen = new bool[n];
    private readonly double[] seenValues = new double[n];
    private readonly double[] seenLimits = new double[n];

    /// <summary>The limit of the uncensored share in the tail; NaN where the two tails' descriptions do not settle it.</summary>
    public static double UncensoredShare(Distribution x, Distribution c)
    {
        double endX = x.Quantile(0);
        double endC = c.Quantile(0);
        double gammaX = x.ExtremeValueIndex;
        double gammaC = c.ExtremeValueIndex;

        // An endpoint such as scale/−shape is known only to rounding.
        if (endX != endC && !(Math.Abs(endX - endC) <= 1e-13 * Math.Min(Math.Abs(endX), Math.Abs(endC))))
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

        return Math.Abs(tailX.Theta / tailC.Theta - 1) < 1e-12 ? tailX.HazardScale / (tailX.HazardScale + tailC.HazardScale)
            : tailX.Theta < tailC.Theta ? 1
            : 0;
    }

    /// <summary>
    /// Pairs the ranked values with the ranked limits at random. What is seen of each list is still ranked, so Z
    /// comes from a merge and not a sort. The loops avoid branches, which would be coin tosses.
    /// </summary>
    public void Censor(ReadOnlySpan<double> values, ReadOnlySpan<double> limits, RandomStream pairing, Span<double> z, Span<bool> observed)
    {
        pairing.Fill(z);
        Shuffle(z, partners);
        Merge(SeenValues(values, limits, partners, limitIsSeen, seenValues), SeenLimits(limits, limitIsSeen, seenLimits), z, observed);
    }

    /// <summary>A random order of 0 … n − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Shuffle(ReadOnlySpan<double> uniforms, Span<int> order)
    {
        double choices = 1;
        for (int i = 0; i < order.Length; i++, choices++)
        {
            int j = double.ConvertToIntegerNative<int>(uniforms[i] * choices);
            order[i] = order[j];
            order[j] = i;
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
            double value = seen[count] = values[i];
            count += (limitIsSeen[partner] = value > limits[partner]) ? 0 : 1;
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

    /// <summary>From both ends at once, since each step must wait for the comparison before it. Of equal values, the limit ranks higher.</summary>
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
                (z[i], z[last]) = (double.MaxNative(highX, highC), double.MinNative(lowX, lowC));
                top += (observed[i] = highX > highC) ? 1 : 0;
                bottom -= (observed[last] = lowC >= lowX) ? 1 : 0;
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
