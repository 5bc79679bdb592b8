namespace Tailsim.Numerics;

/// <summary>Bisection over the bit patterns of doubles, which ends in 64 steps. It suits monotone functions with jumps.</summary>
internal static class Bisection
{
    /// <summary>The smallest x above low at which the condition holds. It is assumed to fail at low and to hold at high.</summary>
    public static double Smallest(Func<double, bool> holds, double low, double high)
    {
        long fails = Ordinal(low);
        long succeeds = Ordinal(high);
        while (fails + 1 < succeeds)
        {
            long middle = (long)(((Int128)fails + succeeds) >> 1);
            if (holds(FromOrdinal(middle)))
            {
                succeeds = middle;
            }
            else
            {
                fails = middle;
            }
        }

        return FromOrdinal(succeeds);
    }

    private static long Ordinal(double x) => Math.Sign(x) * BitConverter.DoubleToInt64Bits(Math.Abs(x));

    private static double FromOrdinal(long ordinal) => Math.Sign(ordinal) * BitConverter.Int64BitsToDouble(Math.Abs(ordinal));
}
