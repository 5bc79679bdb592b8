using Tailsim.Estimators.Gamma;
using Tailsim.Estimators.Kernels;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Fits;

/// <summary>
/// The generalised Pareto likelihood of excesses y, some of which may be censored (Davison and Smith 1990). Given t = γ/σ,
/// v = log(1 + ty)/t is exponential with mean σ. So with d events the log-likelihood is −d·log σ − Σv/σ − t·Σδv, and the best σ is Σv/d.
/// The rate is the share ζ over the threshold, whose likelihood is binomial. One per thread.
/// </summary>
internal sealed class GpLikelihood : NestedLikelihood<TailFit>
{
    private const double ShapeTolerance = 1e-8;
    private const double DifferenceStep = 1e-3;

    private readonly GpPeaks peaks = new();
    private readonly GpProfile censoredProfile = new();
    private double[] censoredValues = [];
    private int count;
    private int events;
    private double threshold;
    private double unit;
    private double share;
    private double shareCount;
    private double t;
    private double bestScale;
    private double scale;
    private double eventLogs;

    protected override bool HasRate => double.IsFinite(shareCount) && shareCount > 0;

    /// <summary>For descending values over the threshold, with three or more events. An empty status means that none is censored.</summary>
    public void Load(ReadOnlySpan<double> top, ReadOnlySpan<bool> observed, double over)
    {
        count = top.Length;
        events = count - observed.Count(false);
        threshold = over;
        unit = top[0] - over;
        SetShare(1, logVariance: 0);
        Peaks.Clear();
        Peaks.Add(MinShape);
        if (events == count)
        {
            Peaks.AddRange(peaks.Find(top, over).Select(peak => Math.Asinh(peak.Position)));
            return;
        }

        Span<double> censored = Buffers.Take(ref censoredValues, count - events);
        int taken = 0;
        for (int i = 0; i < count; i++)
        {
            if (!observed[i])
            {
                censored[taken] = top[i];
                taken++;
            }
        }

        peaks.Profile.Load(top, over);
        censoredProfile.Load(censored, over, top[0]);
        ScanForPeaks();
    }

    /// <summary>Sets ζ̂ and the variance of its logarithm, which is (1 − ζ)/c for a binomial count c. A variance of 0 fixes ζ.</summary>
    public void SetShare(double estimate, double logVariance)
    {
        share = estimate;
        shareCount = (1 - estimate) / logVariance;
    }

    /// <summary>The most likely fit with γ ≥ −1, and for γ̂ &gt; −½ the inverse of the observed information on γ and log σ.</summary>
    public (GpFit Fit, FitCovariance Covariance) Maximise()
    {
        double shape = Peaks.MaxBy(AtShape);
        (double heightBelow, TailFit below) = BestAt(shape - DifferenceStep);
        (double heightAbove, TailFit above) = BestAt(shape + DifferenceStep);
        (double height, TailFit best) = BestAt(shape);
        var fit = new GpFit(best.Gamma, best.Scale, count);
        double curvature = 2 * height - heightBelow - heightAbove;
        if (!(best.Gamma > -0.5 && curvature > 0))
        {
            return (fit, FitCovariance.None);
        }

        // The shape and the scale's offset are uncorrelated. The offset has variance 1/d, and moves γ and σ in proportion.
        double ofGamma = (above.Gamma - below.Gamma) / 2;
        double ofLogScale = Math.Log(above.Scale / below.Scale) / 2;
        FitCovariance fromShape = new FitCovariance(ofGamma * ofGamma, ofGamma * ofLogScale, ofLogScale * ofLogScale) * (1 / curvature);
        return (fit, fromShape + new FitCovariance(best.Gamma * best.Gamma, best.Gamma, 1) * (1.0 / events));
    }

    protected override double SetShape(double s)
    {
        t = GpProfile.TAt(s);
        double all = count * peaks.Profile.At(s).Scale;
        double censored = events == count ? 0 : (count - events) * censoredProfile.At(s).Scale;
        bestScale = all / events;
        eventLogs = t * (all - censored);
        return t < 0 ? -Math.Log(-t * bestScale) : double.PositiveInfinity;
    }

    protected override double SetScale(double offset)
    {
        scale = bestScale * Math.Exp(offset);
        return -events * (Math.Log(scale) + bestScale / scale) - eventLogs;
    }

    protected override double RateLoss(double offset)
    {
        double odds = share / (1 - share);
        double change = -odds * Elementary.Expm1(offset);
        return change <= -1 ? double.PositiveInfinity : -shareCount * (offset + Elementary.Log1p(change) / odds);
    }

    protected override TailFit FitAtRate(double offset) =>
        new(t * scale < -1 + 1e-12 ? -1 : t * scale, scale * unit, threshold, Math.Log(share) + offset);

    private (double LogLikelihood, TailFit Fit) BestAt(double shape)
    {
        double height = AtShape(shape);
        return (height, FitAtRate(0));
    }

    private void ScanForPeaks()
    {
        double before = AtShape(MinShape);
        double here = AtShape(MinShape + Step);
        for (double shape = MinShape + Step; shape + Step <= MaxShape; shape += Step)
        {
            double next = AtShape(shape + Step);
            if (here > before && here >= next)
            {
                Peaks.Add(Maximum.Near(AtShape, shape - Step, new(shape, here), shape + Step, ShapeTolerance).X);
            }

            before = here;
            here = next;
        }
    }
}
