using Tailsim.Estimators.Gamma;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Fits;

/// <summary>A way to fit γ and σ over a threshold. One per thread.</summary>
internal abstract class TailFitter
{
    private GpFit[] buffer = [];

    public virtual bool UsesStatus => false;

    /// <summary>The fit at each k of an ascending grid. The result is overwritten by the next call.</summary>
    public ReadOnlySpan<GpFit> Fit(RankedSample sample, ReadOnlySpan<int> grid)
    {
        Span<GpFit> fits = Buffers.Take(ref buffer, grid.Length);
        Fill(sample, grid, fits);
        return fits;
    }

    /// <summary>The asymptotic covariance of √c·(γ̂, log σ̂), given the threshold.</summary>
    public abstract FitCovariance Covariance(double gamma);

    /// <summary>
    /// The covariance of √c·(γ̂, log σ̂, log ζ̂) for a fit from <see cref="Fit"/>. The last is independent of the others, with variance
    /// 1 − ζ: at a given threshold because c is binomial, and at a given k because the threshold is random.
    /// </summary>
    public virtual FitCovariance Covariance(GpFit fit, RankedSample sample, int k) =>
        Covariance(fit.Gamma) with { Position = 1 - Share(fit, sample, k) };

    /// <summary>The estimate ζ of the probability over the threshold.</summary>
    public virtual double Share(GpFit fit, RankedSample sample, int k) => (double)fit.Count / sample.Count;

    public virtual bool IsAtBound(GpFit fit) => false;

    /// <summary>The part of the grid whose thresholds are positive; the other fits are marked undefined.</summary>
    protected static ReadOnlySpan<int> WherePositive(RankedSample sample, ReadOnlySpan<int> grid, Span<GpFit> fits)
    {
        int first = grid.IndexOfAnyInRange(sample.Positives, int.MaxValue);
        int usable = first < 0 ? grid.Length : first;
        fits[usable..].Fill(GpFit.Undefined(Cause.ThresholdNotPositive));
        return grid[..usable];
    }

    protected abstract void Fill(RankedSample sample, ReadOnlySpan<int> grid, Span<GpFit> fits);
}
