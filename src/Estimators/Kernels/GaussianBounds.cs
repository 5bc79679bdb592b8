using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

internal static class GaussianBounds
{
    /// <summary>Each estimate less, and plus, z times its error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Fill(ReadOnlySpan<double> estimates, ReadOnlySpan<double> errors, double z, Span<double> lower, Span<double> upper)
    {
        ReadOnlySpan<Vector256<double>> centres = estimates.Vectors();
        ReadOnlySpan<Vector256<double>> spreads = errors.Vectors();
        Span<Vector256<double>> lowerVectors = lower.Vectors();
        Span<Vector256<double>> upperVectors = upper.Vectors();
        for (int i = 0; i < centres.Length; i++)
        {
            Vector256<double> reach = spreads[i] * z;
            lowerVectors[i] = centres[i] - reach;
            upperVectors[i] = centres[i] + reach;
        }

        for (int i = centres.Length * Elementary.Lanes; i < estimates.Length; i++)
        {
            double reach = errors[i] * z;
            lower[i] = estimates[i] - reach;
            upper[i] = estimates[i] + reach;
        }
    }
}
