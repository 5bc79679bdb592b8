namespace Tailsim.Distributions.Families;

/// <summary>Density proportional to x^(−shape − 1)·exp(−scale/x) on x &gt; 0.</summary>
internal sealed class InverseGamma(double shape, double scale) : Distribution
{
    public static Family Family { get; } =
        new("inverse-gamma", keys => new InverseGamma(keys["shape"], keys["scale"]))
        {
            Summary = "scale over a gamma of rate 1; γ = 1/shape, ρ = −1/shape",
            Parameters = [Parameter.Shape("shape", "Shape, 1/γ"), Parameter.Positive("scale", "Scale", 1)],
        };

    public override double ExtremeValueIndex => 1 / shape;

    public override double SecondOrderRho => -1 / shape;

    public override double Survival(double x) => x <= 0 ? 1 : Above(x / scale);

    public override double Quantile(double exceedance) => scale * IncompleteFunctions.Invert(Above, Below, exceedance, guess: 1 / shape);

    private double Above(double y) => IncompleteFunctions.GammaBelow(shape, 1 / y);

    private double Below(double y) => IncompleteFunctions.GammaAbove(shape, 1 / y);
}
