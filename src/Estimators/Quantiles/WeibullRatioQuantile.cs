using Tailsim.Estimators.Theta;

namespace Tailsim.Estimators.Quantiles;

/// <summary>z_(k+1)·(L/log(n/k))^θ̂.</summary>
internal sealed class WeibullRatioQuantile(double p) : ExtrapolatedQuantile<WeibullRatio>(new(), p)
{
    public static EstimatorDefinition Definition { get; } =
        new("quantile-weibull-ratio", Target.Quantile, EstimatorGroups.Quantiles, keys => new WeibullRatioQuantile(keys["p"]))
        {
            Summary = "Extrapolates with weibull-ratio; ignores censoring",
            Sources = ["Gardes and Girard (2005)"],
            PaperName = "Weibull ratio quantile",
            IsFor = GammaRange.WeibullTail,
            CostPerIndex = 20,
        };

    protected override double Extrapolate(RankedSample sample, int k, double tailEstimate, int position) =>
        sample.Values[k] * Math.Pow(L / Tail.Positions.LogRatios[k], tailEstimate);
}
