using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Tailsim.Numerics.Elementary;

namespace Tailsim.Numerics;

/// <summary>Σ a_i·b_i over the length of a; b may be longer. One and Four round in the same way, so they give equal results.</summary>
internal static class DotProducts
{
    public static double One(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => Finish(a, b, default, default);

    /// <summary>The dot products of four arrays with the same b. Reading the four together is faster than one at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Four(ReadOnlySpan<double[]> a, ReadOnlySpan<double> b, Span<double> results)
    {
        int shortest = Math.Min(Math.Min(a[0].Length, a[1].Length), Math.Min(a[2].Length, a[3].Length));
        int shared = shortest - shortest % (2 * Lanes);
        ReadOnlySpan<Vector256<double>> y = b[..shared].Vectors();
        ReadOnlySpan<Vector256<double>> x0 = a[0].AsSpan().Vectors()[..y.Length];
        ReadOnlySpan<Vector256<double>> x1 = a[1].AsSpan().Vectors()[..y.Length];
        ReadOnlySpan<Vector256<double>> x2 = a[2].AsSpan().Vectors()[..y.Length];
        ReadOnlySpan<Vector256<double>> x3 = a[3].AsSpan().Vectors()[..y.Length];
        Span<Vector256<double>> partial = stackalloc Vector256<double>[8];
        Vector256<double> even0 = default;
        Vector256<double> odd0 = default;
        Vector256<double> even1 = default;
        Vector256<double> odd1 = default;
        Vector256<double> even2 = default;
        Vector256<double> odd2 = default;
        Vector256<double> even3 = default;
        Vector256<double> odd3 = default;
        for (int v = 1; v < y.Length; v += 2)
        {
            even0 = MulAdd(x0[v - 1], y[v - 1], even0);
            odd0 = MulAdd(x0[v], y[v], odd0);
            even1 = MulAdd(x1[v - 1], y[v - 1], even1);
            odd1 = MulAdd(x1[v], y[v], odd1);
            even2 = MulAdd(x2[v - 1], y[v - 1], even2);
            odd2 = MulAdd(x2[v], y[v], odd2);
            even3 = MulAdd(x3[v - 1], y[v - 1], even3);
            odd3 = MulAdd(x3[v], y[v], odd3);
        }

        partial[0] = even0;
        partial[1] = odd0;
        partial[2] = even1;
        partial[3] = odd1;
        partial[4] = even2;
        partial[5] = odd2;
        partial[6] = even3;
        partial[7] = odd3;
        for (int i = 0; i < 4; i++)
        {
            results[i] = Finish(a[i].AsSpan(shared), b[shared..], partial[2 * i], partial[2 * i + 1]);
        }
    }

    /// <summary>Completes a dot product, given the partial sums over the even and the odd vectors so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Finish(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Vector256<double> even, Vector256<double> odd)
    {
        ReadOnlySpan<Vector256<double>> x = a.Vectors();
        ReadOnlySpan<Vector256<double>> y = b.Vectors()[..x.Length];
        int v = 1;
        for (; v < x.Length; v += 2)
        {
            even = MulAdd(x[v - 1], y[v - 1], even);
            odd = MulAdd(x[v], y[v], odd);
        }

        double sum = Vector256.Sum(even + odd);
        for (int i = (v - 1) * Lanes; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }
}
