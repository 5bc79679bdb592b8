namespace Tailsim.Estimators.Gamma;

/// <summary>Σ w_i·log(z_i/z_(k+1)) / Σ w_i over the sample's top k: Bertail, Chautru and Clémençon (2015).</summary>
internal sealed class HorvitzThompsonHill : ThresholdEstimator
{
    public static EstimatorDefinition Definition { get; } =
        new("hill-ht", Target.ExtremeValueIndex, EstimatorGroups.Surveys, _ => new HorvitzThompsonHill())
        {
            Summary = "hill with survey weights",
            Sources = ["Bertail, Chautru and Clémençon (2015)"],
            PaperName = "Hill (HT)",
            IsFor = GammaRange.Positive,
            Interval = IntervalKind.Formula,
            UsesWeights = true,
            ReadsOnlyTop = true,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        ReadOnlySpan<double> spacings = sample.LogSpacings(grid);
        ReadOnlySpan<double> weights = sample.Weights;
        WeightedExcesses sums = default;
        int j = 0;
        for (int i = 0; i < grid.Length; i++)
        {
            for (; j < grid[i]; j++)
            {
                sums.Add(weights[j]);
                sums.LowerThreshold(spacings[j]);
            }

            path.Set(i, sums.Mean, sums.StandardError);
        }
    }
}
