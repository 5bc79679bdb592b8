using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Gamma;

/// <summary>
/// (1 − 1/A)/q, with A the mean of (z_i/z_(k+1))^q; Hill's estimator at q = 0. For qγ &lt; ½ the variance is γ²(1 − qγ)²/((1 − 2qγ)k).
/// </summary>
internal sealed class MeanOfOrderP(double q) : ThresholdEstimator
{
    public static EstimatorDefinition Definition { get; } =
        new("mean-of-order-p", Target.ExtremeValueIndex, EstimatorGroups.HeavyTails, keys => new MeanOfOrderP(keys["order"]))
        {
            Summary = "hill with a power mean for the geometric one, for order·γ < 1",
            Sources = ["Brilhante, Gomes and Pestana (2013)"],
            PaperName = "Mean of order p",
            IsFor = GammaRange.Positive,
            Parameters = [new("order", "The order of the mean; 0 gives hill")],
            Interval = IntervalKind.Formula,
            ReadsOnlyTop = true,
            Cost = 30,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        ReadOnlySpan<double> spacings = sample.LogSpacings(grid);
        var sums = new BoxCoxSums(q);
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            sums.AdvanceTo(k, spacings);
            double a = sums.Powers / k;

            // The same number twice: the second form keeps its digits as q nears 0, and the first survives an infinite A.
            double gamma = a > 2 ? (1 - 1 / a) / q : sums.Transforms / sums.Powers;
            bool hasVariance = gamma > 0 && q * gamma < 0.5;
            path.Set(i, gamma, hasVariance ? gamma * (1 - q * gamma) / Math.Sqrt((1 - 2 * q * gamma) * k) : double.NaN);
        }
    }
}
