using Tailsim.Estimators.Gamma;

namespace Tailsim.Estimators.Fits;

/// <summary>The γ̂ of a fit.</summary>
internal sealed class FittedGamma(TailFitter fitter) : FitEstimator(fitter)
{
    protected override void Read(GpFit fit, RankedSample sample, int k, EstimatePath path, int position)
    {
        path.Set(position, fit.Gamma, Math.Sqrt(Fitter.Covariance(fit, sample, k).Gamma / fit.Count));
        if (path.WantsProfile)
        {
            (double lower, double upper) = Likelihood(fit, sample, k).GammaInterval(tail => tail.Gamma, ConfidenceLevel.Z(path.Level));
            path.SetBounds(position, lower, upper);
        }
    }
}
