using Tailsim.Numerics;

namespace Tailsim.Distributions.Families;

/// <summary>Density proportional to x^(a − 1)·(1 − x)^(b − 1) on (0, 1).</summary>
internal sealed class Beta(double a, double b) : Distribution
{
    public static Family Family { get; } =
        new("beta", keys => new Beta(keys["a"], keys["b"]))
        {
            Summary = "Beta on (0, 1); γ = −1/b",
            Parameters = [Parameter.Shape("a", "Shape at 0"), Parameter.Shape("b", "Shape at 1")],
        };

    public override double ExtremeValueIndex => -1 / b;

    public override double SecondOrderRho => a == 1 ? double.NegativeInfinity : -1 / b;

    public override double Survival(double x) =>
        x switch
        {
            <= 0 => 1,
            >= 1 => 0,
            _ => Upper(x, 1 - x),
        };

    // Solved for the logit, which resolves both ends; Math.NET's InvCDF does not.
    public override double Quantile(double exceedance) =>
        exceedance is 0 or 1
            ? 1 - exceedance
            : Logistic(Root.OfDecreasing(logit => Math.Log(Upper(Logistic(logit), Logistic(-logit)) / exceedance), Math.Log(a / b)));

    private static double Logistic(double logit) => logit > 0 ? 1 - Logistic(-logit) : 1 / (1 + Math.Exp(-logit));

    private double Upper(double x, double complement) => IncompleteFunctions.BetaAbove(a, b, x, complement);
}
