using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tailsim.Estimators.Kernels;

/// <summary>Running maxima and sums of a sequence that comes four at a time. The carry holds, in every lane, that of all before.</summary>
internal static class VectorScan
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Max(Vector256<double> four, ref Vector256<double> carry)
    {
        four = Vector256.MaxNative(four, Vector256.Shuffle(four, Vector256.Create(0L, 0, 2, 2)));
        four = Vector256.MaxNative(four, Vector256.Shuffle(four, Vector256.Create(0L, 1, 1, 1)));
        Vector256<double> maxima = Vector256.MaxNative(four, carry);
        carry = Vector256.MaxNative(carry, Last(four));
        return maxima;
    }

    /// <summary>For each element, the sum of those before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> SumBefore(Vector256<double> four, ref Vector256<double> carry)
    {
        // The index 4 is out of range, and so gives 0.
        Vector256<double> inPairs = four + Vector256.Shuffle(four, Vector256.Create(4L, 0, 4, 2));
        Vector256<double> through = inPairs + Vector256.Shuffle(inPairs, Vector256.Create(4L, 4, 1, 1));
        Vector256<double> before = carry + (through - four);
        carry += Last(through);
        return before;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Last(Vector256<double> four) => Vector256.Shuffle(four, Vector256.Create(3L));
}
