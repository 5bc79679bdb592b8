namespace Tailsim.Distributions.Families;

/// <summary>Survival exp(−(x/scale)^shape) on x &gt; 0.</summary>
internal sealed class Weibull(double shape, double scale) : Distribution
{
    public static Family Family { get; } =
        new("weibull", keys => new Weibull(keys["shape"], keys["scale"]))
        {
            Summary = "Survival exp(−(x/scale)^shape); γ = 0, θ = 1/shape",
            Parameters = [Parameter.Positive("shape", "Shape, 1/θ"), Parameter.Positive("scale", "Scale", 1)],
        };

    public static Family Exponential { get; } =
        new("exponential", keys => new Weibull(1, 1 / keys["rate"]))
        {
            Summary = "Survival exp(−rate·x); γ = 0, θ = 1",
            Parameters = [Parameter.Positive("rate", "Rate", 1)],
        };

    public override double ExtremeValueIndex => 0;

    public override double SecondOrderRho => shape == 1 ? double.NegativeInfinity : 0;

    public override WeibullTail WeibullTail => new(1 / shape, Math.Pow(scale, -shape)) { Bias = WeibullBias.None };

    public override double Survival(double x) => x <= 0 ? 1 : Math.Exp(-Math.Pow(x / scale, shape));

    public override double Quantile(double exceedance) => scale * Math.Pow(-Math.Log(exceedance), 1 / shape);

    private protected override double ReciprocalHazard(double threshold) => scale / shape * Math.Pow(threshold / scale, 1 - shape);
}
