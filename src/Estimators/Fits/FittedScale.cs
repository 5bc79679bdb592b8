using Tailsim.Estimators.Gamma;

namespace Tailsim.Estimators.Fits;

/// <summary>The σ̂ of a fit, whose formula interval is Gaussian for log σ̂.</summary>
internal sealed class FittedScale(TailFitter fitter) : FitEstimator(fitter)
{
    protected override void Read(GpFit fit, RankedSample sample, int k, EstimatePath path, int position)
    {
        // At a given k the truth is the scale at the population's quantile, about which z_(k+1) varies; and σ grows as ζ^(−γ).
        bool isThresholdRandom = sample.Original == sample;
        FitCovariance covariance = Covariance(fit, sample, k);
        double ofThreshold = isThresholdRandom ? fit.Gamma * fit.Gamma * covariance.Position : 0;
        path.ErrorsAreOnLogScale = true;
        path.Set(position, fit.Scale, Math.Sqrt(covariance.LogScale + ofThreshold));
        if (path.WantsProfile)
        {
            (double lower, double upper) = Likelihood(fit, sample, k).Interval(tail => tail.Scale, ConfidenceLevel.Z(path.Level));
            path.SetBounds(position, lower, upper);
        }
    }
}
