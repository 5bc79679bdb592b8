using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>Sums over the curve exp(rate·(origin − x)), four points at a time.</summary>
internal static class ExponentialSums
{
    private const int BetweenChecks = 64;

    /// <summary>Σ exp(rate·(origin − x_i)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Of(ReadOnlySpan<double> x, double origin, double rate)
    {
        Vector256<double> sums = default;
        foreach (Vector256<double> four in x.Vectors())
        {
            sums += Vector256.Exp((Vector256.Create(origin) - four) * rate);
        }

        double sum = Vector256.Sum(sums);
        foreach (double one in x[^(x.Length % Elementary.Lanes)..])
        {
            sum += Math.Exp((origin - one) * rate);
        }

        return sum;
    }

    /// <summary>Σ |height·exp(rate·(origin − x_i)) − y_i|, or some part of it that is over the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double OfGaps(ReadOnlySpan<double> x, ReadOnlySpan<double> y, double origin, double rate, double height, double limit)
    {
        ReadOnlySpan<Vector256<double>> xs = x.Vectors();
        ReadOnlySpan<Vector256<double>> ys = y.Vectors();
        Vector256<double> sums = default;
        for (int v = 0; v < xs.Length; v++)
        {
            sums += Vector256.Abs(Vector256.Exp((Vector256.Create(origin) - xs[v]) * rate) * height - ys[v]);
            if (v % BetweenChecks == 0 && Vector256.Sum(sums) > limit)
            {
                break;
            }
        }

        double sum = Vector256.Sum(sums);
        for (int i = xs.Length * Elementary.Lanes; i < x.Length; i++)
        {
            sum += Math.Abs(Math.Exp((origin - x[i]) * rate) * height - y[i]);
        }

        return sum;
    }
}
