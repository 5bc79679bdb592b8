namespace Tailsim.Distributions.Families;

/// <summary>Survival x^(−α) on x &gt; 1.</summary>
internal sealed class Pareto(double alpha) : Distribution
{
    public static Family Family { get; } =
        new("pareto", keys => new Pareto(keys["alpha"]))
        {
            Summary = "Survival x^(−alpha); γ = 1/alpha",
            Parameters = [Parameter.Positive("alpha", "Tail index, 1/γ")],
        };

    public override double ExtremeValueIndex => 1 / alpha;

    public override double SecondOrderRho => double.NegativeInfinity;

    public override double Survival(double x) => x <= 1 ? 1 : Math.Pow(x, -alpha);

    public override double Quantile(double exceedance) => Math.Pow(exceedance, -1 / alpha);

    private protected override double MeanBeyond(double exceedance) => Quantile(exceedance) * alpha / (alpha - 1);

    private protected override double ReciprocalHazard(double threshold) => threshold / alpha;
}
