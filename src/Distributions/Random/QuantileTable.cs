using System.Runtime.CompilerServices;

namespace Tailsim.Distributions;

/// <summary>
/// A distribution's quantile as piecewise polynomials in the level s = −log F(x), so that a draw costs a few
/// nanoseconds in every family, also where the quantile is a root search. Each octave of s has eight pieces,
/// fitted when first used. A piece whose fit does not converge (at a jump, say) calls the quantile itself.
/// </summary>
internal sealed class QuantileTable(Distribution distribution)
{
    private const int Degree = 9;
    private const int PositionBits = 49;
    private const int FirstPiece = (1023 - 100) << 3;
    private const int Pieces = 106 << 3;

    private static readonly double[] NotConverged = [];

    // A race fits one piece twice, to the same numbers.
    private readonly double[]?[] pieces = new double[Pieces][];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double level)
    {
        long bits = BitConverter.DoubleToInt64Bits(level);
        int piece = (int)(bits >> PositionBits) - FirstPiece;
        double[]?[] all = pieces;
        double[] c = (uint)piece < (uint)all.Length ? all[piece] ?? Fit(piece) : NotConverged;
        if (c.Length <= Degree + 1)
        {
            return Exact(level);
        }

        double t = (bits & ((1L << PositionBits) - 1)) * (2.0 / (1L << PositionBits)) - 1, t2 = t * t;
        double even = MulAdd(MulAdd(MulAdd(MulAdd(c[8], t2, c[6]), t2, c[4]), t2, c[2]), t2, c[0]);
        double odd = MulAdd(MulAdd(MulAdd(MulAdd(c[9], t2, c[7]), t2, c[5]), t2, c[3]), t2, c[1]);
        return c[Degree + 1] + MulAdd(odd, t, even);
    }

    /// <summary>Replaces ascending levels by their values, which rounding is not allowed to put out of order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ToDescendingValues(Span<double> levels)
    {
        double previous = double.PositiveInfinity;
        for (int i = 0; i < levels.Length; i++)
        {
            double value = At(levels[i]);
            levels[i] = previous = value > previous ? previous : value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double MulAdd(double a, double b, double c) => double.MultiplyAddEstimate(a, b, c);

    private double Exact(double level) => distribution.Quantile(-Elementary.Expm1(-level));

    /// <summary>Interpolates at Chebyshev–Lobatto points, which include both ends and so see every jump.</summary>
    private double[] Fit(int piece)
    {
        double from = BitConverter.Int64BitsToDouble((long)(piece + FirstPiece) << PositionBits);
        double to = BitConverter.Int64BitsToDouble((long)(piece + FirstPiece + 1) << PositionBits);
        Span<double> values = stackalloc double[Degree + 1], chebyshev = stackalloc double[Degree + 1];
        for (int j = 0; j <= Degree; j++)
        {
            values[j] = Exact((from + to) / 2 + (to - from) / 2 * double.CosPi((double)j / Degree));
        }

        // Fitting the difference from a central value keeps the digits of a distribution far from zero.
        double centre = values[Degree / 2];
        for (int order = 0; order <= Degree; order++)
        {
            double sum = 0;
            for (int j = 0; j <= Degree; j++)
            {
                sum += (values[j] - centre) * double.CosPi((double)order * j / Degree) * (j is 0 or Degree ? 0.5 : 1);
            }

            chebyshev[order] = sum * (order is 0 or Degree ? 1.0 : 2.0) / Degree;
        }

        double tolerance = 1e-11 * Math.Abs(values[0] - values[Degree]) + 2e-15 * Math.Abs(centre);
        bool converged = double.IsFinite(tolerance) && Math.Abs(chebyshev[Degree]) + Math.Abs(chebyshev[Degree - 1]) / 30 <= tolerance;
        double[] fitted = converged ? [.. ToPowers(chebyshev), centre] : NotConverged;
        Volatile.Write(ref pieces[piece], fitted);
        return fitted;
    }

    private static double[] ToPowers(ReadOnlySpan<double> chebyshev)
    {
        double[] powers = new double[Degree + 1], current = new double[Degree + 1], before = new double[Degree + 1];
        current[0] = 1;
        before[1] = 1;
        foreach (double coefficient in chebyshev)
        {
            for (int i = 0; i <= Degree; i++)
            {
                powers[i] += coefficient * current[i];
                before[i] = (i > 0 ? 2 * current[i - 1] : 0) - before[i];
            }

            (current, before) = (before, current);
        }

        return powers;
    }
}
