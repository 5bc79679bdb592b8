using Tailsim.Estimators.Gamma;

namespace Tailsim.Estimators.Fits;

/// <summary>γ̂ = M₁ + 1 − ½/(1 − M₁²/M₂) and σ̂ = z_(k+1)·M₁·(1 − min(γ̂, 0)) (Dekkers, Einmahl and de Haan 1989).</summary>
internal sealed class MomentFitter() : OnePassFitter(Fits)
{
    private static readonly SharedTable<(int, double), GpFit> Fits = new();

    private readonly LogExcessMoments moments = new(CensoringTreatment.None, [1, 2]);

    /// <summary>
    /// For γ ≥ 0 the log-excesses are exponential in the limit. For γ &lt; 0 they are generalised Pareto,
    /// and this is the method of moments of Hosking and Wallis (1987).
    /// </summary>
    public override FitCovariance Covariance(double gamma)
    {
        double g = gamma;
        if (g >= 0)
        {
            return new FitCovariance(MomentEstimator.Variance(g), GammaWithLogScale: g, LogScale: 1);
        }

        double common = (1 - g) * (1 - g) / ((1 - 3 * g) * (1 - 4 * g));
        return new FitCovariance(
            MomentEstimator.Variance(g),
            GammaWithLogScale: -common * (1 - 4 * g + 12 * g * g),
            LogScale: 2 * common * (1 - 6 * g + 12 * g * g) / (1 - 2 * g)
        );
    }

    protected override void Pass(RankedSample sample, ReadOnlySpan<int> grid, Span<GpFit> fits)
    {
        grid = WherePositive(sample, grid, fits);
        moments.Compute(sample, grid);
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            double m1 = moments.At(i)[0];
            double gamma = m1 + MomentEstimator.NegativePart(m1, moments.At(i)[1]);
            double scale = sample.Values[k] * m1 * (1 - Math.Min(gamma, 0));
            fits[i] = double.IsNaN(gamma) ? GpFit.Undefined(Cause.ZeroDenominator) : new GpFit(gamma, scale, k);
        }
    }
}
