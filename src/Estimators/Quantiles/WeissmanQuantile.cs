using Tailsim.Estimators.Gamma;

namespace Tailsim.Estimators.Quantiles;

/// <summary>z_(k+1)·((k + 1)/((n + 1)p))^hill.</summary>
internal sealed class WeissmanQuantile(double p)
    : ExtrapolatedQuantile<MomentEstimator>(new(MomentCombination.Hill, CensoringTreatment.None, 1), p)
{
    public static EstimatorDefinition Definition { get; } =
        new("quantile-weissman", Target.Quantile, EstimatorGroups.Quantiles, keys => new WeissmanQuantile(keys["p"]))
        {
            Summary = "Extrapolates with hill, for γ > 0",
            Sources = ["Weissman (1978)"],
            PaperName = "Weissman",
            IsFor = GammaRange.Positive,
            CostPerIndex = 25,
        };

    protected override double Extrapolate(RankedSample sample, int k, double tailEstimate, int position) =>
        sample.Values[k] * Math.Pow((k + 1) / ((sample.Count + 1.0) * P), tailEstimate);
}
