using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;
using static Tailsim.Numerics.Elementary;

namespace Tailsim.Distributions.Draws;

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

    // Empty where the fit did not converge. A race fits one piece twice, to the same numbers.
    private readonly double[]?[] pieces = new double[Pieces][];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(double level) =>
        Coefficients(PieceOf(level)) is { Length: > 0 } c ? Evaluate(c, Positions(Vector256.Create(level))).ToScalar() : Exact(level);

    /// <summary>Replaces ascending levels by their values, which rounding is not allowed to put out of order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ToDescendingValues(Span<double> levels)
    {
        for (Span<double> left = levels; !left.IsEmpty;)
        {
            left = left[ByVectors(left.Vectors())..];
            int singles = Math.Min(left.Length, Lanes);
            foreach (ref double level in left[..singles])
            {
                level = At(level);
            }

            left = left[singles..];
        }

        for (int i = FirstRise(levels); i < levels.Length; i++)
        {
            levels[i] = levels[i] > levels[i - 1] ? levels[i - 1] : levels[i];
        }
    }

    /// <summary>A position, from 1, before which no value exceeds the one above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstRise(ReadOnlySpan<double> values)
    {
        ReadOnlySpan<Vector256<double>> above = values.Vectors();
        ReadOnlySpan<Vector256<double>> below = values[1..].Vectors();
        int i = 0;
        while (i < below.Length && !Vector256.GreaterThanAny(below[i], above[i]))
        {
            i++;
        }

        return i * Lanes + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PieceOf(double level) => (int)(BitConverter.DoubleToInt64Bits(level) >> PositionBits) - FirstPiece;

    /// <summary>Where each level lies in its piece, from −1 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Positions(Vector256<double> levels) =>
        ((levels.AsInt64() << (64 - PositionBits) >>> 12).AsDouble() | Vector256.Create(2.0)) - Vector256.Create(3.0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Evaluate(double[] c, Vector256<double> t)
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

    /// <summary>Goes on while each vector lies in at most two pieces that are fitted already, and returns how many levels it has replaced.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ByVectors(Span<Vector256<double>> levels)
    {
        double[]?[] all = pieces;
        int done = 0;
        for (; done < levels.Length; done++)
        {
            Vector256<double> level = levels[done];
            int first = PieceOf(levels[done][0]);
            int last = PieceOf(levels[done][Lanes - 1]);
            if (
                (uint)first >= (uint)all.Length
                || (uint)last >= (uint)all.Length
                || last > first + 1
                || all[first] is not { Length: > Degree + 1 } a
                || all[last] is not { Length: > Degree + 1 } b
            )
            {
                break;
            }

            Vector256<double> t = Positions(level);
            Vector256<double> inFirst = Vector256.Equals(level.AsInt64() >>> PositionBits, Vector256.Create<long>(first + FirstPiece)).AsDouble();
            levels[done] = Vector256.ConditionalSelect(inFirst, Evaluate(a, t), Evaluate(b, t));
        }

        return done * Lanes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double[] Coefficients(int piece) => (uint)piece < Pieces ? pieces[piece] ?? Fit(piece) : [];

    private double Exact(double level) => distribution.Quantile(-Expm1(-level));

    /// <summary>Interpolates at Chebyshev–Lobatto points, which include both ends and so see every jump.</summary>
    private double[] Fit(int piece)
    {
        double from = BitConverter.Int64BitsToDouble((long)(piece + FirstPiece) << PositionBits);
        double to = BitConverter.Int64BitsToDouble((long)(piece + FirstPiece + 1) << PositionBits);
        Span<double> values = stackalloc double[Degree + 1];
        Span<double> chebyshev = stackalloc double[Degree + 1];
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
        double[] fitted = converged ? [.. ToPowers(chebyshev), centre] : [];
        Volatile.Write(ref pieces[piece], fitted);
        return fitted;
    }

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
