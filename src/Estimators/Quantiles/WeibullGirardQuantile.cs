using Tailsim.Estimators.Theta;

namespace Tailsim.Estimators.Quantiles;

/// <summary>z_k·r^θ̂ with r = L/log(n/(k + 1)).</summary>
internal sealed class WeibullGirardQuantile(double p) : ExtrapolatedQuantile<WeibullGirard>(new(), p)
{
    public static EstimatorDefinition Definition { get; } =
        new("quantile-weibull-girard", Target.Quantile, EstimatorGroups.Quantiles, keys => new WeibullGirardQuantile(keys["p"]))
        {
            Summary = "Extrapolates with weibull-girard",
            Sources = ["Diebolt, Gardes, Girard and Guillou (2008)"],
            PaperName = "Girard quantile",
            IsFor = GammaRange.WeibullTail,
            CostPerIndex = 20,
        };

    protected override double Extrapolate(RankedSample sample, int k, double tailEstimate, int position) =>
        k + 1 == sample.Count ? double.NaN : sample.Values[k - 1] * Math.Pow(L / Tail.Positions.LogRatios[k + 1], tailEstimate);
}
