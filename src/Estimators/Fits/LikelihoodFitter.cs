using Tailsim.Estimators.Gamma;

namespace Tailsim.Estimators.Fits;

/// <summary>The fit of gp-ml, with the inverse Fisher information for γ &gt; −½ (Smith 1987).</summary>
internal class LikelihoodFitter : TailFitter
{
    protected GpFitter Uncensored { get; } = new();

    public override FitCovariance Covariance(double gamma) =>
        gamma > -0.5
            ? new FitCovariance(Gamma: (1 + gamma) * (1 + gamma), GammaWithLogScale: -(1 + gamma), LogScale: 2 * (1 + gamma))
            : FitCovariance.None;

    public override bool IsAtBound(GpFit fit) => fit.IsAtBound;

    protected override void Fill(RankedSample sample, ReadOnlySpan<int> grid, Span<GpFit> fits)
    {
        for (int i = 0; i < grid.Length; i++)
        {
            fits[i] = Uncensored.Fit(sample, grid[i]);
        }
    }
}
