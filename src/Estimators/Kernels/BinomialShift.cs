using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tailsim.Estimators.Kernels;

internal static class BinomialShift
{
    /// <summary>
    /// Turns the sums of u^p, for p from 0 to a multiple of 4, into those of (u + shift)^p, in each lane. As in Pascal's triangle,
    /// sweep s adds shift times element p − 1 to element p, for every p ≥ s. One pass makes four sweeps.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Apply(Span<Vector128<double>> sums, Vector128<double> shift)
    {
        for (; sums.Length > 1; sums = sums[4..])
        {
            // The element before, after none, one, two and three of these sweeps.
            Vector128<double> before0 = sums[3];
            Vector128<double> before1 = Step(sums[3], shift, sums[2]);
            Vector128<double> secondOnce = Step(sums[2], shift, sums[1]);
            Vector128<double> before2 = Step(before1, shift, secondOnce);
            sums[1] = Step(sums[1], shift, sums[0]);
            sums[2] = Step(secondOnce, shift, sums[1]);
            Vector128<double> before3 = Step(before2, shift, sums[2]);
            sums[3] = before3;
            foreach (ref Vector128<double> sum in sums[4..])
            {
                Vector128<double> unswept = sum;
                Vector128<double> once = Step(unswept, shift, before0);
                Vector128<double> twice = Step(once, shift, before1);
                Vector128<double> thrice = Step(twice, shift, before2);
                sum = Step(thrice, shift, before3);
                before0 = unswept;
                before1 = once;
                before2 = twice;
                before3 = thrice;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> Step(Vector128<double> sum, Vector128<double> shift, Vector128<double> before) =>
        Vector128.MultiplyAddEstimate(shift, before, sum);
}
