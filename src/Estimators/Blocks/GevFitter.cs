using Tailsim.Estimators.Fits;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Blocks;

/// <summary>
/// A way to fit the maxima of b = ⌊n/m⌋ blocks of consecutive rows, in drawn order. The rows that are left over are dropped.
/// One per thread; a sample's fits are shared by all.
/// </summary>
internal abstract class GevFitter(SharedTable<int, GevFit> shared)
{
    // The covariances lose digits as 1/γ⁴, so within this of 0 they are interpolated.
    private const double NearGumbel = 0.005;

    private double[] maxima = [];

    public GevFit Fit(RankedSample sample, int m)
    {
        Dictionary<int, GevFit> known = shared.Of(sample);
        if (!known.TryGetValue(m, out GevFit fit))
        {
            fit = sample.Count / m < 3 ? GevFit.Undefined(Cause.TooFewValues) : Fit(SortedMaxima(sample, m));
            known[m] = fit;
        }

        return fit;
    }

    /// <summary>The asymptotic covariance of √b·(γ̂, log σ̂, μ̂/σ).</summary>
    public FitCovariance Covariance(double gamma)
    {
        if (Math.Abs(gamma) >= NearGumbel)
        {
            return CovarianceAwayFromZero(gamma);
        }

        double weight = (gamma + NearGumbel) / (2 * NearGumbel);
        return CovarianceAwayFromZero(-NearGumbel) * (1 - weight) + CovarianceAwayFromZero(NearGumbel) * weight;
    }

    /// <summary>The result is overwritten by the next call.</summary>
    public Span<double> SortedMaxima(RankedSample sample, int m)
    {
        ReadOnlySpan<int> ranks = sample.DrawnOrder;
        if (ranks.IsEmpty)
        {
            throw new InvalidOperationException("Block maxima need the order in which the sample was drawn.");
        }

        Span<double> x = Buffers.Take(ref maxima, sample.Count / m);
        for (int block = 0; block < x.Length; block++)
        {
            int top = int.MaxValue;
            foreach (int rank in ranks.Slice(block * m, m))
            {
                top = Math.Min(top, rank);
            }

            x[block] = sample.Values[top];
        }

        x.Sort();
        return x;
    }

    /// <summary>Shifts and scales ascending values, so that the first is 0 and the last is 1.</summary>
    public static (double Least, double Range) Standardise(Span<double> x)
    {
        double least = x[0];
        double range = x[^1] - least;
        foreach (ref double value in x)
        {
            value = (value - least) / range;
        }

        return (least, range);
    }

    /// <summary>The fit to three or more ascending values, of which the first is 0 and the last is 1.</summary>
    protected abstract GevFit FitScaled(ReadOnlySpan<double> y);

    protected abstract FitCovariance CovarianceAwayFromZero(double gamma);

    private GevFit Fit(Span<double> x)
    {
        (double least, double range) = Standardise(x);
        if (range == 0 || !double.IsFinite(range))
        {
            return GevFit.Undefined(range == 0 ? Cause.TiedValues : Cause.NotFinite);
        }

        GevFit scaled = FitScaled(x);
        return scaled with { Scale = range * scaled.Scale, Location = least + range * scaled.Location };
    }
}
