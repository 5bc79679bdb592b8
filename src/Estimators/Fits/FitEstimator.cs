using Tailsim.Estimators.Gamma;

namespace Tailsim.Estimators.Fits;

/// <summary>An estimator that is read off a fit at each k, and is undefined where that is.</summary>
internal abstract class FitEstimator(TailFitter fitter) : ThresholdEstimator
{
    private GpLikelihood? likelihood;

    protected TailFitter Fitter { get; } = fitter;

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        ReadOnlySpan<GpFit> fits = Fitter.Fit(sample, grid);
        for (int i = 0; i < grid.Length; i++)
        {
            if (!fits[i].IsDefined)
            {
                path.SetUndefined(i, Causes.Of(fits[i].Gamma));
                continue;
            }

            Read(fits[i], sample, grid[i], path, i);
            if (Fitter.IsAtBound(fits[i]))
            {
                path.Details(i).IsAtBound = true;
            }
        }
    }

    protected abstract void Read(GpFit fit, RankedSample sample, int k, EstimatePath path, int position);

    /// <summary>The covariance of γ̂, log σ̂ and log ζ̂.</summary>
    protected FitCovariance Covariance(GpFit fit, RankedSample sample, int k) => Fitter.Covariance(fit, sample, k) * (1.0 / fit.Count);

    /// <summary>The likelihood behind a fit by maximum likelihood. The result is overwritten by the next call.</summary>
    protected GpLikelihood Likelihood(GpFit fit, RankedSample sample, int k)
    {
        likelihood ??= new GpLikelihood();
        likelihood.Load(sample.Values[..fit.Count], Fitter.UsesStatus ? sample.Observed[..fit.Count] : [], sample.Values[k]);
        return likelihood;
    }
}
