using Tailsim.Estimators.Kernels;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Gamma;

/// <summary>
/// The global maximiser, over γ ≥ −1, of the generalised Pareto likelihood of the positive excesses. With t = γ/σ the
/// problem has one dimension (Grimshaw 1993). Its maxima are found by a scan, on a thinned sample when k is large,
/// and solved for on the whole one. No k starts from its neighbour, so an estimate does not depend on the grid.
/// </summary>
internal sealed class GpMaximumLikelihood : ThresholdEstimator
{
    private const int ThinAbove = 96;
    private const double ScanStep = 0.5;
    private const double Tolerance = 1e-9;

    private readonly GpProfile whole = new();
    private readonly GpProfile thinned = new();
    private readonly List<(double Position, double Curvature)> peaks = [];
    private readonly Func<double, double> wholeSlope;

    public GpMaximumLikelihood() => wholeSlope = s => whole.At(s).Slope;

    public static EstimatorDefinition Definition { get; } =
        new("gp-ml", Target.ExtremeValueIndex, _ => new GpMaximumLikelihood())
        {
            Summary = "Generalised Pareto maximum likelihood, over γ ≥ −1",
            Source = "Smith (1987)",
            PaperName = "GP ML",
            Group = EstimatorGroups.AnyTail,
            Interval = IntervalKind.Formula,
            ReadsOnlyTop = true,
            Cost = 80,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        ReadOnlySpan<double> z = sample.Values;
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            int positive = k;
            while (positive > 0 && z[positive - 1] == z[k])
            {
                positive--;
            }

            if (positive < 3)
            {
                path.SetUndefined(i, k < 3 ? Cause.TooFewValues : Cause.TiedValues);
                continue;
            }

            double gamma = double.IsFinite(z[0] - z[k]) ? Maximise(z[..positive], z[k]) : double.NaN;

            // Values tied with the threshold take no part in the fit, so they add no precision.
            path.Set(i, gamma, gamma > -0.5 ? (1 + gamma) / Math.Sqrt(positive) : double.NaN);
            if (gamma == -1)
            {
                path.Details(i).IsAtBound = true;
            }
        }
    }

    private double Maximise(ReadOnlySpan<double> top, double threshold)
    {
        // A stationary point to the left of this is less likely than the boundary γ = −1.
        double start = Math.Log(2 / ((double)top.Length * (top.Length + 2))) - ScanStep;
        whole.Load(top, threshold);
        peaks.Clear();
        if (top.Length > ThinAbove)
        {
            thinned.LoadThinned(top, threshold);
            Scan(thinned, start);
        }

        if (peaks.Count == 0)
        {
            Scan(whole, start);
        }

        // At the boundary the scale is the largest excess, and the likelihood of the scaled excesses is 1.
        (double gamma, double logLikelihood) = (-1, 0);
        foreach ((double position, double curvature) in peaks)
        {
            if (
                (BySecants(position, curvature) ?? Climb(position, curvature, start)) is { } peak
                && peak.Gamma > -1
                && peak.LogLikelihood > logLikelihood
            )
            {
                (gamma, logLikelihood) = peak;
            }
        }

        return gamma;
    }

    /// <summary>Notes every place where the slope turns from positive to negative.</summary>
    private void Scan(GpProfile profile, double s)
    {
        GpProfile.Point here = profile.At(s);
        while (s < GpProfile.Farthest)
        {
            double step = Math.Min(Math.Max(ScanStep, here.StepWithoutTurn), GpProfile.Farthest - s);
            GpProfile.Point next = profile.At(s + step);
            if (here.Slope > 0 && next.Slope <= 0)
            {
                peaks.Add((s + step * here.Slope / (here.Slope - next.Slope), (here.Slope - next.Slope) / step));
            }

            (s, here) = (s + step, next);
        }
    }

    /// <summary>The usual case, in about four passes over the whole sample; null if the steps do not shrink.</summary>
    private (double Gamma, double LogLikelihood)? BySecants(double s, double curvature)
    {
        GpProfile.Point here = whole.At(s);
        for (
            double previous = ScanStep, step;
            curvature > 0 && Math.Abs(step = here.Slope / curvature) < Math.Abs(previous) / 2;
            previous = step
        )
        {
            // The error that a secant step leaves is about the product of the last two steps.
            if (Math.Abs(step * previous) < Tolerance / 10)
            {
                return (here.Gamma + step * here.GammaSlope, here.LogLikelihood);
            }

            GpProfile.Point next = whole.At(s += step);
            (curvature, here) = ((here.Slope - next.Slope) / step, next);
        }

        return null;
    }

    /// <summary>Goes uphill on the whole sample until the slope turns, and solves for the turn.</summary>
    private (double Gamma, double LogLikelihood)? Climb(double s, double curvature, double start)
    {
        double slope = wholeSlope(s);
        for (
            double step = Math.CopySign(Math.Clamp(1.2 * Math.Abs(slope) / curvature, 1e-6, ScanStep / 2), slope);
            s >= start && s <= GpProfile.Farthest;

        )
        {
            double next = wholeSlope(s + step);
            if (next > 0 != slope > 0 || slope == 0)
            {
                GpProfile.Point peak = whole.At(Root.Between(wholeSlope, s, slope, s + step, next, Tolerance));
                return (peak.Gamma, peak.LogLikelihood);
            }

            (s, slope, step) = (s + step, next, Math.Clamp(2 * step, -ScanStep, ScanStep));
        }

        return null;
    }
}
