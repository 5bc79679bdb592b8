using Tailsim.Estimators.Kernels;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Gamma;

/// <summary>
/// The least and the largest γ ≥ −1 whose log-likelihood, maximised over σ, is within z²/2 of the maximum (Coles 2001, section 2.6).
/// The best σ for each γ lies on a curve along which γ rises with s = log(1 + γ/σ), so each bound is one root in s.
/// </summary>
internal sealed class GpProfileInterval
{
    // Here γ is −1 but for about 1e-13 times the number of excesses, and 1 + t still has digits.
    private const double MinPosition = -30;
    private const double Step = 0.5;

    private readonly GpPeaks peaks = new();

    /// <summary>For at least three descending values over the threshold.</summary>
    public (double Lower, double Upper) Of(ReadOnlySpan<double> top, double threshold, double level)
    {
        List<GpPeaks.Peak> maxima = peaks.Find(top, threshold);
        maxima.Add(new GpPeaks.Peak(MinPosition, Gamma: -1, LogLikelihood: 0));
        double z = ConfidenceLevel.Z(level);
        double cut = maxima.Max(peak => peak.LogLikelihood) - z * z / 2 / top.Length;
        maxima.RemoveAll(peak => peak.LogLikelihood < cut);
        GpPeaks.Peak first = maxima.MinBy(peak => peak.Position);
        GpPeaks.Peak last = maxima.MaxBy(peak => peak.Position);
        return (first.Gamma == -1 ? -1 : Crossing(first.Position, -Step, cut), Crossing(last.Position, Step, cut));
    }

    /// <summary>The γ at which the profile, followed from a maximum, falls to the cut.</summary>
    private double Crossing(double s, double step, double cut)
    {
        double Margin(double position) => peaks.Profile.WithBestScale(position).LogLikelihood - cut;
        double inside = Margin(s);
        while (s + step is >= MinPosition and <= GpProfile.MaxPosition)
        {
            double next = Margin(s + step);
            if (!(next > 0))
            {
                return peaks.Profile.WithBestScale(Root.Between(Margin, s, inside, s + step, next, 1e-10)).Gamma;
            }

            s += step;
            inside = next;
        }

        return step < 0 ? -1 : double.PositiveInfinity;
    }
}
