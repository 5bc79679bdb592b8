using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Theta;

/// <summary>Σ log(z_i/z_(k+1)) over Σ log(log(n/i)/log(n/k)): Worms and Worms (2019), equations (5) and (8).</summary>
internal sealed class WeibullRatio : ThresholdEstimator
{
    public static EstimatorDefinition Definition { get; } =
        new("weibull-ratio", Target.WeibullTailCoefficient, EstimatorGroups.WeibullTails, _ => new WeibullRatio())
        {
            Summary = "Log-excesses over those of the plotting positions; ignores censoring",
            Sources = ["Worms and Worms (2019)"],
            PaperName = "Weibull ratio",
            IsFor = GammaRange.WeibullTail,
            Interval = IntervalKind.Formula,
        };

    public PlottingPositions Positions { get; } = new();

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        Positions.Cover(sample.Count, grid);
        path.SetRatios(grid, sample.LogExcessSums(grid), Positions.Denominators, relativeErrors: Positions.InverseRoots);
    }
}
