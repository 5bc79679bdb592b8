namespace Tailsim.Distributions.Families;

/// <summary>Density proportional to x^(shape − 1)·exp(−rate·x) on x &gt; 0.</summary>
internal sealed class Gamma(double shape, double rate) : Distribution
{
    public static Family Family { get; } =
        new("gamma", keys => new Gamma(keys["shape"], keys["rate"]))
        {
            Summary = "Gamma; γ = 0, θ = 1",
            Parameters = [Parameter.Shape("shape", "Shape"), Parameter.Positive("rate", "Rate", 1)],
        };

    public override double ExtremeValueIndex => 0;

    public override double SecondOrderRho => shape == 1 ? double.NegativeInfinity : 0;

    public override WeibullTail WeibullTail => new(1, rate) { Bias = WeibullBias.LogOverX(1 - shape) };

    public override double Survival(double x) => x <= 0 ? 1 : Above(rate * x);

    public override double Quantile(double exceedance) => IncompleteFunctions.Invert(Above, Below, exceedance, guess: shape) / rate;

    private double Above(double y) => IncompleteFunctions.GammaAbove(shape, y);

    private double Below(double y) => IncompleteFunctions.GammaBelow(shape, y);
}
