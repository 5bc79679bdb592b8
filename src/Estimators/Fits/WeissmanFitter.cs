using Tailsim.Estimators.Gamma;

namespace Tailsim.Estimators.Fits;

/// <summary>
/// The Pareto tail ((k + 1)/(n + 1))·(x/u)^(−1/H) of Weissman (1978), with H from hill and u = z_(k+1). It is the generalised
/// Pareto tail with γ = H and σ = H·u, whose shortfall is its quantile divided by 1 − H.
/// </summary>
internal sealed class WeissmanFitter : TailFitter
{
    public override FitCovariance Covariance(double gamma) => new(Gamma: gamma * gamma, GammaWithLogScale: gamma, LogScale: 1);

    public override double Share(GpFit fit, RankedSample sample, int k) => (fit.Count + 1.0) / (sample.Count + 1.0);

    protected override void Fill(RankedSample sample, ReadOnlySpan<int> grid, Span<GpFit> fits)
    {
        grid = WherePositive(sample, grid, fits);
        ReadOnlySpan<double> logExcessSums = sample.LogExcessSums(grid);
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            double hill = logExcessSums[k] / k;
            fits[i] = new GpFit(hill, hill * sample.Values[k], k);
        }
    }
}
