using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

internal static class Ties
{
    /// <summary>How many ranked values come before the first that equals the one above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int CountUntied(ReadOnlySpan<double> z)
    {
        ReadOnlySpan<Vector256<double>> above = z.Vectors();
        ReadOnlySpan<Vector256<double>> below = z[1..].Vectors();
        int v = 0;
        while (v < below.Length && !Vector256.EqualsAny(above[v], below[v]))
        {
            v++;
        }

        int untied = v * Elementary.Lanes + 1;
        while (untied < z.Length && z[untied] != z[untied - 1])
        {
            untied++;
        }

        return untied;
    }
}
