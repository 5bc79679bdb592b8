using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Gamma;

/// <summary>
/// The mean, over all subsets of size m with top three y₁ &gt; y₂ &gt; y₃, of
/// 2·log((y₁ − y₂)/(y₂ − y₃)) − log((y₁ − y₃)/(y₂ − y₃)). It equals Σ_j w_j·T_j with T_j = Σ_(i&lt;j) log(z_i − z_j).
/// The weights correct equation (4.6) of Oorschot, Segers and Zhou (2022).
/// </summary>
internal sealed class UPickands : Estimator
{
    private readonly LogGapSums gapSums = new();
    private readonly WeightCache weights = new(LastRank, FillWeights);

    public static EstimatorDefinition Definition { get; } =
        new("u-pickands", Target.ExtremeValueIndex, EstimatorGroups.AnyTail, _ => new UPickands())
        {
            Summary = "Extreme U-statistic of the top three of every block of m",
            Sources = ["Oorschot, Segers and Zhou (2022)"],
            PaperName = "U-Pickands",
            Index = IndexKind.M,
            Interval = IntervalKind.ParametricBootstrap,
            HasAsymptotic = true,
            Cost = 30,
            FitCost = new("u-pickands", (n, m) => 0.3 * LastRank(n, Math.Clamp(m, 3, Math.Max(n, 3)))),
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        ReadOnlySpan<double> z = sample.Values[..Depth(sample.Count, grid[0], grid[^1])];
        int untied = Ties.CountUntied(z);
        int firstDefined = 0;
        while (firstDefined < grid.Length && LastRank(sample.Count, grid[firstDefined]) > untied)
        {
            firstDefined++;
        }

        path.SetUndefined(..firstDefined, Cause.TiedValues);
        ReadOnlySpan<double> estimates = weights.WeightedSums(sample.Count, grid[firstDefined..], gapSums.Compute(z[..untied]));
        for (int i = 0; i < estimates.Length; i++)
        {
            int m = grid[firstDefined + i];
            double variance = path.WantsAsymptotic ? UPickandsLimit.Variance(estimates[i]) * m / sample.Count : double.NaN;
            path.Set(firstDefined + i, estimates[i], Math.Sqrt(variance));
        }
    }

    // Rounded up to whole leaves of the tree in LogGapSums, so that no T_j depends on where the grid stops.
    internal override int Depth(int n, int min, int max) => (int)Math.Min(n, LogGapSums.WholeLeaves(LastRank(n, min)));

    /// <summary>
    /// The last rank whose weight is above rounding. With x = j(m − 3)/n, the weights beyond j, times their
    /// numbers of pairs, add up to about x²·exp(−x) at most: 1e-16 at x = 44.
    /// </summary>
    private static int LastRank(int n, int m) => (int)Math.Min(n - m + 3, m == 3 ? n : 3 + 44L * n / (m - 3));

    /// <summary>Element j − 1 is w_j = c_j·(2(n − j + 1)/(m − 2) − j).</summary>
    private static void FillWeights(int n, int m, Span<double> w)
    {
        double c = (double)m * (m - 1) * (m - 2) / ((double)n * (n - 1) * (n - m + 1));
        w[0] = 0;
        for (int j = 2; j <= w.Length; j++)
        {
            c *= j > 2 ? (double)(n - j - m + 4) / (n - j + 1) : 1;
            w[j - 1] = c * (2.0 * (n - j + 1) / (m - 2) - j);
        }
    }
}
