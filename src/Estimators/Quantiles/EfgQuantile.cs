using Tailsim.Estimators.Gamma;
using Tailsim.Estimators.Kernels;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Quantiles;

/// <summary>
/// z_(k+1) + a·((S_(k+1)/p)^γ̂ − 1)/γ̂, with S the Kaplan–Meier survival, γ̂ = (M₁ + g)/p̂ and a = z_(k+1)·M₁(1 − g)/p̂:
/// Einmahl, Fils-Villetard and Guillou (2008), equation (8).
/// </summary>
internal sealed class EfgQuantile(double p) : ThresholdEstimator
{
    private readonly LogExcessMoments moments = new(CensoringTreatment.None, [1, 2]);

    public static EstimatorDefinition Definition { get; } =
        new("quantile-efg", Target.Quantile, EstimatorGroups.Quantiles, keys => new EfgQuantile(keys["p"]))
        {
            Summary = "Extrapolates with moment-efg, for any γ",
            Sources = ["Einmahl, Fils-Villetard and Guillou (2008)"],
            PaperName = "EFG quantile",
            FailsUnderFixedLimit = true,
            UsesStatus = true,
            CostPerIndex = 35,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        moments.Compute(sample, grid);
        ReadOnlySpan<bool> delta = sample.Observed;
        ReadOnlySpan<int> observed = sample.ObservedCounts(grid);
        var kaplanMeier = new KaplanMeier(sample.Count);
        for (int i = grid.Length - 1; i >= 0; i--)
        {
            int k = grid[i];
            kaplanMeier.RaiseTo(k, delta);
            double m1 = moments.At(i)[0];
            double g = MomentEstimator.NegativePart(m1, moments.At(i)[1]);
            double share = (double)observed[k] / k;
            if (share == 0 || double.IsNaN(g))
            {
                path.SetUndefined(i, share == 0 ? Cause.AllCensored : Cause.ZeroDenominator);
                continue;
            }

            double threshold = sample.Values[k];
            double scale = threshold * m1 * (1 - g) / share;
            path.Set(i, threshold + scale * Elementary.BoxCox(Math.Log(kaplanMeier.Survival / p), (m1 + g) / share));
        }
    }
}
