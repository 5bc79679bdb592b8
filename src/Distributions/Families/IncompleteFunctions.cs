using MathNet.Numerics;
using Tailsim.Numerics;

namespace Tailsim.Distributions.Families;

/// <summary>The regularised incomplete gamma and beta functions, accurate in both tails.</summary>
internal static class IncompleteFunctions
{
    // Math.NET rounds the lower gamma function to 0 for tiny x, where two terms of its series are exact.
    private const double SeriesBelow = 1e-8;

    public static double GammaAbove(double shape, double x) =>
        x switch
        {
            < SeriesBelow => 1 - GammaBelow(shape, x),
            double.PositiveInfinity => 0,
            _ => SpecialFunctions.GammaUpperRegularized(shape, x),
        };

    public static double GammaBelow(double shape, double x) =>
        x switch
        {
            < SeriesBelow => Math.Exp(shape * Math.Log(x) - SpecialFunctions.GammaLn(shape + 1)) * (1 - shape * x / (shape + 1)),
            double.PositiveInfinity => 1,
            _ => SpecialFunctions.GammaLowerRegularized(shape, x),
        };

    /// <summary>The mass of Beta(a, b) above x. The caller passes 1 − x as the complement, since subtracting would lose digits.</summary>
    public static double BetaAbove(double a, double b, double x, double complement) =>
        x < (a + 1) / (a + b + 2) ? 1 - SpecialFunctions.BetaRegularized(a, b, x) : SpecialFunctions.BetaRegularized(b, a, complement);

    /// <summary>The quantile of a positive variable, solved in its smaller tail. Math.NET's InvCDF is wrong in the far tails.</summary>
    public static double Invert(Func<double, double> above, Func<double, double> below, double exceedance, double guess) =>
        exceedance switch
        {
            0 => double.PositiveInfinity,
            1 => 0,
            <= 0.5 => Math.Exp(Root.OfDecreasing(logX => Math.Log(above(Math.Exp(logX)) / exceedance), Math.Log(guess))),
            _ => Math.Exp(Root.OfDecreasing(logX => Math.Log((1 - exceedance) / below(Math.Exp(logX))), Math.Log(guess))),
        };
}
