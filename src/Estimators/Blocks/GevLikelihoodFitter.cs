using MathNet.Numerics;
using Tailsim.Estimators.Fits;
using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Blocks;

/// <summary>
/// Maximum likelihood (Prescott and Walden 1980; Dombry 2015). The likelihood is unbounded for γ &lt; −1 and for very large γ, so the
/// fit is the highest of its local maxima with γ &gt; −1 and the boundary fit γ = −1, σ = x_b − x̄, μ = x̄.
/// There is none if the Gumbel fit is higher still.
/// </summary>
internal sealed class GevLikelihoodFitter() : GevFitter(Fits)
{
    // A maximum at γ = 0 is the Gumbel fit, and must not lose to it by rounding.
    private const double Rounding = 1e-9;

    private static readonly SharedTable<int, GevFit> Fits = new();

    private readonly GevPeaks peaks = new();

    public static double Mean(ReadOnlySpan<double> y)
    {
        double mean = 0;
        foreach (double value in y)
        {
            mean += value / y.Length;
        }

        return mean;
    }

    protected override GevFit FitScaled(ReadOnlySpan<double> y)
    {
        double mean = Mean(y);
        var best = new GevFit(Gamma: -1, Scale: 1 - mean, Location: mean) { IsAtBound = true };
        double highest = -Math.Log(best.Scale) - 1;
        foreach (GevProfile.Point peak in peaks.Find(y, mean))
        {
            if (peak.Gamma > -1 && peak.LogLikelihood > highest)
            {
                best = new GevFit(peak.Gamma, peak.Scale, peak.Location);
                highest = peak.LogLikelihood;
            }
        }

        return peaks.GumbelLogLikelihood() > highest + Rounding ? GevFit.Undefined(Cause.NoSolution) : best;
    }

    /// <summary>The inverse of Prescott and Walden's information, for γ &gt; −½. Eliminating μ first keeps the digits at large γ.</summary>
    protected override FitCovariance CovarianceAwayFromZero(double gamma)
    {
        if (gamma <= -0.5)
        {
            return FitCovariance.None;
        }

        double p = (1 + gamma) * (1 + gamma) * SpecialFunctions.Gamma(1 + 2 * gamma);
        double g = SpecialFunctions.Gamma(2 + gamma);
        double q = g * (SpecialFunctions.DiGamma(1 + gamma) + (1 + gamma) / gamma);
        double a = 1 - Constants.EulerMascheroni + 1 / gamma;

        // γ² times the information on γ and log σ that is left when μ is unknown.
        double onGamma = Math.PI * Math.PI / 6 + a * a - q * q / p;
        double onBoth = g * q / p - a;
        double onLogScale = 1 - g * g / p;
        double determinant = onGamma * onLogScale - onBoth * onBoth;
        FitCovariance shapeAndScale = new FitCovariance(onLogScale, -onBoth, onGamma) * (gamma * gamma / determinant);

        // How the best μ/σ moves with γ and log σ.
        var slopes = new FitVector(Gamma: (q / p - 1 / gamma) / gamma, LogScale: (1 - g / p) / gamma, Position: 0);
        FitVector withPosition = shapeAndScale.Times(slopes);
        return shapeAndScale with
        {
            Position = 1 / p + slopes.Dot(withPosition),
            GammaWithPosition = withPosition.Gamma,
            LogScaleWithPosition = withPosition.LogScale,
        };
    }
}
