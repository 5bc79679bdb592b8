using Tailsim.Estimators.Gamma;

namespace Tailsim.Estimators.Fits;

/// <summary>An estimator that is read off a fit at each k, and is undefined where that is.</summary>
internal abstract class FitEstimator(TailFitter fitter) : ThresholdEstimator
{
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

    /// <summary>
    /// The covariance of γ̂, log σ̂ and log ζ̂. The last is independent of the others, with variance (1 − ζ)/c: at a given threshold
    /// because c is binomial, and at a given k because the threshold is random.
    /// </summary>
    protected FitCovariance Covariance(GpFit fit, int n) =>
        (Fitter.Covariance(fit.Gamma) with { Position = 1 - Fitter.Share(fit.Count, n) }) * (1.0 / fit.Count);
}
