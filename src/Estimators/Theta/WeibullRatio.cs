using System.Runtime.CompilerServices;

namespace Tailsim.Estimators;

/// <summary>Σ log(z_i/z_(k+1)) over Σ log(log(n/i)/log(n/k)): Worms and Worms (2019), equations (5) and (8).</summary>
internal sealed class WeibullRatio : ThresholdEstimator
{
    public static EstimatorDefinition Definition { get; } = new("weibull-ratio", Target.WeibullTailCoefficient, _ => new WeibullRatio())
    {
        Summary = "Log-excesses over those of the plotting positions; ignores censoring",
        Source = "Worms and Worms (2019)",
        Interval = IntervalKind.Formula,
    };

    public PlottingPositions Positions { get; } = new();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        Positions.Cover(sample.Count, grid);
        ReadOnlySpan<double> excess = sample.LogExcessSums(grid), denominator = Positions.Denominators;
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            if (k == 1)
            {
                path.SetUndefined(i, Cause.ZeroDenominator);
                continue;
            }

            double theta = excess[k] / denominator[k];
            path.Set(i, theta, theta / Math.Sqrt(k));
        }
    }
}
