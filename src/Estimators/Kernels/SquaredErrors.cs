using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>For each k, the total over resamples of the square of a statistic whose limit is 0.</summary>
internal sealed class SquaredErrors
{
    private double[] totals = [];
    private double[] reciprocals = [];
    private int size;

    /// <summary>Starts again, for resamples of this size.</summary>
    public void Clear(int resampleSize)
    {
        size = resampleSize;
        Buffers.Take(ref totals, size).Clear();
        if (reciprocals.Length < size)
        {
            reciprocals = [.. Enumerable.Range(0, size).Select(k => k == 0 ? 0 : 1.0 / k)];
        }
    }

    /// <summary>Adds (H_⌊k/2⌋ − H_k)², where H_k = sums[k]/k.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddHillDifferences(ReadOnlySpan<double> sums)
    {
        ReadOnlySpan<Vector256<double>> sumVectors = sums.Vectors();
        ReadOnlySpan<Vector256<double>> overK = reciprocals.AsSpan().Vectors();
        Span<Vector256<double>> total = totals.AsSpan().Vectors();
        int pairs = sumVectors.Length / 2;
        for (int v = 0; v < pairs; v++)
        {
            // Four values of H serve as H_⌊k/2⌋ for eight of k.
            Vector256<double> halves = sumVectors[v] * overK[v];
            Vector256<double> first = Vector256.Shuffle(halves, Vector256.Create(0L, 0, 1, 1)) - sumVectors[2 * v] * overK[2 * v];
            Vector256<double> second = Vector256.Shuffle(halves, Vector256.Create(2L, 2, 3, 3)) - sumVectors[2 * v + 1] * overK[2 * v + 1];
            total[2 * v] += first * first;
            total[2 * v + 1] += second * second;
        }

        for (int k = 2 * pairs * Elementary.Lanes; k < size; k++)
        {
            double difference = sums[k / 2] * reciprocals[k / 2] - sums[k] * reciprocals[k];
            totals[k] += difference * difference;
        }
    }

    /// <summary>Adds (M₂ − 2M₁²)², where M₁ = sums[k]/k and M₂ = squares[k]/k.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddMomentDifferences(ReadOnlySpan<double> sums, ReadOnlySpan<double> squares)
    {
        ReadOnlySpan<Vector256<double>> sumVectors = sums.Vectors();
        ReadOnlySpan<Vector256<double>> squareVectors = squares.Vectors();
        ReadOnlySpan<Vector256<double>> overK = reciprocals.AsSpan().Vectors();
        Span<Vector256<double>> total = totals.AsSpan().Vectors();
        for (int v = 0; v < sumVectors.Length; v++)
        {
            Vector256<double> m1 = sumVectors[v] * overK[v];
            Vector256<double> difference = squareVectors[v] * overK[v] - 2 * m1 * m1;
            total[v] += difference * difference;
        }

        for (int k = sumVectors.Length * Elementary.Lanes; k < size; k++)
        {
            double m1 = sums[k] * reciprocals[k];
            double difference = squares[k] * reciprocals[k] - 2 * m1 * m1;
            totals[k] += difference * difference;
        }
    }

    /// <summary>The first k in 2 … size − 1 with the least total.</summary>
    public int Minimiser()
    {
        int best = 2;
        for (int k = 3; k < size; k++)
        {
            best = totals[k] < totals[best] ? k : best;
        }

        return best;
    }
}
