using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Tailsim.Numerics.Elementary;

namespace Tailsim.Numerics;

/// <summary>
/// Logarithms of four numbers at once, to within 4 ulp. The runtime's own is a call that cannot be inlined.
/// Each lane's result depends on that lane alone.
/// </summary>
internal static class VectorLog
{
    public const double Log2 = 0.6931471805599453;

    private const long BitsOfRootHalf = 0x3FE6_A09E_667F_3BCD;

    /// <summary>Replaces each x by log(offset + x). Two short loops keep more work in flight than one long one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OfSums(double offset, Span<double> values)
    {
        Span<Vector256<double>> left = values.Vectors();
        Span<Vector256<double>> exponents = stackalloc Vector256<double>[32];
        Vector256<double> offsets = Vector256.Create(offset);
        while (!left.IsEmpty && IsOrdinary(offsets + left[0]))
        {
            int count = 0;
            for (; count < left.Length && count < exponents.Length && IsOrdinary(offsets + left[count]); count++)
            {
                Vector256<double> x = left[count];
                Vector256<double> sum = offsets + x;
                left[count] = Reduce(sum, x - (sum - offsets), out exponents[count]);
            }

            for (int i = 0; i < count; i++)
            {
                left[i] = Finish(left[i], exponents[i]);
            }

            left = left[count..];
        }

        // The rest goes one by one through the same arithmetic, since the scalar logarithm rounds differently.
        foreach (ref double value in values[((values.Length / Lanes - left.Length) * Lanes)..])
        {
            Vector256<double> x = Vector256.Create(value);
            Vector256<double> sum = offsets + x;
            value = IsOrdinary(sum)
                ? Finish(Reduce(sum, x - (sum - offsets), out Vector256<double> exponent), exponent).ToScalar()
                : Math.Log(offset + value);
        }
    }

    /// <summary>The logarithm, for x from 1e-300 to 1e300.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> OfOrdinary(Vector256<double> x) => Finish(Reduce(x, out Vector256<double> exponent), exponent);

    /// <summary>The first half of <see cref="OfOrdinary"/>, for a loop of its own. <see cref="Finish"/> is the second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Reduce(Vector256<double> x, out Vector256<double> exponent) => Reduce(x, default, out exponent);

    /// <summary>Converts whole numbers within ±2⁵¹ to doubles. Before AVX-512 no instruction does this.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> ToDouble(Vector256<long> whole) =>
        (whole + Vector256.Create(3.0 * (1L << 51)).AsInt64()).AsDouble() - Vector256.Create(3.0 * (1L << 51));

    /// <summary>True if every lane is far from 0, from infinity and from NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsOrdinary(Vector256<double> x) =>
        (Vector256.GreaterThan(x, Vector256.Create(1e-300)) & Vector256.LessThan(x, Vector256.Create(1e300))).ExtractMostSignificantBits()
        == 0b1111;

    /// <summary>The s, with s² below 0.03, for which x + rest = 2^exponent·(1 + s)/(1 − s). Rounding dropped rest from x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Reduce(Vector256<double> x, Vector256<double> rest, out Vector256<double> exponent)
    {
        Vector256<long> biased = (x.AsInt64() + Vector256.Create((1023L << 52) - BitsOfRootHalf)) >>> 52;
        Vector256<double> scale = ((Vector256.Create(2046L) - biased) << 52).AsDouble();
        Vector256<double> f = MulAdd(rest, scale, MulAdd(x, scale, Vector256.Create(-1.0)));
        exponent = ToDouble(biased - Vector256.Create(1023L));
        return f / (f + Vector256.Create(2.0));
    }

    /// <summary>log((1 + s)/(1 − s)) = 2s + 2s³/3 + 2s⁵/5 + …</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Finish(Vector256<double> s, Vector256<double> exponent)
    {
        Vector256<double> z = s * s;
        Vector256<double> z2 = z * z;
        Vector256<double> z4 = z2 * z2;
        Vector256<double> low = MulAdd(Pair(z, 2.0 / 7, 2.0 / 9), z2, Pair(z, 2.0 / 3, 2.0 / 5));
        Vector256<double> high = MulAdd(
            Vector256.Create(2.0 / 19),
            z4,
            MulAdd(Pair(z, 2.0 / 15, 2.0 / 17), z2, Pair(z, 2.0 / 11, 2.0 / 13))
        );
        return MulAdd(s * z, MulAdd(high, z4, low), MulAdd(exponent, Vector256.Create(Log2), s + s));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Pair(Vector256<double> z, double constant, double slope) =>
        MulAdd(z, Vector256.Create(slope), Vector256.Create(constant));
}
