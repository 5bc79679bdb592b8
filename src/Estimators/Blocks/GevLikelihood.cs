using Tailsim.Estimators.Kernels;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Blocks;

/// <summary>
/// The GEV likelihood of b block maxima, in the parameters of <see cref="GevProfile"/>. The scale is the Gumbel scale β,
/// and the rate is exp(location/β). One per thread.
/// </summary>
internal sealed class GevLikelihood : NestedLikelihood<GevFit>
{
    private readonly GevPeaks peaks = new();
    private int count;
    private double origin;
    private double unit;
    private GevProfile.Point best;
    private GevProfile.Point current;

    /// <summary>For ascending maxima that have a fit. They are overwritten.</summary>
    public void Load(Span<double> maxima)
    {
        count = maxima.Length;
        (origin, unit) = GevFitter.Standardise(maxima);
        Peaks.Clear();
        Peaks.Add(MinShape);
        foreach (GevProfile.Point peak in peaks.Find(maxima, GevLikelihoodFitter.Mean(maxima)))
        {
            Peaks.Add(Math.Asinh(peak.Position));
        }
    }

    protected override double SetShape(double s)
    {
        best = peaks.Profile.At(s);
        return best.Gamma < 0 ? -Math.Log(-best.Gamma) : double.PositiveInfinity;
    }

    protected override double SetScale(double offset)
    {
        current = best with { Gumbel = peaks.Profile.WithScale(best.Gumbel.Scale * Math.Exp(offset)) };
        return count * current.LogLikelihood;
    }

    protected override double RateLoss(double offset) => count * (Elementary.Expm1(offset) - offset);

    protected override GevFit FitAtRate(double offset)
    {
        GevProfile.Gumbel gumbel = current.Gumbel with { MeanWeight = current.Gumbel.MeanWeight / Math.Exp(offset) };
        GevProfile.Point moved = current with { Gumbel = gumbel };
        return new GevFit(moved.Gamma, unit * moved.Scale, origin + unit * moved.Location);
    }
}
