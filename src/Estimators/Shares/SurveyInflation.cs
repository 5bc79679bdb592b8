namespace Tailsim.Estimators.Shares;

/// <summary>Σ w_i²/K̂ over the sample's top k, with K̂ = Σ w_i: <see cref="PopulationInflation"/> from the sample alone.</summary>
internal sealed class SurveyInflation : ThresholdEstimator
{
    public static EstimatorDefinition Definition { get; } =
        new("survey-inflation", Target.Other, EstimatorGroups.Surveys, _ => new SurveyInflation())
        {
            Summary = "σ_p², the factor by which sampling raises the variance of hill-ht",
            Sources = ["Bertail, Chautru and Clémençon (2015)"],
            PaperName = "Variance inflation",
            UsesWeights = true,
            ReadsOnlyTop = true,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        ReadOnlySpan<double> weights = sample.Weights;
        double total = 0;
        double squares = 0;
        int j = 0;
        for (int i = 0; i < grid.Length; i++)
        {
            for (; j < grid[i]; j++)
            {
                total += weights[j];
                squares += weights[j] * weights[j];
            }

            path.Set(i, squares / total);
        }
    }
}
