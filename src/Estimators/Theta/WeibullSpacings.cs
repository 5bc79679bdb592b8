using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Theta;

/// <summary>The mean of y_j = j·log(n/j)·log(z_j/z_(j+1)): θ with a check in Diebolt et al. (2008).</summary>
internal sealed class WeibullSpacings : ThresholdEstimator
{
    private readonly PlottingPositions positions = new();

    public static EstimatorDefinition Definition { get; } =
        new("weibull-spacings", Target.WeibullTailCoefficient, EstimatorGroups.WeibullTails, _ => new WeibullSpacings())
        {
            Summary = "Mean of the rescaled log-spacings",
            Sources = ["Diebolt, Gardes, Girard and Guillou (2008)"],
            PaperName = "Weibull spacings",
            IsFor = GammaRange.WeibullTail,
            Interval = IntervalKind.Formula,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        positions.Cover(sample.Count, grid);
        ReadOnlySpan<double> spacings = sample.LogSpacings(grid);
        ReadOnlySpan<double> logRatio = positions.LogRatios;
        double sum = 0;
        int j = 1;
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            for (; j <= k; j++)
            {
                sum += j * logRatio[j] * spacings[j - 1];
            }

            path.Set(i, sum / k, sum / k / Math.Sqrt(k));
        }
    }
}
