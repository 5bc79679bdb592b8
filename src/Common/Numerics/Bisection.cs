namespace Tailsim.Numerics;

/// <summary>Halves the doubles themselves, so that 64 steps find any of them: for monotone functions with jumps and flat parts.</summary>
internal static class Bisection
{
    /// <summary>The least x above low at which the condition holds, taking it to fail at low and to hold at high.</summary>
    public static double Least(Func<double, bool> holds, double low, double high)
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
