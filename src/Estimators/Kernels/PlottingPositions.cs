using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>What the Weibull-tail estimators need of n and k alone, computed once for all replicates.</summary>
internal sealed class PlottingPositions
{
    private double[] logRatios = [];
    private double[] denominators = [];
    private double[] inverseRoots = [];
    private int size;
    private int known;

    /// <summary>Element j is log(n/j).</summary>
    public ReadOnlySpan<double> LogRatios => logRatios;

    /// <summary>Element k is D = Σ_(j≤k) log(log(n/j)/log(n/k)).</summary>
    public ReadOnlySpan<double> Denominators => denominators;

    /// <summary>Element k is 1/√k.</summary>
    public ReadOnlySpan<double> InverseRoots => inverseRoots;

    /// <summary>Makes the tables reach one past the grid's last k.</summary>
    public void Cover(int n, ReadOnlySpan<int> grid)
    {
        int last = grid.IsEmpty ? 0 : grid[^1] + 1;
        if (n == size && last <= known)
        {
            return;
        }

        size = n;
        known = last;
        Buffers.Take(ref logRatios, last + 1);
        Buffers.Take(ref denominators, last + 1);
        Buffers.Take(ref inverseRoots, last + 1);
        for (int j = 1; j <= last; j++)
        {
            inverseRoots[j] = 1 / Math.Sqrt(j);
            logRatios[j] = Elementary.Log1p((double)(n - j) / j);
            denominators[j] = j == 1 ? 0 : denominators[j - 1] + (j - 1) * Elementary.Log1p(Elementary.Log1p(1.0 / (j - 1)) / logRatios[j]);
        }
    }
}
