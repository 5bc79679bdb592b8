using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

internal static class LogRatios
{
    /// <summary>Element j is log(x_j/x_(j+1)). Taken from the gap, it is accurate at any offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OfNeighbours(ReadOnlySpan<double> x, Span<double> result)
    {
        ReadOnlySpan<Vector256<double>> above = x.Vectors();
        ReadOnlySpan<Vector256<double>> below = x[1..].Vectors();
        Span<Vector256<double>> gaps = result.Vectors();
        for (int i = 0; i < gaps.Length; i++)
        {
            gaps[i] = (above[i] - below[i]) / below[i];
        }

        for (int j = gaps.Length * Elementary.Lanes; j < result.Length; j++)
        {
            result[j] = (x[j] - x[j + 1]) / x[j + 1];
        }

        Elementary.Log1p(result);
    }
}
