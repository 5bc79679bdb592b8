using Tailsim.Numerics;

namespace Tailsim.Distributions.Families;

/// <summary>Distribution function exp(−x^(−α)) on x &gt; 0.</summary>
internal sealed class Frechet(double alpha) : Distribution
{
    public static Family Family { get; } =
        new("frechet", keys => new Frechet(keys["alpha"]))
        {
            Summary = "Distribution function exp(−x^(−alpha)); γ = 1/alpha",
            Parameters = [Parameter.Positive("alpha", "Tail index, 1/γ")],
        };

    public override double ExtremeValueIndex => 1 / alpha;

    public override double SecondOrderRho => -1;

    public override double Survival(double x) => x <= 0 ? 1 : -Elementary.Expm1(-Math.Pow(x, -alpha));

    public override double Quantile(double exceedance) => Math.Pow(Math.Abs(Elementary.Log1p(-exceedance)), -1 / alpha);
}
