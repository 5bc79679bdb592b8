using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>Keeps weights that depend only on n and m, for the latest n and as far as memory allows.</summary>
internal sealed class WeightCache(Func<int, int, int> length, Action<int, int, Span<double>> fill)
{
    private const int MostWeights = 4_000_000;

    private readonly Dictionary<int, double[]> byBlockSize = [];
    private double[] scratch = [];
    private int size;
    private int kept;

    /// <summary>The result may be overwritten by the next call.</summary>
    public ReadOnlySpan<double> Of(int n, int m)
    {
        if (n != size)
        {
            byBlockSize.Clear();
            size = n;
            kept = 0;
        }

        if (byBlockSize.TryGetValue(m, out double[]? known))
        {
            return known;
        }

        Span<double> weights = Buffers.Take(ref scratch, length(n, m));
        fill(n, m, weights);
        if (weights.Length <= MostWeights - kept)
        {
            kept += weights.Length;
            byBlockSize[m] = weights.ToArray();
        }

        return weights;
    }
}
