namespace Tailsim.Distributions.Families;

/// <summary>The F distribution: df1·X/df2 is the odds of a Beta(df1/2, df2/2) variable.</summary>
internal sealed class Fisher(double df1, double df2) : Distribution
{
    public static Family Family { get; } =
        new("fisher", keys => new Fisher(keys["df1"], keys["df2"]))
        {
            Summary = "Fisher's F; γ = 2/df2, ρ = −2/df2",
            Parameters =
            [
                Parameter.Shape("df1", "Degrees of freedom of the numerator"),
                Parameter.Shape("df2", "Degrees of freedom of the denominator"),
            ],
        };

    public override double ExtremeValueIndex => 2 / df2;

    public override double SecondOrderRho => -2 / df2;

    public override double Survival(double x) => x <= 0 ? 1 : Above(df1 / df2 * x);

    public override double Quantile(double exceedance) =>
        df2 / df1 * IncompleteFunctions.Invert(Above, Below, exceedance, guess: df1 / df2);

    private double Above(double odds) => IncompleteFunctions.BetaAbove(df1 / 2, df2 / 2, 1 / (1 + 1 / odds), 1 / (1 + odds));

    private double Below(double odds) => IncompleteFunctions.BetaAbove(df2 / 2, df1 / 2, 1 / (1 + odds), 1 / (1 + 1 / odds));
}
