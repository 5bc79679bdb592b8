using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

internal static class ConsecutiveRatios
{
    /// <summary>
    /// Sets ratios[i] = numerators[k]/denominators[k] and errors[i] = ratios[i]·relativeErrors[k], for k = grid[i]. It goes on, four
    /// at a time, while k rises by 1 and the ratios are finite, and returns how many positions it has set.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Divide(
        ReadOnlySpan<int> grid,
        ReadOnlySpan<double> numerators,
        ReadOnlySpan<double> denominators,
        ReadOnlySpan<double> relativeErrors,
        Span<double> ratios,
        Span<double> errors
    )
    {
        if (grid.Length < Elementary.Lanes)
        {
            return 0;
        }

        ReadOnlySpan<Vector128<int>> ks = MemoryMarshal.Cast<int, Vector128<int>>(grid);
        ReadOnlySpan<Vector256<double>> above = numerators[grid[0]..].Vectors();
        ReadOnlySpan<Vector256<double>> below = denominators[grid[0]..].Vectors();
        ReadOnlySpan<Vector256<double>> relative = relativeErrors[grid[0]..].Vectors();
        Span<Vector256<double>> ratioVectors = ratios.Vectors();
        Span<Vector256<double>> errorVectors = errors.Vectors();
        Vector128<int> consecutive = Vector128.Create(grid[0]) + Vector128<int>.Indices;
        int i = 0;
        for (; i < ks.Length && ks[i] == consecutive; i++)
        {
            Vector256<double> ratio = above[i] / below[i];
            if (!Vector256.LessThanAll(Vector256.Abs(ratio), Vector256.Create(double.PositiveInfinity)))
            {
                break;
            }

            ratioVectors[i] = ratio;
            errorVectors[i] = ratio * relative[i];
            consecutive += Vector128.Create(Elementary.Lanes);
        }

        return i * Elementary.Lanes;
    }
}
