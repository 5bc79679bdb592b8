using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;
using static Tailsim.Numerics.Elementary;

namespace Tailsim.Distributions.Draws;

/// <summary>
/// A distribution's quantile as piecewise polynomials in the level s = −log F(x), so that a draw costs a few
/// nanoseconds in every family, also where the quantile is a root search. Each octave of s has eight pieces,
/// fitted when first used. A piece whose fit does not converge (at a jump, say) calls the quantile itself; where kinks are
/// expected, it is first split into 256 slivers, so that only the sliver with the kink is slow.
/// </summary>
internal sealed class QuantileTable(Distribution distribution)
{
    private const int PositionBits = 49;
    private const int SliverPositionBits = PositionBits - 8;
    private const int FirstPiece = (1023 - 100) << 3;
    private const int Pieces = 106 << 3;
    private const int LongStretch = 6;
    private const double RelativeError = 1e-11;

    // A piece is empty if its fit did not converge. Two threads may fit the same piece, and get the same numbers.
    private readonly double[]?[] pieces = new double[Pieces][];
    private readonly ConcurrentDictionary<long, double[]>? slivers = distribution.MayHaveKinks ? new() : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(double level)
    {
        double[] coefficients = Coefficients(PieceOf(level));
        return coefficients.Length > 0 ? Evaluate(coefficients, level, PositionBits) : WithoutPiece(level);
    }

    /// <summary>Replaces ascending levels by their values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ToValues(Span<double> levels)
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
    }

    /// <summary>Replaces ascending levels by their values, and corrects any that rounding has put out of order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ToDescendingValues(Span<double> levels)
    {
        if (levels.IsEmpty)
        {
            return;
        }

        ToValues(levels);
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
    private static Vector256<double> Positions(Vector256<double> levels, int positionBits) =>
        ((levels.AsInt64() << (64 - positionBits) >>> 12).AsDouble() | Vector256.Create(2.0)) - Vector256.Create(3.0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Evaluate(double[] coefficients, double level, int positionBits) =>
        PolynomialPiece.Evaluate(coefficients, Positions(Vector256.Create(level), positionBits)).ToScalar();

    /// <summary>Converts vectors of levels while each lies in at most two fitted pieces. Returns the number of levels converted.</summary>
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
                || all[first] is not { Length: > PolynomialPiece.Degree + 1 } a
                || all[last] is not { Length: > PolynomialPiece.Degree + 1 } b
            )
            {
                break;
            }

            // Deep in a large sample a piece holds many levels, and one polynomial will do.
            if (done + LongStretch < levels.Length && PieceOf(levels[done + LongStretch][Lanes - 1]) == first)
            {
                done += WithinPiece(levels[done..], first, a) - 1;
                continue;
            }

            Vector256<double> t = Positions(level, PositionBits);
            Vector256<long> inFirst = Vector256.Equals(level.AsInt64() >>> PositionBits, Vector256.Create<long>(first + FirstPiece));
            levels[done] = Vector256.ConditionalSelect(inFirst.AsDouble(), PolynomialPiece.Evaluate(a, t), PolynomialPiece.Evaluate(b, t));
        }

        return done * Lanes;
    }

    /// <summary>Converts vectors of levels while they end in this piece. Returns the number of vectors converted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int WithinPiece(Span<Vector256<double>> levels, int piece, double[] coefficients)
    {
        int done = 0;
        do
        {
            levels[done] = PolynomialPiece.Evaluate(coefficients, Positions(levels[done], PositionBits));
            done++;
        } while (done < levels.Length && PieceOf(levels[done][Lanes - 1]) == piece);

        return done;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double[] Coefficients(int piece) => (uint)piece < Pieces ? pieces[piece] ?? FitPiece(piece) : [];

    private double[] FitPiece(int piece)
    {
        double[] fitted = Fit(piece + FirstPiece, PositionBits, RelativeError);
        Volatile.Write(ref pieces[piece], fitted);
        return fitted;
    }

    private double WithoutPiece(double level)
    {
        if (slivers is null || (uint)PieceOf(level) >= Pieces)
        {
            return Exact(level);
        }

        long sliver = BitConverter.DoubleToInt64Bits(level) >> SliverPositionBits;
        if (!slivers.TryGetValue(sliver, out double[]? coefficients))
        {
            // A sliver is allowed the same absolute error as its piece.
            coefficients = Fit(sliver, SliverPositionBits, RelativeError * (1 << (PositionBits - SliverPositionBits)));
            slivers[sliver] = coefficients;
        }

        return coefficients.Length > 0 ? Evaluate(coefficients, level, SliverPositionBits) : Exact(level);
    }

    /// <summary>Fits the levels that share these leading bits.</summary>
    private double[] Fit(long leadingBits, int positionBits, double relativeError)
    {
        double from = BitConverter.Int64BitsToDouble(leadingBits << positionBits);
        double to = BitConverter.Int64BitsToDouble((leadingBits + 1) << positionBits);
        return PolynomialPiece.Fit(Exact, from, to, relativeError);
    }

    private double Exact(double level) => distribution.Quantile(-Expm1(-level));
}
