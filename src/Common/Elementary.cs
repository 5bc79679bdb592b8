using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tailsim;

/// <summary>
/// Logarithms and exponentials that keep their digits near zero, which the runtime's LogP1 and ExpM1 do not.
/// In the span versions an element's result depends on that element alone, never on its position or the span's length.
/// </summary>
internal static class Elementary
{
    /// <summary>The half-width of a 95% Gaussian interval, in standard errors.</summary>
    public const double Z95 = 1.959963984540054;

    private const int Lanes = 4;

    private interface IFunction
    {
        static abstract Vector256<double> Of(Vector256<double> x);
    }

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
        return u == 1 ? x : Math.Abs(x) > 1 ? u - 1 : (u - 1) * x / Math.Log(u);
    }

    /// <summary>(exp(γx) − 1)/γ, which is x at γ = 0.</summary>
    public static double BoxCox(double x, double gamma) => gamma == 0 ? x : Expm1(gamma * x) / gamma;

    public static void Log(Span<double> values) => Apply<LogFunction>(values);

    /// <summary>log(1 + x) in place, for finite x above −1.</summary>
    public static void Log1p(Span<double> values) => Apply<Log1pFunction>(values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Vector256<double> even = default, odd = default;
        int i = 0;
        for (; i + 2 * Lanes <= a.Length; i += 2 * Lanes)
        {
            even = Vector256.MultiplyAddEstimate(Vector256.Create(a.Slice(i, Lanes)), Vector256.Create(b.Slice(i, Lanes)), even);
            odd = Vector256.MultiplyAddEstimate(Vector256.Create(a.Slice(i + Lanes, Lanes)), Vector256.Create(b.Slice(i + Lanes, Lanes)), odd);
        }

        double sum = Vector256.Sum(even + odd);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Apply<TFunction>(Span<double> values)
        where TFunction : struct, IFunction
    {
        int whole = values.Length - values.Length % Lanes;
        for (int i = 0; i < whole; i += Lanes)
        {
            Span<double> lanes = values.Slice(i, Lanes);
            TFunction.Of(Vector256.Create<double>(lanes)).CopyTo(lanes);
        }

        // The remainder takes the vector path too: the scalar logarithm rounds differently.
        for (int i = whole; i < values.Length; i++)
        {
            values[i] = TFunction.Of(Vector256.Create(values[i])).ToScalar();
        }
    }

    private readonly struct LogFunction : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector256<double> Of(Vector256<double> x) => Vector256.Log(x);
    }

    private readonly struct Log1pFunction : IFunction
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector256<double> Of(Vector256<double> x)
        {
            Vector256<double> u = Vector256<double>.One + x;
            return Vector256.Log(u) + (x - (u - Vector256<double>.One)) / u;
        }
    }
}
