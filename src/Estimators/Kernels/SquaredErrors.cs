using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>For each k, the total over resamples of the square of a statistic whose limit is 0.</summary>
internal sealed class SquaredErrors
{
    private double[] totals = [];
    private int size;

    /// <summary>Starts again, for resamples of this size.</summary>
    public void Clear(int resampleSize)
    {
        size = resampleSize;
        Buffers.Take(ref totals, size).Clear();
    }

    /// <summary>Adds path[k]².</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> path)
    {
        ReadOnlySpan<Vector256<double>> vectors = path.Vectors();
        Span<Vector256<double>> total = totals.AsSpan().Vectors()[..vectors.Length];
        for (int v = 0; v < vectors.Length; v++)
        {
            total[v] += vectors[v] * vectors[v];
        }

        for (int k = vectors.Length * Elementary.Lanes; k < size; k++)
        {
            totals[k] += path[k] * path[k];
        }
    }

    /// <summary>Adds (path[⌊k/2⌋] − path[k])².</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddDifferencesFromHalf(ReadOnlySpan<double> path)
    {
        ReadOnlySpan<Vector256<double>> vectors = path.Vectors();
        ReadOnlySpan<Vector128<double>> halves = MemoryMarshal.Cast<double, Vector128<double>>(path)[..vectors.Length];
        Span<Vector256<double>> total = totals.AsSpan().Vectors()[..vectors.Length];
        for (int v = 0; v < vectors.Length; v++)
        {
            Vector256<double> difference = Vector256.Shuffle(halves[v].ToVector256Unsafe(), Vector256.Create(0L, 0, 1, 1)) - vectors[v];
            total[v] += difference * difference;
        }

        for (int k = vectors.Length * Elementary.Lanes; k < size; k++)
        {
            double difference = path[k / 2] - path[k];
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
