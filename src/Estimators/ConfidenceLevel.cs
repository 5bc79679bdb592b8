using MathNet.Numerics.Distributions;
using Tailsim.Numerics;

namespace Tailsim.Estimators;

internal static class ConfidenceLevel
{
    public const double Usual = 0.95;

    /// <summary>The probability left out on each side. Rounded, so that 0.95 gives 0.025 to the last bit.</summary>
    public static double Tail(double level) => Math.Round((1 - level) / 2, 15);

    /// <summary>How many standard errors a Gaussian interval reaches to each side.</summary>
    public static double Z(double level) => level == Usual ? Elementary.Z95 : -Normal.InvCDF(0, 1, (1 - level) / 2);
}
