namespace Tailsim.Distributions.Families;

/// <summary>The exponential of a gamma variable, on x &gt; 1.</summary>
internal sealed class LogGamma(double shape, double rate) : Distribution
{
    private readonly Gamma log = new(shape, rate);

    public static Family Family { get; } =
        new("log-gamma", keys => new LogGamma(keys["shape"], keys["rate"]))
        {
            Summary = "The exponential of a gamma; γ = 1/rate, ρ = 0",
            Parameters = [Parameter.Shape("shape", "Shape of the logarithm"), Parameter.Positive("rate", "Rate of the logarithm, 1/γ")],
        };

    public override double ExtremeValueIndex => 1 / rate;

    public override double SecondOrderRho => shape == 1 ? double.NegativeInfinity : 0;

    public override double Survival(double x) => x <= 1 ? 1 : log.Survival(Math.Log(x));

    public override double Quantile(double exceedance) => Math.Exp(log.Quantile(exceedance));

    // Weighting a gamma density by exp(y) lowers its rate by 1.
    private protected override double MeanBeyond(double exceedance) =>
        Math.Pow(rate / (rate - 1), shape) * IncompleteFunctions.GammaAbove(shape, (rate - 1) * log.Quantile(exceedance)) / exceedance;
}
