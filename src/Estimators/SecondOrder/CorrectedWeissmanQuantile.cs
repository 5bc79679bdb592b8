using Tailsim.Numerics;

namespace Tailsim.Estimators.SecondOrder;

/// <summary>z_(k+1)·exp(γ̂·(log r + β̂(n/k)^ρ̂·(r^ρ̂ − 1)/ρ̂)), with r = (k + 1)/((n + 1)p) and γ̂ from hill-corrected.</summary>
internal sealed class CorrectedWeissmanQuantile(SecondOrderKeys keys, double p) : Estimator
{
    private readonly CorrectedHill hill = new(keys);

    public static EstimatorDefinition Definition { get; } =
        new("quantile-weissman-corrected", Target.Quantile, EstimatorGroups.Quantiles, Create)
        {
            Summary = "Extrapolates with hill-corrected, less the bias of extrapolating",
            Sources = ["Gomes and Pestana (2007)"],
            PaperName = "Corrected Weissman",
            IsFor = GammaRange.Positive,
            Parameters = SecondOrderKeys.Parameters,
            Cost = 70,
        };

    private static CorrectedWeissmanQuantile Create(Arguments keys) => new(SecondOrderKeys.From(keys), keys["p"]);

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        hill.Estimate(sample, grid, path);
        SecondOrderFit fit = hill.Fitter.Fit(sample);
        for (int i = 0; i < grid.Length; i++)
        {
            if (path.IsDefined(i))
            {
                int k = grid[i];
                double logR = Math.Log((k + 1) / ((sample.Count + 1.0) * p));
                double correction = fit.RelativeBias(k) * Elementary.BoxCox(logR, fit.Rho);
                path.Set(i, sample.Values[k] * Math.Exp(path.Estimates[i] * (logR + correction)));
            }
        }
    }
}
