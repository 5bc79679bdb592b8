namespace Tailsim.Estimators.Gamma;

/// <summary>
/// (t·e_(t+1) + e_(t+1) + … + e_k)/(k − t), which is the mean of j·log(z_j/z_(j+1)) over j = t + 1 … k. The variance is γ²/(k − t).
/// </summary>
internal sealed class TrimmedHill(int t) : ThresholdEstimator
{
    public static EstimatorDefinition Definition { get; } =
        new("hill-trimmed", Target.ExtremeValueIndex, EstimatorGroups.HeavyTails, keys => new TrimmedHill((int)keys["trim"]))
        {
            Summary = "hill without the largest values, against outliers",
            Sources = ["Bhattacharya, Kallitsis and Stoev (2019)"],
            PaperName = "Trimmed Hill",
            IsFor = GammaRange.Positive,
            Parameters = [new("trim", "How many of the largest values are left out") { IsWhole = true, AtLeast = 0, Default = 1 }],
            Interval = IntervalKind.Formula,
            ReadsOnlyTop = true,
            Cost = 8,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        ReadOnlySpan<double> spacings = sample.LogSpacings(grid);
        double sum = 0;
        int added = t;
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            if (k <= t)
            {
                path.SetUndefined(i, Cause.TooFewValues);
                continue;
            }

            for (; added < k; added++)
            {
                sum += (added + 1) * spacings[added];
            }

            double gamma = sum / (k - t);
            path.Set(i, gamma, gamma > 0 ? gamma / Math.Sqrt(k - t) : double.NaN);
        }
    }
}
