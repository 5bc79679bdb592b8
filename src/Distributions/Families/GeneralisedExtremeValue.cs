using Tailsim.Numerics;

namespace Tailsim.Distributions.Families;

/// <summary>Distribution function exp(−(1 + shape·y)^(−1/shape)) with y = (x − location)/scale; Gumbel at shape 0.</summary>
internal sealed class GeneralisedExtremeValue(double shape, double location, double scale) : Distribution
{
    public static Family Family { get; } =
        new("gev", keys => new GeneralisedExtremeValue(keys["shape"], keys["location"], keys["scale"]))
        {
            Summary = "Generalised extreme value, distribution function exp(−(1 + shape·x)^(−1/shape)); γ = shape",
            Parameters =
            [
                new("shape", "The extreme value index"),
                new("location", "Location") { Default = 0 },
                Parameter.Positive("scale", "Scale", 1),
            ],
        };

    public override double ExtremeValueIndex => shape;

    // Q(p) = location − scale/shape + (scale/shape)·p^(−shape)·(1 − shape·p/2 + …). At shape 1 the two corrections can cancel.
    public override double SecondOrderRho =>
        shape switch
        {
            > 0 and < 1 when location != scale / shape => -shape,
            1 when location == 1.5 * scale => -2,
            _ => -1,
        };

    public override WeibullTail? WeibullTail => shape == 0 ? new(1, 1 / scale) { Bias = WeibullBias.Power(-location / scale, -1) } : null;

    public override double Survival(double x)
    {
        double y = (x - location) / scale;
        double gumbel = shape == 0 ? y : Elementary.Log1p(Math.Max(-1, shape * y)) / shape;
        return -Elementary.Expm1(-Math.Exp(-gumbel));
    }

    public override double Quantile(double exceedance) =>
        location + scale * Elementary.BoxCox(-Math.Log(-Elementary.Log1p(-exceedance)), shape);
}
