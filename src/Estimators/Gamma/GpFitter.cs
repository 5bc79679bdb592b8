using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Gamma;

/// <summary>
/// The global maximiser, over γ ≥ −1, of Σ (−log σ − (1 + 1/γ)·log(1 + γ·y_i/σ)) for the positive excesses y_i = z_i − z_(k+1).
/// With t = γ/σ the problem has one dimension (Grimshaw 1993). One per thread; a sample's fits are shared by all.
/// </summary>
internal sealed class GpFitter
{
    private static readonly SharedTable<(int Count, double Threshold), GpFit> Fits = new();

    private readonly GpPeaks peaks = new();

    public GpFit Fit(RankedSample sample, int k)
    {
        double threshold = sample.Values[k];
        ReadOnlySpan<double> top = sample.Values[..Ranking.CountOver(sample.Values[..k], threshold)];
        if (top.Length < 3)
        {
            return GpFit.Undefined(k < 3 ? Cause.TooFewValues : Cause.TiedValues);
        }

        Dictionary<(int, double), GpFit> known = Fits.Of(sample);
        if (!known.TryGetValue((top.Length, threshold), out GpFit fit))
        {
            fit = double.IsFinite(top[0] - threshold) ? Maximise(top, threshold) : GpFit.Undefined(Cause.NotFinite);
            known[(top.Length, threshold)] = fit;
        }

        return fit;
    }

    private GpFit Maximise(ReadOnlySpan<double> top, double threshold)
    {
        GpPeaks.Peak? best = null;
        foreach (GpPeaks.Peak peak in peaks.Find(top, threshold))
        {
            if (peak.LogLikelihood > (best?.LogLikelihood ?? 0))
            {
                best = peak;
            }
        }

        // At the bound γ = −1 the fit is uniform up to the largest excess.
        double largest = top[0] - threshold;
        return best is { } found
            ? new GpFit(found.Gamma, largest * peaks.ScaleAt(found), top.Length)
            : new GpFit(-1, largest, top.Length);
    }
}
