namespace Tailsim.Distributions.Families;

/// <summary>The exponential of a normal variable.</summary>
internal sealed class LogNormal(Normal log) : Distribution
{
    public static Family Family { get; } =
        new("lognormal", keys => new LogNormal(new Normal(keys["meanlog"], keys["sdlog"])))
        {
            Summary = "The exponential of a normal; γ = 0, and no θ",
            Parameters =
            [
                new("meanlog", "Mean of the logarithm") { Default = 0 },
                Parameter.Positive("sdlog", "Standard deviation of the logarithm", 1),
            ],
        };

    public override double ExtremeValueIndex => 0;

    public override double SecondOrderRho => 0;

    public override double Survival(double x) => x <= 0 ? 1 : log.Survival(Math.Log(x));

    public override double Quantile(double exceedance) => Math.Exp(log.Quantile(exceedance));
}
