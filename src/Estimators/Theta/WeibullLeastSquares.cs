using Tailsim.Estimators.Kernels;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Theta;

/// <summary>
/// The intercept of the least-squares line of y_j = j·log(n/j)·log(z_j/z_(j+1)) on x_j = log(n/k)/log(n/j): θ with a hat
/// in Diebolt et al. (2008). Regressing on 1/log(n/j) gives the same intercept, and sums that carry over from k to k + 1.
/// </summary>
internal sealed class WeibullLeastSquares : ThresholdEstimator
{
    private double[] slopes = [];

    public static EstimatorDefinition Definition { get; } =
        new("weibull-ls", Target.WeibullTailCoefficient, _ => new WeibullLeastSquares())
        {
            Summary = "Bias-reduced, by least squares on the log-spacings",
            Source = "Diebolt, Gardes, Girard and Guillou (2008)",
            PaperName = "Weibull LS",
            Group = EstimatorGroups.WeibullTails,
            IsFor = GammaRange.WeibullTail,
            NeedsValuesBelow = true,
            Interval = IntervalKind.Formula,
        };

    public PlottingPositions Positions { get; } = new();

    /// <summary>The slope b̂ at each position of the last path.</summary>
    public ReadOnlySpan<double> Slopes => slopes;

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        Positions.Cover(sample.Count, grid);
        Buffers.Take(ref slopes, grid.Length);
        ReadOnlySpan<double> spacings = sample.LogSpacings(grid);
        ReadOnlySpan<double> logRatio = Positions.LogRatios;
        RunningLine line = default;
        int j = 1;
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            for (; j <= k; j++)
            {
                line.Add(x: 1 / logRatio[j], y: j * logRatio[j] * spacings[j - 1]);
            }

            if (k == 1)
            {
                path.SetUndefined(i, Cause.ZeroDenominator);
                continue;
            }

            slopes[i] = line.Slope / logRatio[k];
            path.Set(i, line.Intercept, line.MeanY * Math.Sqrt(line.InterceptVariance));
        }
    }
}
