using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>The part of <see cref="LogGapSums"/> that goes pair by pair, through products that share one logarithm.</summary>
internal sealed class NearLogGaps
{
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
    public void Sum(ReadOnlySpan<double> z, int own, double[] targets, Span<double> result)
    {
        double leastGap = 1;
        for (int i = Math.Max(own, 1); i < z.Length; i++)
        {
            leastGap = double.MinNative(leastGap, z[i - 1] - z[i]);
        }

        int run = LogProduct.SafeRun(leastGap, Math.Max(1, z[0] - z[^1]));
        near.Add((own, z.Length));
        if (run == 0)
        {
            SumPlainly(z, own, result);
            return;
        }

        for (int at = 0; at < targets.Length; at += 4 * Elementary.Lanes)
        {
            Vector256<double> t0 = Vector256.Create(targets, at);
            Vector256<double> t1 = Vector256.Create(targets, at + 4);
            Vector256<double> t2 = Vector256.Create(targets, at + 8);
            Vector256<double> t3 = Vector256.Create(targets, at + 12);
            LogProduct p0 = new();
            LogProduct p1 = new();
            LogProduct p2 = new();
            LogProduct p3 = new();
            int above = Math.Min(z.Length - 1, own + at);
            foreach ((int from, int to) in near)
            {
                int end = Math.Min(to, own + at + 4 * Elementary.Lanes);
                for (int start = from; start < end; start += run)
                {
                    int i = start;
                    int stop = Math.Min(end, start + run);
                    for (int unmasked = Math.Min(stop, above); i < unmasked; i++)
                    {
                        Vector256<double> source = Vector256.Create(z[i]);
                        p0.Multiply(source - t0);
                        p1.Multiply(source - t1);
                        p2.Multiply(source - t2);
                        p3.Multiply(source - t3);
                    }

                    for (; i < stop; i++)
                    {
                        Vector256<double> source = Vector256.Create(z[i]);
                        p0.Multiply(OneUnlessPositive(source - t0));
                        p1.Multiply(OneUnlessPositive(source - t1));
                        p2.Multiply(OneUnlessPositive(source - t2));
                        p3.Multiply(OneUnlessPositive(source - t3));
                    }

                    p0.Normalise();
                    p1.Normalise();
                    p2.Normalise();
                    p3.Normalise();
                }
            }

            p0.Log().CopyTo(result[at..]);
            p1.Log().CopyTo(result[(at + 4)..]);
            p2.Log().CopyTo(result[(at + 8)..]);
            p3.Log().CopyTo(result[(at + 12)..]);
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
