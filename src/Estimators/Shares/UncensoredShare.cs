namespace Tailsim.Estimators.Shares;

/// <summary>p̂ = (δ₁ + … + δ_k)/k.</summary>
internal sealed class UncensoredShare : ThresholdEstimator
{
    public static EstimatorDefinition Definition { get; } =
        new("uncensored-share", Target.UncensoredShare, EstimatorGroups.Censored, _ => new UncensoredShare())
        {
            Summary = "Share of the top k that is not censored",
            Sources = ["Einmahl, Fils-Villetard and Guillou (2008)"],
            PaperName = "Uncensored share",
            UsesStatus = true,
            ReadsOnlyTop = true,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        ReadOnlySpan<int> observed = sample.ObservedCounts(grid);
        for (int i = 0; i < grid.Length; i++)
        {
            path.Set(i, (double)observed[grid[i]] / grid[i]);
        }
    }
}
