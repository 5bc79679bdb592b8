using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>The part of <see cref="LogGapSums"/> that goes pair by pair, through products that share one logarithm.</summary>
internal sealed class NearLogGaps
{
    private const int Lanes = Elementary.Lanes;

    // This many independent products keep the multipliers busy, and still fit in the registers.
    private const int VectorsAtOnce = 8;

    private readonly List<(int From, int To)> near = [];

    public void Clear() => near.Clear();

    /// <summary>Adds a range of ranks, which lies after those added so far.</summary>
    public void Add(int from, int to)
    {
        if (near.Count > 0 && near[^1].To == from)
        {
            near[^1] = (near[^1].From, to);
        }
        else
        {
            near.Add((from, to));
        }
    }

    /// <summary>
    /// The pairs with near leaves and within the leaf, which is the end of <paramref name="z"/> from <paramref name="own"/> on.
    /// The targets are its values, padded.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sum(ReadOnlySpan<double> z, int own, ReadOnlySpan<double> targets, Span<double> result)
    {
        int run = LogProduct.SafeRun(LeastGap(z[Math.Max(own - 1, 0)..]), Math.Max(1, z[0] - z[^1]));
        if (run == 0)
        {
            Add(own, z.Length);
            SumPlainly(z, own, result);
            return;
        }

        Span<LogProduct> products = stackalloc LogProduct[VectorsAtOnce];
        for (int at = 0; own + at < z.Length; at += VectorsAtOnce * Lanes)
        {
            ReadOnlySpan<double> group = targets.Slice(at, VectorsAtOnce * Lanes);
            foreach (ref LogProduct product in products)
            {
                product = new LogProduct();
            }

            foreach ((int from, int to) in CollectionsMarshal.AsSpan(near))
            {
                for (int start = from; start < to; start += run)
                {
                    MultiplyByGapsFrom(z[start..Math.Min(to, start + run)], group.Vectors(), products);
                }
            }

            MultiplyByGapsWithin(group, run, products);
            Span<Vector256<double>> logs = result[at..].Vectors();
            for (int v = 0; v < products.Length; v++)
            {
                logs[v] = products[v].Log();
            }

            Add(own + at, own + at + group.Length);
        }
    }

    /// <summary>At most 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LeastGap(ReadOnlySpan<double> z)
    {
        ReadOnlySpan<Vector256<double>> above = z.Vectors();
        ReadOnlySpan<Vector256<double>> below = z[1..].Vectors();
        Vector256<double> lanes = Vector256<double>.One;
        for (int v = 0; v < below.Length; v++)
        {
            lanes = Vector256.MinNative(lanes, above[v] - below[v]);
        }

        double least = double.MinNative(double.MinNative(lanes[0], lanes[1]), double.MinNative(lanes[2], lanes[3]));
        for (int i = below.Length * Lanes + 1; i < z.Length; i++)
        {
            least = double.MinNative(least, z[i - 1] - z[i]);
        }

        return least;
    }

    /// <summary>The sources all lie above the targets, and are few enough for one run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void MultiplyByGapsFrom(ReadOnlySpan<double> sources, ReadOnlySpan<Vector256<double>> targets, Span<LogProduct> products)
    {
        targets = targets[..VectorsAtOnce];
        products = products[..VectorsAtOnce];
        Vector256<double> p0 = products[0].Mantissa;
        Vector256<double> p1 = products[1].Mantissa;
        Vector256<double> p2 = products[2].Mantissa;
        Vector256<double> p3 = products[3].Mantissa;
        Vector256<double> p4 = products[4].Mantissa;
        Vector256<double> p5 = products[5].Mantissa;
        Vector256<double> p6 = products[6].Mantissa;
        Vector256<double> p7 = products[7].Mantissa;
        foreach (double value in sources)
        {
            Vector256<double> source = Vector256.Create(value);
            p0 *= source - targets[0];
            p1 *= source - targets[1];
            p2 *= source - targets[2];
            p3 *= source - targets[3];
            p4 *= source - targets[4];
            p5 *= source - targets[5];
            p6 *= source - targets[6];
            p7 *= source - targets[7];
        }

        products[0].Mantissa = p0;
        products[1].Mantissa = p1;
        products[2].Mantissa = p2;
        products[3].Mantissa = p3;
        products[4].Mantissa = p4;
        products[5].Mantissa = p5;
        products[6].Mantissa = p6;
        products[7].Mantissa = p7;
        foreach (ref LogProduct product in products)
        {
            product.Normalise();
        }
    }

    /// <summary>Each target's gaps to the targets above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void MultiplyByGapsWithin(ReadOnlySpan<double> targets, int run, Span<LogProduct> products)
    {
        ReadOnlySpan<Vector256<double>> vectors = targets.Vectors();
        for (int v = 0; v < products.Length; v += 2)
        {
            Vector256<double> upperTargets = vectors[v];
            Vector256<double> lowerTargets = vectors[v + 1];
            LogProduct upper = products[v];
            LogProduct lower = products[v + 1];
            int above = v * Lanes;
            int end = above + 2 * Lanes - 1;
            for (int start = 0; start < end; start += run)
            {
                int i = start;
                int stop = Math.Min(end, start + run);
                for (int unmasked = Math.Min(stop, above); i < unmasked; i++)
                {
                    Vector256<double> source = Vector256.Create(targets[i]);
                    upper.Multiply(source - upperTargets);
                    lower.Multiply(source - lowerTargets);
                }

                for (; i < stop; i++)
                {
                    Vector256<double> source = Vector256.Create(targets[i]);
                    upper.Multiply(OneUnlessPositive(source - upperTargets));
                    lower.Multiply(OneUnlessPositive(source - lowerTargets));
                }

                upper.Normalise();
                lower.Normalise();
            }

            products[v] = upper;
            products[v + 1] = lower;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> OneUnlessPositive(Vector256<double> gap) =>
        Vector256.ConditionalSelect(Vector256.GreaterThan(gap, Vector256<double>.Zero), gap, Vector256<double>.One);

    /// <summary>For gaps so near the ends of the floating-point range that one factor could leave it.</summary>
    private void SumPlainly(ReadOnlySpan<double> z, int own, Span<double> result)
    {
        result.Clear();
        foreach ((int from, int to) in near)
        {
            for (int i = from; i < to; i++)
            {
                for (int j = Math.Max(own, i + 1); j < z.Length; j++)
                {
                    result[j - own] += Math.Log(z[i] - z[j]);
                }
            }
        }
    }
}
