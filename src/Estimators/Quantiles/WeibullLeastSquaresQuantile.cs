using Tailsim.Estimators.Theta;

namespace Tailsim.Estimators.Quantiles;

/// <summary>z_k·r^θ̂·exp(b̂(r^ρ − 1)/ρ) with r = L/log(n/(k + 1)).</summary>
internal sealed class WeibullLeastSquaresQuantile(double p, double rho) : ExtrapolatedQuantile<WeibullLeastSquares>(new(rho), p)
{
    public static EstimatorDefinition Definition { get; } =
        new("quantile-weibull-ls", Target.Quantile, EstimatorGroups.Quantiles, Create)
        {
            Summary = "Extrapolates with weibull-ls and its bias term",
            Sources = ["Diebolt, Gardes, Girard and Guillou (2008)"],
            PaperName = "Weibull LS quantile",
            IsFor = GammaRange.WeibullTail,
            Parameters = [WeibullLeastSquares.Rho],
            CostPerIndex = 25,
        };

    private static WeibullLeastSquaresQuantile Create(Arguments keys) => new(keys["p"], keys["rho"]);

    protected override double Extrapolate(RankedSample sample, int k, double tailEstimate, int position)
    {
        double r = L / Tail.Positions.LogRatios[k + 1];
        double biasFactor = rho == -1 ? 1 - 1 / r : (Math.Pow(r, rho) - 1) / rho;
        return k + 1 == sample.Count
            ? double.NaN
            : sample.Values[k - 1] * Math.Exp(tailEstimate * Math.Log(r) + Tail.Slopes[position] * biasFactor);
    }
}
