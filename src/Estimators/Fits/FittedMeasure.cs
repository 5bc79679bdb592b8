using Tailsim.Estimators.Gamma;

namespace Tailsim.Estimators.Fits;

/// <summary>A quantile, shortfall, endpoint or probability of a fitted tail, with the interval of <see cref="DeltaMethod"/>.</summary>
internal sealed class FittedMeasure(TailFitter fitter, TailMeasure measure) : FitEstimator(fitter)
{
    private double z;

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        z = ConfidenceLevel.Z(path.Level);
        base.Estimate(sample, grid, path);
    }

    protected override void Read(GpFit fit, RankedSample sample, int k, EstimatePath path, int position)
    {
        var tail = new TailFit(fit.Gamma, fit.Scale, sample.Values[k], Math.Log(Fitter.Share(fit.Count, sample.Count)));
        if (measure.WhyUndefined(tail) is { } cause)
        {
            path.SetUndefined(position, cause);
            return;
        }

        DeltaMethod.Record(new Reading(measure, tail), Covariance(fit, sample.Count), z, path, position);
    }

    private readonly struct Reading(TailMeasure measure, TailFit fit) : DeltaMethod.IFunction
    {
        public double At(FitVector step) => measure.Of(fit.Moved(step));

        public FitVector Gradient() => measure.Gradient(fit);
    }
}
