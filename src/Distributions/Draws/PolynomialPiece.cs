using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Tailsim.Numerics.Elementary;

namespace Tailsim.Distributions.Draws;

/// <summary>A function on a short interval, as the coefficients of a polynomial in t from −1 to 1, followed by a central value.</summary>
internal static class PolynomialPiece
{
    public const int Degree = 9;

    /// <summary>
    /// Interpolates at Chebyshev–Lobatto points, which include both ends and so see every jump. Empty if the error would
    /// exceed this share of the function's range.
    /// </summary>
    public static double[] Fit(Func<double, double> function, double from, double to, double relativeError)
    {
        Span<double> values = stackalloc double[Degree + 1];
        Span<double> chebyshev = stackalloc double[Degree + 1];
        for (int j = 0; j <= Degree; j++)
        {
            values[j] = function((from + to) / 2 + (to - from) / 2 * double.CosPi((double)j / Degree));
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

        double tolerance = relativeError * Math.Abs(values[0] - values[Degree]) + 2e-15 * Math.Abs(centre);
        bool converged = double.IsFinite(tolerance) && Math.Abs(chebyshev[Degree]) + Math.Abs(chebyshev[Degree - 1]) / 30 <= tolerance;
        return converged ? [.. ToPowers(chebyshev), centre] : [];
    }

    /// <summary>Evaluates the polynomial by Estrin's scheme.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Evaluate(double[] c, Vector256<double> t)
    {
        Vector256<double> centre = Vector256.Create(c[Degree + 1]);
        Vector256<double> t2 = t * t;
        Vector256<double> t4 = t2 * t2;
        Vector256<double> low = MulAdd(Line(c, 2, t), t2, Line(c, 0, t));
        Vector256<double> high = MulAdd(Line(c, 6, t), t2, Line(c, 4, t));
        return centre + MulAdd(MulAdd(Line(c, 8, t), t4, high), t4, low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Line(double[] c, int first, Vector256<double> t) =>
        MulAdd(Vector256.Create(c[first + 1]), t, Vector256.Create(c[first]));

    /// <summary>Converts Chebyshev coefficients to those of powers, by T(k+1) = 2t·T(k) − T(k−1) from T(−1) = t.</summary>
    private static double[] ToPowers(ReadOnlySpan<double> chebyshev)
    {
        double[] powers = new double[Degree + 1];
        double[] current = new double[Degree + 1];
        double[] before = new double[Degree + 1];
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
