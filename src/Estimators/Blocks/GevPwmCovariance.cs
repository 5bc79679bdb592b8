using MathNet.Numerics;
using Tailsim.Estimators.Fits;

namespace Tailsim.Estimators.Blocks;

/// <summary>
/// The asymptotic covariance of gev-pwm, for γ &lt; ½ and not 0: that of b₀, b₁ and b₂, carried to the parameters by the delta
/// method (Hosking, Wallis and Wood 1985, whose k is −γ).
/// </summary>
internal static class GevPwmCovariance
{
    public static FitCovariance At(double gamma)
    {
        // How each moment moves the parameters: the columns of the inverse Jacobian.
        FitVector first = MomentGradient(0, gamma);
        FitVector second = MomentGradient(1, gamma);
        FitVector third = MomentGradient(2, gamma);
        double inverse = 1 / first.Dot(second.Cross(third));
        ReadOnlySpan<FitVector> effects = [second.Cross(third) * inverse, third.Cross(first) * inverse, first.Cross(second) * inverse];

        double doubled = SpecialFunctions.Gamma(1 - 2 * gamma);
        double squared = Math.Pow(SpecialFunctions.Gamma(1 - gamma), 2);
        FitCovariance sum = default;
        for (int r = 0; r < 3; r++)
        {
            for (int s = r; s < 3; s++)
            {
                (double ofDoubled, double ofSquared) = MomentTerms(r, s, gamma);
                double covariance = (ofDoubled * doubled + ofSquared * squared) / (2 * gamma * gamma);
                sum += SymmetricProduct(effects[r], effects[s]) * (r == s ? covariance / 2 : covariance);
            }
        }

        return sum;
    }

    /// <summary>The gradient of β_r = (μ + σ((r + 1)^γ·Γ(1 − γ) − 1)/γ)/(r + 1), at σ = 1.</summary>
    private static FitVector MomentGradient(int r, double gamma)
    {
        double power = Math.Pow(r + 1, gamma) * SpecialFunctions.Gamma(1 - gamma);
        double mean = (power - 1) / gamma;
        double slope = (power * (Math.Log(r + 1) - SpecialFunctions.DiGamma(1 - gamma)) - mean) / gamma;
        return new FitVector(Gamma: slope, LogScale: mean, Position: 1) * (1.0 / (r + 1));
    }

    /// <summary>The factors of Γ(1 − 2γ) and of Γ(1 − γ)² in 2γ²·cov(b_r, b_s), for r ≤ s.</summary>
    private static (double OfDoubled, double OfSquared) MomentTerms(int r, int s, double gamma)
    {
        double own = Math.Pow(r + 1, gamma);
        double next = Math.Pow(s + 1, gamma);
        double leading = next * next * G(r / (s + 1.0), gamma);
        if (s == r)
        {
            return (2 * leading, -2 * own * own);
        }

        if (s == r + 1)
        {
            return (leading, own * (own - 2 * next));
        }

        double last = Math.Pow(s, gamma);
        return (leading - last * last * G((r + 1.0) / s, gamma), 2 * own * (last - next));
    }

    /// <summary>₂F₁(−γ, −2γ; 1 − γ; −x), by the series in x/(1 + x) that Pfaff's transformation gives.</summary>
    private static double G(double x, double gamma)
    {
        double sum = 0;
        double term = 1;
        for (int j = 0; Math.Abs(term) > 1e-17; j++)
        {
            sum += term;
            term *= (j - gamma) * (j + 1 + gamma) / ((j + 1 - gamma) * (j + 1)) * (x / (1 + x));
        }

        return Math.Pow(1 + x, gamma) * sum;
    }

    /// <summary>ab′ + ba′.</summary>
    private static FitCovariance SymmetricProduct(FitVector a, FitVector b) =>
        new(2 * a.Gamma * b.Gamma, a.Gamma * b.LogScale + a.LogScale * b.Gamma, 2 * a.LogScale * b.LogScale)
        {
            Position = 2 * a.Position * b.Position,
            GammaWithPosition = a.Gamma * b.Position + a.Position * b.Gamma,
            LogScaleWithPosition = a.LogScale * b.Position + a.Position * b.LogScale,
        };
}
