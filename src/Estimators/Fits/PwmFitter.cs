using Tailsim.Estimators.Gamma;
using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Fits;

/// <summary>
/// Probability-weighted moments of the c positive excesses y₁ ≥ … ≥ y_c (Hosking and Wallis 1987). With a₀ the mean of y_i and a₁ that
/// of w_i·y_i, γ̂ = 2 − a₀/(a₀ − 2a₁) and σ̂ = 2a₀a₁/(a₀ − 2a₁). The weight w_i is (i − 0.65)/c, or if unbiased (i − 1)/(c − 1).
/// </summary>
internal sealed class PwmFitter(bool isUnbiased) : OnePassFitter(isUnbiased ? UnbiasedFits : PlottingFits)
{
    // A denominator below this share of a₀ is rounding noise, as when all excesses are equal.
    private const double Noise = 1e-12;

    private static readonly SharedTable<(int, double), GpFit> PlottingFits = new();
    private static readonly SharedTable<(int, double), GpFit> UnbiasedFits = new();

    public static Parameter Weights { get; } =
        Parameter.OneOf("weights", "The weights of the moments: (i − 0.65)/c, or (i − 1)/(c − 1)", "plotting", "unbiased");

    public static PwmFitter From(Arguments keys) => new(isUnbiased: keys.Word(Weights.Name) == "unbiased");

    public override FitCovariance Covariance(double gamma)
    {
        if (gamma >= 0.5)
        {
            return FitCovariance.None;
        }

        double g = gamma;
        var numerators = new FitCovariance(
            Gamma: (1 - g) * (2 - g) * (2 - g) * (1 - g + 2 * g * g),
            GammaWithLogScale: -(2 - g) * (2 - 6 * g + 7 * g * g - 2 * g * g * g),
            LogScale: 7 - 18 * g + 11 * g * g - 2 * g * g * g
        );
        return numerators * (1 / ((1 - 2 * g) * (3 - 2 * g)));
    }

    protected override void Pass(RankedSample sample, ReadOnlySpan<int> grid, Span<GpFit> fits)
    {
        var sums = new ExcessSums();
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            sums.LowerTo(sample.Values, k);
            fits[i] = sums.Count >= 3 ? Solve(sums) : GpFit.Undefined(k < 3 ? Cause.TooFewValues : Cause.TiedValues);
        }
    }

    private GpFit Solve(ExcessSums sums)
    {
        double c = sums.Count;
        double a0 = sums.Plain / c;
        double a1 = isUnbiased ? sums.Ranked / (c * (c - 1)) : (sums.Ranked + 0.35 * sums.Plain) / (c * c);
        double denominator = a0 - 2 * a1;
        if (!double.IsFinite(denominator))
        {
            return GpFit.Undefined(Cause.NotFinite);
        }

        if (denominator <= Noise * a0)
        {
            return GpFit.Undefined(Cause.ZeroDenominator);
        }

        double ratio = a0 / denominator;
        return new GpFit(2 - ratio, 2 * a1 * ratio, sums.Count);
    }
}
