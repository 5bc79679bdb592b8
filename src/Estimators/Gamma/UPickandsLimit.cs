using MathNet.Numerics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Gamma;

/// <summary>
/// The Gaussian limit of <see cref="UPickands"/>: equations (2.16) and (3.7) of Oorschot, Segers and Zhou (2022), with their
/// expectations reduced to single integrals (docs/methods.md). Below, Y is standard Pareto and h(y) = (y^γ − 1)/γ.
/// </summary>
internal static class UPickandsLimit
{
    // On the log scale every integrand is smooth and decays at both ends, so the trapezoidal rule gives nine digits.
    private const double Step = 0.4;
    private const int Lowest = -70;
    private const int Highest = 10;
    private const int Reach = Highest - Lowest;

    private static readonly double[] Points = [.. Enumerable.Range(Lowest, Reach + 1).Select(node => Math.Exp(node * Step))];
    private static readonly double[] ExponentialWeights = [.. Points.Select(point => Step * point * Math.Exp(-point))];

    // Element Reach + i belongs to y = 1 + exp(i·Step).
    private static readonly double[] LogYs = [.. Enumerable.Range(-Reach, 2 * Reach + 1).Select(node => Elementary.Log1pExp(node * Step))];
    private static readonly double[] ParetoWeights = [.. LogYs.Select(logY => Step * Elementary.Expm1(logY) * Math.Exp(-2 * logY))];

    /// <summary>σ²(γ), the limit of (n/m) × variance: ∫g(x)²dx, with g(x) = ∫_x^∞ e^−t·(2 − t)·(log h(t/x) − E log h(Y) + γ)dt.</summary>
    public static double Variance(double gamma)
    {
        Span<double> logH = stackalloc double[LogYs.Length];
        for (int i = 0; i < logH.Length; i++)
        {
            logH[i] = LogH(LogYs[i], gamma);
        }

        double centre = Elementary.Dot(ParetoWeights, logH) - gamma;
        double variance = 0;
        for (int i = 0; i < Points.Length; i++)
        {
            double x = Points[i];
            double influence = 0;
            for (int j = 0; j < Points.Length; j++)
            {
                // At t = x + Points[j].
                influence += ExponentialWeights[j] * (2 - x - Points[j]) * (logH[Reach + j - i] - centre);
            }

            variance += Step * x * Math.Exp(-2 * x) * influence * influence;
        }

        return variance;
    }

    /// <summary>B(γ, ρ), the limit of bias/A(m): Γ(2 − ρ)·E[h_(γ+ρ)(Y)/h_γ(Y)]. NaN for a positive ρ.</summary>
    public static double Bias(double gamma, double rho)
    {
        if (rho is not (<= 0 and > double.NegativeInfinity))
        {
            return double.NaN;
        }

        double meanRatio = 0;
        for (int i = 0; i < LogYs.Length; i++)
        {
            meanRatio += ParetoWeights[i] * Math.Exp(LogH(LogYs[i], gamma + rho) - LogH(LogYs[i], gamma));
        }

        return SpecialFunctions.Gamma(2 - rho) * meanRatio;
    }

    // Written so that no power overflows.
    private static double LogH(double logY, double gamma) =>
        Math.Max(gamma, 0) * logY + Math.Log(Elementary.BoxCox(logY, -Math.Abs(gamma)));
}
