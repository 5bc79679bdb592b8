namespace Tailsim.Estimators.Shares;

/// <summary>Σ w_i²/K over the sampled units among the population's top K: Remark 4.5 of Bertail, Chautru and Clémençon (2015).</summary>
internal sealed class PopulationInflation : ThresholdEstimator
{
    public static EstimatorDefinition Definition { get; } =
        new("survey-inflation-population", Target.Other, EstimatorGroups.Surveys, _ => new PopulationInflation())
        {
            Summary = "survey-inflation over the population's threshold; simulated surveys only",
            Sources = ["Bertail, Chautru and Clémençon (2015)"],
            PaperName = "Variance inflation (population)",
            UsesWeights = true,
            ReadsOnlyTop = true,
            SampleVersion = SurveyInflation.Definition.Name,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        ReadOnlySpan<double> weights = sample.Weights;
        ReadOnlySpan<int> ranks = sample.PopulationRanks;
        double squares = 0;
        int unit = 0;
        for (int i = 0; i < grid.Length; i++)
        {
            for (; unit < ranks.Length && ranks[unit] < grid[i]; unit++)
            {
                squares += weights[unit] * weights[unit];
            }

            path.Set(i, squares / grid[i]);
        }
    }
}
