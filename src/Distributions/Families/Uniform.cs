namespace Tailsim.Distributions.Families;

/// <summary>Constant density on (lower, upper).</summary>
internal sealed class Uniform(double lower, double upper) : Distribution
{
    public static Family Family { get; } =
        new("uniform", keys =>
            keys["lower"] < keys["upper"]
                ? new Uniform(keys["lower"], keys["upper"])
                : throw new ArgumentException("lower must be less than upper")
        )
        {
            Summary = "Uniform; γ = −1",
            Parameters = [new("lower", "Lower endpoint") { Default = 0 }, new("upper", "Upper endpoint") { Default = 1 }],
        };

    public override double ExtremeValueIndex => -1;

    public override double SecondOrderRho => double.NegativeInfinity;

    public override double Survival(double x) => Math.Clamp((upper - x) / (upper - lower), 0, 1);

    public override double Quantile(double exceedance) => upper - exceedance * (upper - lower);

    private protected override double MeanBeyond(double exceedance) => Quantile(exceedance / 2);

    private protected override double ReciprocalHazard(double threshold) => upper - threshold;
}
