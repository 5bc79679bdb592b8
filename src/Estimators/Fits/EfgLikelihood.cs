using Tailsim.Estimators.Gamma;

namespace Tailsim.Estimators.Fits;

/// <summary>
/// gp-ml of the observed values, divided by the uncensored share p̂ (Einmahl, Fils-Villetard and Guillou 2008).
/// Its variance is ((1 + γp)²/c + γ²p(1 − p)/k)/p², for γp &gt; −½.
/// </summary>
internal sealed class EfgLikelihood() : FitEstimator(new LikelihoodFitter())
{
    public static EstimatorDefinition Definition { get; } =
        new("gp-ml-efg", Target.ExtremeValueIndex, EstimatorGroups.Censored, _ => new EfgLikelihood())
        {
            Summary = "gp-ml, divided by the uncensored share",
            Sources = ["Einmahl, Fils-Villetard and Guillou (2008)"],
            PaperName = "GP ML (EFG)",
            Interval = IntervalKind.Formula,
            FailsUnderFixedLimit = true,
            UsesStatus = true,
            ReadsOnlyTop = true,
            FitCost = FitCost.GpLikelihood,
        };

    protected override void Read(GpFit fit, RankedSample sample, int k, EstimatePath path, int position)
    {
        double share = (double)sample.Observed[..k].Count(true) / k;
        if (share == 0)
        {
            path.SetUndefined(position, Cause.AllCensored);
            return;
        }

        double gamma = fit.Gamma / share;
        double variance = Fitter.Covariance(fit.Gamma).Gamma / fit.Count + gamma * gamma * share * (1 - share) / k;
        path.Set(position, gamma, Math.Sqrt(variance) / share);
    }
}
