using MathNet.Numerics;
using Tailsim.Numerics;

namespace Tailsim.Distributions.Families;

/// <summary>Density proportional to x^(shape − 1)·exp(−rate·x) on x &gt; 0.</summary>
internal sealed class Gamma(double shape, double rate) : Distribution
{
    // Math.NET rounds the distribution function to 0 for tiny x, where two terms of its series are exact.
    private const double SeriesBelow = 1e-8;

    public static Family Family { get; } =
        new("gamma", keys => new Gamma(keys["shape"], keys["rate"]))
        {
            Summary = "Gamma; γ = 0, θ = 1",
            Parameters = [Parameter.Shape("shape", "Shape"), Parameter.Positive("rate", "Rate", 1)],
        };

    public override double ExtremeValueIndex => 0;

    public override double SecondOrderRho => shape == 1 ? double.NegativeInfinity : 0;

    public override WeibullTail WeibullTail => new(1, rate) { Bias = WeibullBias.LogOverX(1 - shape) };

    public override double Survival(double x) => x <= 0 ? 1 : Upper(rate * x);

    // Math.NET's InvCDF is wrong in the far tails.
    public override double Quantile(double exceedance) =>
        exceedance switch
        {
            0 => double.PositiveInfinity,
            1 => 0,
            <= 0.5 => Math.Exp(Root.OfDecreasing(logX => Math.Log(Upper(Math.Exp(logX)) / exceedance), Math.Log(shape))) / rate,
            _ => Math.Exp(Root.OfDecreasing(logX => Math.Log((1 - exceedance) / Lower(Math.Exp(logX))), Math.Log(shape))) / rate,
        };

    private double Upper(double x) =>
        x < SeriesBelow ? 1 - Lower(x)
        : double.IsInfinity(x) ? 0
        : SpecialFunctions.GammaUpperRegularized(shape, x);

    private double Lower(double x) =>
        x < SeriesBelow
            ? Math.Exp(shape * Math.Log(x) - SpecialFunctions.GammaLn(shape + 1)) * (1 - shape * x / (shape + 1))
            : SpecialFunctions.GammaLowerRegularized(shape, x);
}
