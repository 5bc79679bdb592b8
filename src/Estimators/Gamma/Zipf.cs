using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Gamma;

/// <summary>The least-squares slope, with an intercept, of log z_i on log((k + 1)/i) over i ≤ k. The variance is 2γ²/k.</summary>
internal sealed class Zipf : ThresholdEstimator
{
    private readonly LogDrops logDrops = new();

    public static EstimatorDefinition Definition { get; } =
        new("zipf", Target.ExtremeValueIndex, EstimatorGroups.HeavyTails, _ => new Zipf())
        {
            Summary = "The least-squares slope of the Pareto quantile plot",
            Sources = ["Kratz and Resnick (1996)"],
            PaperName = "Zipf",
            IsFor = GammaRange.Positive,
            Interval = IntervalKind.Formula,
            ReadsOnlyTop = true,
            Cost = 20,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path, thresholdRaisedBy: 1);
        ReadOnlySpan<double> drops = logDrops.From(sample.LogSpacings(grid));

        // The slope is that of log(z₁/z_i) on log i, whose points do not move with k.
        var line = default(RunningLine);
        int added = 0;
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            for (; added < k; added++)
            {
                line.Add(x: Math.Log(added + 1), y: drops[added]);
            }

            if (k < 2)
            {
                path.SetUndefined(i, Cause.TooFewValues);
                continue;
            }

            path.Set(i, line.Slope, line.Slope > 0 ? line.Slope * Math.Sqrt(2.0 / k) : double.NaN);
        }
    }
}
