using MathNet.Numerics;

namespace Tailsim.Distributions.Families;

/// <summary>The Gaussian distribution.</summary>
internal sealed class Normal(double mean, double sd) : Distribution
{
    public static Family Family { get; } =
        new("normal", keys => new Normal(keys["mean"], keys["sd"]))
        {
            Summary = "Gaussian; γ = 0, θ = 1/2",
            Parameters = [new("mean", "Mean") { Default = 0 }, Parameter.Positive("sd", "Standard deviation", 1)],
        };

    public static Normal Standard { get; } = new(0, 1);

    public override double ExtremeValueIndex => 0;

    public override double SecondOrderRho => 0;

    // The quantile is mean + sd·√(2x − log x + …), so a mean other than 0 outweighs the log(x)/(4x) of Diebolt et al.
    public override WeibullTail WeibullTail =>
        new(0.5, 0.5 / (sd * sd)) { Bias = mean == 0 ? WeibullBias.LogOverX(0.25) : WeibullBias.Power(-mean / (sd * Math.Sqrt(8)), -0.5) };

    public override double Survival(double x) => 0.5 * SpecialFunctions.Erfc((x - mean) / (sd * Constants.Sqrt2));

    public override double Quantile(double exceedance) => mean + sd * Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * exceedance);
}
