using System.Runtime.CompilerServices;

namespace Tailsim.Distributions;

/// <summary>Independent X and C, of which one sees Z = min(X, C) and whether X ≤ C. Holds one thread's buffers.</summary>
internal sealed class RandomCensoring(int n)
{
    private readonly int[] partner = new int[n];
    private readonly bool[] censors = new bool[n];
    private readonly double[] seenValues = new double[n + 1], seenLimits = new double[n + 1];

    /// <summary>The limit of the uncensored share in the tail; NaN where the two tails' descriptions do not settle it.</summary>
    public static double UncensoredShare(Distribution x, Distribution c)
    {
        double endX = x.Quantile(0), endC = c.Quantile(0), gammaX = x.ExtremeValueIndex, gammaC = c.ExtremeValueIndex;
        if (endX != endC)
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
            : tailX.Theta < tailC.Theta ? 1 : 0;
    }

    /// <summary>
    /// Pairs the ranked values with the ranked limits at random. What is seen of each list is still ranked, so Z
    /// comes from a merge and not a sort. The loops avoid branches, which would be coin tosses.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Censor(ReadOnlySpan<double> values, ReadOnlySpan<double> limits, RandomStream pairing, Span<double> z, Span<bool> observed)
    {
        Span<int> order = partner;
        Span<bool> isSeen = censors;
        Span<double> xs = seenValues, cs = seenLimits;
        for (int i = 0; i < order.Length; i++)
        {
            int j = pairing.NextBelow(i + 1);
            order[i] = order[j];
            order[j] = i;
        }

        int valueCount = 0, limitCount = 0;
        for (int i = 0; i < order.Length; i++)
        {
            bool censored = values[i] > limits[order[i]];
            isSeen[order[i]] = censored;
            xs[valueCount] = values[i];
            valueCount += censored ? 0 : 1;
        }

        for (int j = 0; j < isSeen.Length; j++)
        {
            cs[limitCount] = limits[j];
            limitCount += isSeen[j] ? 1 : 0;
        }

        int a = 0, b = 0;
        while (a < valueCount && b < limitCount)
        {
            bool takeValue = xs[a] > cs[b];
            z[a + b] = double.MaxNative(xs[a], cs[b]);
            observed[a + b] = takeValue;
            int step = takeValue ? 1 : 0;
            a += step;
            b += 1 - step;
        }

        (a < valueCount ? xs[a..valueCount] : cs[b..limitCount]).CopyTo(z[(a + b)..]);
        observed[(a + b)..].Fill(a < valueCount);
    }
}
