using System.Runtime.CompilerServices;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>
/// Kaplan–Meier weights from the top k alone: since n·S_(k+1)·G_k = k, the weight δ_i/(G_i·n·S_(k+1)) equals δ_i·g_i/(k·g_k),
/// with g_i = G₁/G_i.
/// </summary>
internal sealed class CensoringWeights
{
    private double[] weights = [];
    private double[] totals = [];

    /// <summary>Element i − 1 is δ_i·g_i.</summary>
    public ReadOnlySpan<double> Weights => weights;

    /// <summary>Element k − 1 is k·g_k.</summary>
    public ReadOnlySpan<double> Totals => totals;

    /// <param name="observed">Empty if nothing is censored.</param>
    /// <param name="top">The largest k.</param>
    /// <param name="largestCounts">Takes δ₁ as 1.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(ReadOnlySpan<bool> observed, int top, bool largestCounts)
    {
        Span<double> weight = Buffers.Take(ref weights, top);
        Span<double> total = Buffers.Take(ref totals, top);
        double g = 1;
        for (int i = 1; i <= top; i++)
        {
            int delta = observed.IsEmpty || observed[i - 1] ? 1 : 0;
            g *= i > 1 ? 1 - (1.0 - delta) / i : 1;
            weight[i - 1] = i == 1 && largestCounts ? 1 : delta * g;
            total[i - 1] = i * g;
        }
    }
}
