using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>Keeps weights that depend only on n and m, for the latest n and as far as memory allows.</summary>
internal sealed class WeightCache(Func<int, int, int> length, Action<int, int, Span<double>> fill)
{
    private const int MaxWeights = 4_000_000;

    private readonly Dictionary<int, double[]> byBlockSize = [];
    private readonly double[][] four = new double[4][];
    private double[] scratch = [];
    private double[] sums = [];
    private int size;
    private int kept;

    /// <summary>For each m of the grid, the sum of the values times its weights. The result is overwritten by the next call.</summary>
    public ReadOnlySpan<double> WeightedSums(int n, ReadOnlySpan<int> grid, ReadOnlySpan<double> values)
    {
        Span<double> result = Buffers.Take(ref sums, grid.Length);
        int done = 0;
        for (; n == size && FindFour(grid[done..]); done += four.Length)
        {
            DotProducts.Four(four, values, result[done..]);
        }

        for (; done < grid.Length; done++)
        {
            result[done] = DotProducts.One(Of(n, grid[done]), values);
        }

        return result;
    }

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
        if (weights.Length <= MaxWeights - kept)
        {
            kept += weights.Length;
            byBlockSize[m] = weights.ToArray();
        }

        return weights;
    }

    /// <summary>Whether the weights of the first four block sizes are kept.</summary>
    private bool FindFour(ReadOnlySpan<int> grid)
    {
        for (int i = 0; i < four.Length; i++)
        {
            if (i == grid.Length || !byBlockSize.TryGetValue(grid[i], out double[]? known))
            {
                return false;
            }

            four[i] = known;
        }

        return true;
    }
}
