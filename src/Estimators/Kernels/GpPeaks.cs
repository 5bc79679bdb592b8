using System.Runtime.CompilerServices;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>
/// Finds the local maxima of a <see cref="GpProfile"/> by a scan, on a thinned sample when it is large, and solves for them on the
/// whole one. No search starts from an earlier one, so a fit does not depend on the grid.
/// </summary>
internal sealed class GpPeaks
{
    private const int ThinAbove = 96;
    private const double ScanStep = 0.5;
    private const double Tolerance = 1e-9;

    private readonly GpProfile thinned = new();
    private readonly List<(double Position, double Curvature)> turns = [];
    private readonly List<Peak> peaks = [];
    private readonly Func<double, double> slopeAt;

    public GpPeaks() => slopeAt = s => Profile.At(s).Slope;

    /// <summary>The profile of the last sample.</summary>
    public GpProfile Profile { get; } = new();

    /// <summary>The maxima with γ &gt; −1 for these descending values over the threshold. The list is reused by the next call.</summary>
    public List<Peak> Find(ReadOnlySpan<double> top, double threshold)
    {
        // A stationary point to the left of this is less likely than the boundary γ = −1.
        double start = Math.Log(2 / ((double)top.Length * (top.Length + 2))) - ScanStep;
        Profile.Load(top, threshold);
        turns.Clear();
        if (top.Length > ThinAbove)
        {
            thinned.LoadThinned(top, threshold);
            Scan(thinned, start);
        }

        if (turns.Count == 0)
        {
            Scan(Profile, start);
        }

        peaks.Clear();
        foreach ((double position, double curvature) in turns)
        {
            if ((BySecants(position, curvature) ?? Climb(position, curvature, start)) is { Gamma: > -1 } peak)
            {
                peaks.Add(peak);
            }
        }

        return peaks;
    }

    /// <summary>σ = γ/t, in units of the largest excess. Near t = 0 that ratio would lose its digits.</summary>
    public double ScaleAt(Peak peak) =>
        Math.Abs(peak.Position) < 0.01 ? Profile.At(peak.Position).Scale : peak.Gamma / GpProfile.TAt(peak.Position);

    /// <summary>Records every place where the slope turns from positive to negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scan(GpProfile profile, double s)
    {
        (double slope, double stepWithoutTurn) = profile.SlopeAt(s);
        while (s < GpProfile.MaxPosition)
        {
            // A branch, unlike a maximum, lets the processor start on the next point before this one is known.
            double step = stepWithoutTurn <= ScanStep ? ScanStep : stepWithoutTurn;
            step = step > GpProfile.MaxPosition - s ? GpProfile.MaxPosition - s : step;
            (double nextSlope, stepWithoutTurn) = profile.SlopeAt(s + step);
            if (slope > 0 && nextSlope <= 0)
            {
                double fall = slope - nextSlope;
                turns.Add((s + step * slope / fall, fall / step));
            }

            s += step;
            slope = nextSlope;
        }
    }

    /// <summary>The usual case, in about four passes over the whole sample; null if the steps do not shrink.</summary>
    private Peak? BySecants(double s, double curvature)
    {
        GpProfile.Point here = Profile.At(s);
        double previous = ScanStep;
        double step = here.Slope / curvature;
        while (curvature > 0 && Math.Abs(step) < Math.Abs(previous) / 2)
        {
            // The error that a secant step leaves is about the product of the last two steps.
            if (Math.Abs(step * previous) < Tolerance / 10)
            {
                return new Peak(s + step, here.Gamma + step * here.GammaSlope, here.LogLikelihood);
            }

            s += step;
            GpProfile.Point next = Profile.At(s);
            curvature = (here.Slope - next.Slope) / step;
            here = next;
            previous = step;
            step = here.Slope / curvature;
        }

        return null;
    }

    /// <summary>Goes uphill on the whole sample until the slope turns, and solves for the turn.</summary>
    private Peak? Climb(double s, double curvature, double start)
    {
        double slope = slopeAt(s);
        double step = Math.CopySign(Math.Clamp(1.2 * Math.Abs(slope) / curvature, 1e-6, ScanStep / 2), slope);
        while (s >= start && s <= GpProfile.MaxPosition)
        {
            double next = slopeAt(s + step);
            if (next > 0 != slope > 0 || slope == 0)
            {
                double position = Root.Between(slopeAt, s, slope, s + step, next, Tolerance);
                GpProfile.Point top = Profile.At(position);
                return new Peak(position, top.Gamma, top.LogLikelihood);
            }

            s += step;
            slope = next;
            step = Math.Clamp(2 * step, -ScanStep, ScanStep);
        }

        return null;
    }

    /// <summary>A maximum at s = Position, with its log-likelihood per excess. That of the boundary γ = −1 is 0.</summary>
    public readonly record struct Peak(double Position, double Gamma, double LogLikelihood);
}
