using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Theta;

/// <summary>Σ log(z_i/z_k) over Σ log(log(n/i)/log(n/k)): Diebolt et al. (2008), equation (3). The threshold is z_k, not z_(k+1).</summary>
internal sealed class WeibullGirard : ThresholdEstimator
{
    public static EstimatorDefinition Definition { get; } =
        new("weibull-girard", Target.WeibullTailCoefficient, EstimatorGroups.WeibullTails, _ => new WeibullGirard())
        {
            Summary = "As weibull-ratio, with the k-th largest value as threshold",
            Sources = ["Girard (2004)"],
            PaperName = "Girard",
            IsFor = GammaRange.WeibullTail,
            Interval = IntervalKind.Formula,
        };

    public PlottingPositions Positions { get; } = new();

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path, thresholdRaisedBy: 1);
        Positions.Cover(sample.Count, grid);
        ReadOnlySpan<double> excess = sample.LogExcessSums(grid);
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            if (k > 1)
            {
                double theta = excess[k - 1] / Positions.Denominators[k];
                path.Set(i, theta, theta / Math.Sqrt(k));
            }
            else
            {
                path.SetUndefined(i, Cause.ZeroDenominator);
            }
        }
    }
}
