using Tailsim.Estimators.Gamma;

namespace Tailsim.Estimators.Fits;

/// <summary>A <see cref="TailMeasure"/> of a fit, with an interval by <see cref="DeltaMethod"/> or the profile likelihood.</summary>
internal sealed class FittedMeasure(TailFitter fitter, TailMeasure measure) : FitEstimator(fitter)
{
    // Beyond this factor between ζ and the probability, holding ζ fixed takes under a tenth off the standard error.
    private const double FarExtrapolation = 10 * (1 - 1e-9);

    private double z;

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        z = ConfidenceLevel.Z(path.Level);
        base.Estimate(sample, grid, path);
    }

    protected override void Read(GpFit fit, RankedSample sample, int k, EstimatePath path, int position)
    {
        double share = Fitter.Share(fit, sample, k);
        var tail = new TailFit(fit.Gamma, fit.Scale, sample.Values[k], Math.Log(share));
        if (measure.WhyUndefined(tail) is { } cause)
        {
            path.SetUndefined(position, cause);
            return;
        }

        FitCovariance covariance = Covariance(fit, sample, k);
        DeltaMethod.Record(new Reading(measure, tail), covariance, z, path, position);
        if (path.WantsProfile && path.IsDefined(position))
        {
            // The usual profile interval holds ζ fixed. Near the threshold that would shrink it to a point.
            bool isFar = share >= FarExtrapolation * measure.Probability(tail);
            GpLikelihood likelihood = Likelihood(fit, sample, k);
            likelihood.SetShare(share, isFar ? 0 : covariance.Position);
            (double lower, double upper) = likelihood.Interval(measure.Of, z);

            // At γ = −1 the search stops a rounding error short of the fit itself.
            double estimate = path.Estimates[position];
            path.SetBounds(position, Math.Min(lower, estimate), Math.Max(upper, estimate));
        }
    }

    private readonly struct Reading(TailMeasure measure, TailFit fit) : DeltaMethod.IFunction
    {
        public double At(FitVector step) => measure.Of(fit.Moved(step));

        public FitVector Gradient() => measure.Gradient(fit);
    }
}
