using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Tailsim.Numerics;

/// <summary>
/// Logarithms and exponentials that keep their digits near zero, which the runtime's LogP1 and ExpM1 do not.
/// In the span versions an element's result depends on that element alone, never on its position or the span's length.
/// </summary>
internal static class Elementary
{
    /// <summary>The half-width of a 95% Gaussian interval, in standard errors.</summary>
    public const double Z95 = 1.959963984540054;

    /// <summary>How many doubles a vector holds.</summary>
    public const int Lanes = 4;

    /// <summary>log(1 + x), corrected for the rounding of 1 + x (Goldberg 1991).</summary>
    public static double Log1p(double x)
    {
        double u = 1 + x;
        return u == 0 || double.IsPositiveInfinity(u) ? Math.Log(u) : Math.Log(u) + (x - (u - 1)) / u;
    }

    /// <summary>exp(x) − 1, by Kahan's cancellation of the rounding of exp(x).</summary>
    public static double Expm1(double x)
    {
        double u = Math.Exp(x);
        if (u == 1)
        {
            return x;
        }

        return Math.Abs(x) > 1 ? u - 1 : (u - 1) * x / Math.Log(u);
    }

    /// <summary>log(1 + exp(x)), also where exp(x) would overflow.</summary>
    public static double Log1pExp(double x) => x > 40 ? x : Log1p(Math.Exp(x));

    /// <summary>log(exp(x) − 1), the inverse of <see cref="Log1pExp"/>.</summary>
    public static double LogExpm1(double x) => x > 40 ? x : Math.Log(Expm1(x));

    /// <summary>(exp(γx) − 1)/γ, which is x at γ = 0.</summary>
    public static double BoxCox(double x, double gamma) => gamma == 0 ? x : Expm1(gamma * x) / gamma;

    public static void Log(Span<double> values) => VectorLog.OfSums(0, values);

    public static void Log1p(Span<double> values) => VectorLog.OfSums(1, values);

    /// <summary>a·b + c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> MulAdd(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Vector256.MultiplyAddEstimate(a, b, c);

    /// <summary>The values as vectors. Up to three values at the end are left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector256<double>> Vectors(this Span<double> values) => MemoryMarshal.Cast<double, Vector256<double>>(values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<Vector256<double>> Vectors(this ReadOnlySpan<double> values) =>
        MemoryMarshal.Cast<double, Vector256<double>>(values);

    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => DotProducts.One(a, b);
}
