using MathNet.Numerics;
using Tailsim.Estimators.Fits;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Blocks;

/// <summary>
/// Probability-weighted moments (Hosking, Wallis and Wood 1985). With b₀, b₁ and b₂ the means of x_j, x_j(j − 1)/(b − 1) and
/// x_j(j − 1)(j − 2)/((b − 1)(b − 2)), γ̂ is the exact root of (3^γ − 1)/(2^γ − 1) = (3b₂ − b₀)/(2b₁ − b₀),
/// σ̂ = (2b₁ − b₀)·γ/(Γ(1 − γ)(2^γ − 1)) and μ̂ = b₀ − σ(Γ(1 − γ) − 1)/γ.
/// </summary>
internal sealed class GevPwmFitter() : GevFitter(Fits)
{
    private static readonly SharedTable<int, GevFit> Fits = new();
    private static readonly double LogOf3 = Math.Log(3);

    protected override GevFit FitScaled(ReadOnlySpan<double> y)
    {
        double b = y.Length;
        double b0 = 0;
        double b1 = 0;
        double b2 = 0;
        for (int j = 1; j <= y.Length; j++)
        {
            b0 += y[j - 1] / b;
            b1 += y[j - 1] * (j - 1) / (b * (b - 1));
            b2 += y[j - 1] * (j - 1) * (j - 2) / (b * (b - 1) * (b - 2));
        }

        // With all maxima but one tied, the ratio is 1 or 2, apart from rounding.
        double ratio = (3 * b2 - b0) / (2 * b1 - b0);
        if (y[1] == 1 || y[^2] == 0 || ratio <= 1 || ratio >= 2)
        {
            return GevFit.Undefined(Cause.NoSolution);
        }

        double gamma = Root.OfDecreasing(g => ratio - Elementary.BoxCox(LogOf3, g) / Elementary.BoxCox(Constants.Ln2, g), guess: 0);
        double scale = (2 * b1 - b0) / (SpecialFunctions.Gamma(1 - gamma) * Elementary.BoxCox(Constants.Ln2, gamma));
        return new GevFit(gamma, scale, b0 - scale * StandardMean(gamma));
    }

    protected override FitCovariance CovarianceAwayFromZero(double gamma) => gamma < 0.5 ? GevPwmCovariance.At(gamma) : FitCovariance.None;

    /// <summary>(Γ(1 − γ) − 1)/γ, by its series where the difference would cancel.</summary>
    private static double StandardMean(double gamma)
    {
        const double Euler = Constants.EulerMascheroni;
        return Math.Abs(gamma) < 1e-5
            ? Euler + gamma * (Euler * Euler / 2 + Math.PI * Math.PI / 12)
            : (SpecialFunctions.Gamma(1 - gamma) - 1) / gamma;
    }
}
