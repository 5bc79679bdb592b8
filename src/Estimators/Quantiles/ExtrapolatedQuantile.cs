namespace Tailsim.Estimators.Quantiles;

/// <summary>A quantile that extrapolates from another estimator's estimate, and is undefined where that is.</summary>
internal abstract class ExtrapolatedQuantile<TTail>(TTail tail, double p) : ThresholdEstimator
    where TTail : ThresholdEstimator
{
    protected TTail Tail { get; } = tail;

    protected double P { get; } = p;

    /// <summary>L = log(1/p), the cumulative hazard at the quantile.</summary>
    protected double L { get; } = -Math.Log(p);

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        Tail.Estimate(sample, grid, path);
        for (int i = 0; i < grid.Length; i++)
        {
            if (path.IsDefined(i))
            {
                path.Set(i, Extrapolate(sample, grid[i], path.Estimates[i], i));
            }
        }
    }

    protected abstract double Extrapolate(RankedSample sample, int k, double tailEstimate, int position);
}
