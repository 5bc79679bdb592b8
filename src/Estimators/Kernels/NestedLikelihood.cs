using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>
/// Gives the profile likelihood interval of any function of a fit: its range over all fits with γ ≥ −1 whose log-likelihood is
/// within z²/2 of the maximum (Coles 2001, section 2.6). The generalised Pareto and GEV likelihoods have three nested parameters.
/// Given the shape s = log(1 + t), the transformed values log(1 + ty) are exponential or Gumbel. Their likelihood has one maximum in
/// the scale, and given that, a closed form in the rate. So each bound is found by nested searches in one dimension.
/// </summary>
internal abstract class NestedLikelihood<TFit>
{
    // The searches run over asinh(s). At the lower limit γ is −1 to 13 digits, and above the upper one 1 + t overflows.
    protected static readonly double MinShape = Math.Asinh(-30);
    protected static readonly double MaxShape = Math.Asinh(600);

    protected const double Step = 0.25;

    private const int ShapePoints = 7;
    private const double RootTolerance = 1e-10;

    // The error of a maximum's value is about the square of this.
    private const double AngleTolerance = 1e-5;

    private Func<TFit, double> objective = _ => 0;
    private double cutoff;
    private double maxScale;

    /// <summary>The shapes, as asinh(s), of the local maxima that compete to be the fit.</summary>
    protected List<double> Peaks { get; } = [];

    /// <summary>False if the rate is held at its estimate.</summary>
    protected virtual bool HasRate => true;

    /// <summary>
    /// With very few maxima, the GEV likelihood may not fall far enough before it rises without limit as γ grows. Then the upper bound
    /// is infinite, and the lower one comes from the fits before that rise.
    /// </summary>
    /// <param name="f">Must be monotone in the last parameter that is free.</param>
    /// <param name="z">The Gaussian quantile of the confidence level.</param>
    public (double Lower, double Upper) Interval(Func<TFit, double> f, double z)
    {
        cutoff = Peaks.Max(AtShape) - z * z / 2;
        double lower = double.PositiveInfinity;
        double upper = double.NegativeInfinity;
        double searchedTo = double.NegativeInfinity;
        foreach (double peak in Peaks.Order())
        {
            double height = AtShape(peak);
            if (height < cutoff || peak <= searchedTo)
            {
                continue;
            }

            double from = Crossing(AtShape, peak, height, MinShape);
            searchedTo = Crossing(AtShape, peak, height, MaxShape);
            bool isOpen = searchedTo == MaxShape;
            double to = isOpen ? LowestBeyondPeaks() : searchedTo;
            lower = Math.Min(lower, -Largest(fit => -f(fit), from, to));
            upper = Math.Max(upper, isOpen ? double.PositiveInfinity : Largest(f, from, to));
        }

        return (lower, upper);
    }

    /// <summary>As <see cref="Interval"/>, for γ itself. A lower bound at the limit of the search is exactly −1.</summary>
    public (double Lower, double Upper) GammaInterval(Func<TFit, double> gamma, double z)
    {
        (double lower, double upper) = Interval(gamma, z);
        return (lower < -1 + 1e-8 ? -1 : lower, upper);
    }

    /// <summary>Sets the shape, as asinh(s), with the best scale that keeps γ ≥ −1. Returns the log-likelihood.</summary>
    protected double AtShape(double shape)
    {
        maxScale = SetShape(Math.Sinh(shape));
        return SetScale(Math.Min(0, maxScale));
    }

    /// <summary>Sets s. Returns the argument of <see cref="SetScale"/> at which γ is −1; infinity if s ≥ 0.</summary>
    protected abstract double SetShape(double s);

    /// <summary>Sets the scale to exp(offset) times the best one at this shape. Returns the log-likelihood at the best rate.</summary>
    protected abstract double SetScale(double offset);

    /// <summary>How far the log-likelihood falls when the rate is exp(offset) times the best one.</summary>
    protected abstract double RateLoss(double offset);

    /// <summary>The fit at the shape and scale that were last set, with the rate at exp(offset) times the best one.</summary>
    protected abstract TFit FitAtRate(double offset);

    /// <summary>A region's width falls like a square root at its ends. As a function of the angle in sin(angle), it is smooth.</summary>
    private static double LargestBetween(Func<double, double> f, double from, double to, int points)
    {
        double At(double angle) => f((from + to) / 2 + (to - from) / 2 * Math.Sin(angle));
        return Maximum.ByScan(At, -Math.PI / 2, Math.PI / 2, points, AngleTolerance).Value;
    }

    private double LowestBeyondPeaks() => Maximum.ByScan(shape => -AtShape(shape), Peaks.Max(), MaxShape, points: 28, AngleTolerance).X;

    private double Largest(Func<TFit, double> f, double fromShape, double toShape)
    {
        objective = f;
        return LargestBetween(LargestAtShape, fromShape, toShape, ShapePoints);
    }

    private double LargestAtShape(double shape)
    {
        double height = AtShape(shape);
        if (height < cutoff)
        {
            return double.NegativeInfinity;
        }

        double best = Math.Min(0, maxScale);
        double from = Crossing(SetScale, best, height, double.NegativeInfinity);
        double to = Crossing(SetScale, best, height, maxScale);
        return HasRate ? LargestBetween(LargestAtScale, from, to, points: 3) : Math.Max(LargestAtScale(from), LargestAtScale(to));
    }

    private double LargestAtScale(double scale)
    {
        double height = SetScale(scale);
        if (!HasRate)
        {
            return objective(FitAtRate(0));
        }

        double AtRate(double rate) => height - RateLoss(rate);
        double from = Crossing(AtRate, 0, height, double.NegativeInfinity);
        double to = Crossing(AtRate, 0, height, double.PositiveInfinity);
        return Math.Max(objective(FitAtRate(from)), objective(FitAtRate(to)));
    }

    /// <summary>Where a log-likelihood, followed from its maximum towards a limit, first falls to the cutoff; else the limit.</summary>
    private double Crossing(Func<double, double> logLikelihood, double x, double height, double limit)
    {
        // The square root of the fall is nearly linear, so the root takes few steps.
        double reach = Math.Sqrt(Math.Max(0, height - cutoff));
        double Margin(double position) => reach - Math.Sqrt(Math.Max(0, height - logLikelihood(position)));

        double inside = reach;
        while (x != limit && inside > 0)
        {
            double next = limit > x ? Math.Min(x + Step, limit) : Math.Max(x - Step, limit);
            double margin = Margin(next);
            if (!(margin > 0))
            {
                return Root.Between(Margin, x, inside, next, margin, RootTolerance);
            }

            x = next;
            inside = margin;
        }

        return x;
    }
}
