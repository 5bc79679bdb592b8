namespace Tailsim.Distributions.Families;

/// <summary>The absolute value of Student's t.</summary>
internal sealed class HalfT(StudentT signed) : Distribution
{
    public static Family Family { get; } =
        new("half-t", keys => new HalfT(new StudentT(keys["df"])))
        {
            Summary = "The absolute value of Student's t; γ = 1/df, ρ = −2/df",
            Parameters = [Parameter.Shape("df", "Degrees of freedom")],
        };

    public override double ExtremeValueIndex => signed.ExtremeValueIndex;

    public override double SecondOrderRho => signed.SecondOrderRho;

    public override double Survival(double x) => x <= 0 ? 1 : 2 * signed.Survival(x);

    public override double Quantile(double exceedance) => signed.Quantile(exceedance / 2);
}
