using Tailsim.Numerics;

namespace Tailsim.Distributions.Families;

/// <summary>Survival (1 + shape·y)^(−1/shape) with y = (x − location)/scale; exponential at shape 0.</summary>
internal sealed class GeneralisedPareto(double shape, double scale, double location) : Distribution
{
    public static Family Family { get; } =
        new("gp", keys => new GeneralisedPareto(keys["shape"], keys["scale"], keys["location"]))
        {
            Summary = "Generalised Pareto, survival (1 + shape·x)^(−1/shape); γ = shape",
            Parameters =
            [
                new("shape", "The extreme value index"),
                Parameter.Positive("scale", "Scale", 1),
                new("location", "Lower endpoint") { Default = 0 },
            ],
        };

    public override double ExtremeValueIndex => shape;

    public override double SecondOrderRho => shape > 0 && location != scale / shape ? -shape : double.NegativeInfinity;

    public override WeibullTail? WeibullTail => shape == 0 ? new(1, 1 / scale) { Bias = WeibullBias.Power(-location / scale, -1) } : null;

    public override double Survival(double x)
    {
        double y = Math.Max(0, (x - location) / scale);
        double hazard = shape == 0 ? y : Elementary.Log1p(Math.Max(-1, shape * y)) / shape;
        return Math.Exp(-hazard);
    }

    public override double Quantile(double exceedance) => location + scale * Elementary.BoxCox(-Math.Log(exceedance), shape);

    private protected override double MeanBeyond(double exceedance) =>
        Quantile(exceedance) + scale * Math.Pow(exceedance, -shape) / (1 - shape);

    private protected override double ReciprocalHazard(double threshold) => scale + shape * (threshold - location);
}
