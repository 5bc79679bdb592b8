using Tailsim.Numerics;

namespace Tailsim.Distributions.Families;

/// <summary>Survival (1 + (endpoint − x)^(−τ)/β)^(−λ) on x &lt; endpoint (Worms and Worms 2015).</summary>
internal sealed class ReverseBurr(double beta, double tau, double lambda, double endpoint) : Distribution
{
    public static Family Family { get; } =
        new("reverse-burr", keys => new ReverseBurr(keys["beta"], keys["tau"], keys["lambda"], keys["endpoint"]))
        {
            Summary = "Survival (1 + (endpoint − x)^(−tau)/beta)^(−lambda); γ = −1/(lambda·tau)",
            Parameters =
            [
                Parameter.Positive("beta", "Scale"),
                Parameter.Positive("tau", "Inner exponent"),
                Parameter.Positive("lambda", "Outer exponent"),
                new("endpoint", "Upper endpoint"),
            ],
        };

    public override double ExtremeValueIndex => -1 / (lambda * tau);

    public override double SecondOrderRho => -1 / lambda;

    public override double Survival(double x) =>
        x >= endpoint ? 0 : Math.Exp(-lambda * Elementary.Log1pExp(-tau * Math.Log(endpoint - x) - Math.Log(beta)));

    public override double Quantile(double exceedance) =>
        endpoint - Math.Exp(-(Math.Log(beta) + Elementary.LogExpm1(-Math.Log(exceedance) / lambda)) / tau);
}
