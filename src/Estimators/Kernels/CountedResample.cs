using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>
/// A resample of a ranked sample, held as how often each rank was drawn. The moments of its log-excesses then follow from the sample's
/// own <see cref="LogDrops"/> x, with no sort and no logarithm. Each result is overwritten by the next.
/// </summary>
internal sealed class CountedResample
{
    private int[] counts = [];
    private double[] buffer = [];
    private double[] reciprocals = [];
    private int n;

    /// <summary>How often each rank was drawn, for the caller to add to.</summary>
    public Span<int> Counts => counts.AsSpan(0, n);

    /// <summary>Clears the counts, for fewer than n draws from n ranks.</summary>
    public void Clear(int ranks)
    {
        n = ranks;
        Buffers.Take(ref counts, n).Clear();
        if (reciprocals.Length < n + Elementary.Lanes)
        {
            reciprocals = [.. Enumerable.Range(0, n + Elementary.Lanes).Select(k => k == 0 ? 0 : 1.0 / k)];
        }
    }

    /// <summary>Element k is the resample's H_k = x_(k+1) − mean(x₁ … x_k), for k from 1 to one less than its size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> Hill(ReadOnlySpan<double> drops)
    {
        int size = Spread(drops);
        Span<Vector256<double>> path = WholeVectors(buffer, size);
        ReadOnlySpan<Vector256<double>> overK = WholeVectors(reciprocals, size)[..path.Length];
        Vector256<double> largest = default;
        Vector256<double> sum = default;
        for (int v = 0; v < path.Length; v++)
        {
            Vector256<double> x = VectorScan.Max(path[v], ref largest);
            path[v] = x - VectorScan.SumBefore(x, ref sum) * overK[v];
        }

        return buffer.AsSpan(0, size);
    }

    /// <summary>Element k is the resample's M₂ − 2M₁², which is the variance of x₁ … x_k less M₁².</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> MomentDifferences(ReadOnlySpan<double> drops)
    {
        int size = Spread(drops);
        Span<Vector256<double>> path = WholeVectors(buffer, size);
        ReadOnlySpan<Vector256<double>> overK = WholeVectors(reciprocals, size)[..path.Length];
        Vector256<double> largest = default;
        Vector256<double> sum = default;
        Vector256<double> sumOfSquares = default;
        for (int v = 0; v < path.Length; v++)
        {
            Vector256<double> x = VectorScan.Max(path[v], ref largest);
            Vector256<double> mean = VectorScan.SumBefore(x, ref sum) * overK[v];
            Vector256<double> variance = VectorScan.SumBefore(x * x, ref sumOfSquares) * overK[v] - mean * mean;
            path[v] = variance - (x - mean) * (x - mean);
        }

        return buffer.AsSpan(0, size);
    }

    private static Span<Vector256<double>> WholeVectors(double[] values, int size) =>
        values.AsSpan(0, size + Elementary.Lanes - 1).Vectors();

    /// <summary>
    /// Writes each drawn x at its first place in the ranked resample, and gives the size. One that was not drawn is overwritten by
    /// the next, so nothing branches. The places of repeats stay 0, and since x rises, a running maximum fills them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Spread(ReadOnlySpan<double> drops)
    {
        Span<double> places = Buffers.Take(ref buffer, n + Elementary.Lanes);
        places.Clear();
        ReadOnlySpan<int> times = counts.AsSpan(0, drops.Length);
        int above = 0;
        for (int rank = 0; rank < drops.Length; rank++)
        {
            places[above] = drops[rank];
            above += times[rank];
        }

        return above;
    }
}
