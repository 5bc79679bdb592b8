namespace Tailsim.Distributions.Families;

/// <summary>A normal distribution given that it lies in [lower, upper].</summary>
internal sealed class TruncatedNormal : Distribution
{
    private readonly double mean;
    private readonly double lower;
    private readonly double upper;
    private readonly double signedSd;
    private readonly double beyondUpper;
    private readonly double signedMass;

    private TruncatedNormal(double mean, double sd, double lower, double upper)
    {
        if (lower >= upper)
        {
            throw new ArgumentException("lower must be less than upper");
        }

        this.mean = mean;
        this.lower = lower;
        this.upper = upper;

        // An interval left of the mean is mirrored, so that its probabilities are small numbers, not ones near 1.
        signedSd = upper < mean ? -sd : sd;
        beyondUpper = Beyond(upper);
        signedMass = Beyond(lower) - beyondUpper;
        if (Math.Abs(signedMass) < 1e-290)
        {
            throw new ArgumentException("the normal has no mass between lower and upper; move them nearer the mean");
        }

        if (Math.Abs(signedMass) < 1e-5 * beyondUpper)
        {
            throw new ArgumentException(
                "sd is so large compared with upper − lower that digits would be lost; use the uniform family, which this then equals"
            );
        }
    }

    public static Family Family { get; } =
        new("truncated-normal", keys => new TruncatedNormal(keys["mean"], keys["sd"], keys["lower"], keys["upper"]))
        {
            Summary = "A normal restricted to [lower, upper]; γ = −1",
            Parameters =
            [
                new("mean", "The parent normal's mean"),
                Parameter.Positive("sd", "The parent normal's standard deviation"),
                new("lower", "Lower endpoint"),
                new("upper", "Upper endpoint"),
            ],
        };

    public override double ExtremeValueIndex => -1;

    public override double SecondOrderRho => upper == mean ? -2 : -1;

    public override double Survival(double x) => Math.Clamp((Beyond(x) - beyondUpper) / signedMass, 0, 1);

    public override double Quantile(double exceedance) =>
        exceedance switch
        {
            0 => upper,
            1 => lower,
            _ => Math.Clamp(mean + signedSd * Normal.Standard.Quantile(beyondUpper + exceedance * signedMass), lower, upper),
        };

    private double Beyond(double x) => Normal.Standard.Survival((x - mean) / signedSd);
}
