namespace Tailsim.Estimators.SecondOrder;

/// <summary>H·(1 − β̂(n/k)^ρ̂/(1 − ρ̂)), with Hill's variance γ²/k.</summary>
internal sealed class CorrectedHill(SecondOrderKeys keys) : Estimator
{
    public static EstimatorDefinition Definition { get; } =
        new("hill-corrected", Target.ExtremeValueIndex, EstimatorGroups.HeavyTails, keys => new CorrectedHill(SecondOrderKeys.From(keys)))
        {
            Summary = "hill less its estimated bias",
            Sources = ["Caeiro, Gomes and Pestana (2005)"],
            PaperName = "Corrected Hill",
            IsFor = GammaRange.Positive,
            Parameters = SecondOrderKeys.Parameters,
            Interval = IntervalKind.Formula,
            Cost = 40,
        };

    public SecondOrderFitter Fitter { get; } = new(keys);

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        SecondOrderFit fit = Fitter.Fit(sample);
        if (double.IsNaN(fit.Beta))
        {
            path.SetUndefined(..grid.Length, Causes.Of(fit.Beta));
            return;
        }

        ReadOnlySpan<double> excessSums = sample.LogExcessSums(grid);
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            double gamma = excessSums[k] / k * (1 - fit.RelativeBias(k) / (1 - fit.Rho));
            path.Set(i, gamma, gamma > 0 ? gamma / Math.Sqrt(k) : double.NaN);
        }
    }
}
