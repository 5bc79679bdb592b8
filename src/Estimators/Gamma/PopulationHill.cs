namespace Tailsim.Estimators.Gamma;

/// <summary>The weighted mean log-excess of the sampled units among the population's top K, over the population's own threshold.</summary>
internal sealed class PopulationHill : ThresholdEstimator
{
    public static EstimatorDefinition Definition { get; } =
        new("hill-ht-population", Target.ExtremeValueIndex, EstimatorGroups.Surveys, _ => new PopulationHill())
        {
            Summary = "hill-ht over the population's threshold; simulated surveys only",
            Sources = ["Bertail, Chautru and Clémençon (2015)"],
            PaperName = "Hill (HT, population)",
            IsFor = GammaRange.Positive,
            Interval = IntervalKind.Formula,
            UsesWeights = true,
            ReadsOnlyTop = true,
            SampleVersion = HorvitzThompsonHill.Definition.Name,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        RankedSample population = sample.Population!;
        grid = population.WherePositive(grid, path);
        ReadOnlySpan<double> spacings = population.LogSpacings(grid);
        ReadOnlySpan<double> weights = sample.Weights;
        ReadOnlySpan<int> ranks = sample.PopulationRanks;
        WeightedExcesses sums = default;
        int rank = 0;
        int unit = 0;
        for (int i = 0; i < grid.Length; i++)
        {
            for (; rank < grid[i]; rank++)
            {
                while (unit < ranks.Length && ranks[unit] == rank)
                {
                    sums.Add(weights[unit]);
                    unit++;
                }

                sums.LowerThreshold(spacings[rank]);
            }

            if (sums.IsEmpty)
            {
                path.SetUndefined(i, Cause.TooFewValues);
            }
            else
            {
                path.Set(i, sums.Mean, sums.StandardError);
            }
        }
    }
}
