using Tailsim.Numerics;

namespace Tailsim.Distributions.Families;

/// <summary>Survival (1 + x^η)^(−λ) on x &gt; 0.</summary>
internal sealed class Burr(double lambda, double eta) : Distribution
{
    public static Family Family { get; } =
        new("burr", FromEitherPair)
        {
            Summary = "Survival (1 + x^eta)^(−lambda); γ = 1/(lambda·eta), ρ = −1/lambda. Give lambda and eta, or gamma and rho",
            Parameters =
            [
                new("lambda", "Outer exponent") { Above = 0, IsAlternative = true },
                new("eta", "Inner exponent") { Above = 0, IsAlternative = true },
                new("gamma", "The extreme value index") { Above = 0, IsAlternative = true },
                new("rho", "The second-order parameter") { Below = 0, IsAlternative = true },
            ],
        };

    public static Family LogLogistic { get; } =
        new("log-logistic", keys => new Burr(1, keys["alpha"]))
        {
            Summary = "Survival 1/(1 + x^alpha); γ = 1/alpha, ρ = −1",
            Parameters = [Parameter.Positive("alpha", "Tail index, 1/γ")],
        };

    public override double ExtremeValueIndex => 1 / (lambda * eta);

    public override double SecondOrderRho => -1 / lambda;

    public override double Survival(double x) => x <= 0 ? 1 : Math.Exp(-lambda * Elementary.Log1pExp(eta * Math.Log(x)));

    public override double Quantile(double exceedance) => Math.Exp(Elementary.LogExpm1(-Math.Log(exceedance) / lambda) / eta);

    private static Burr FromEitherPair(Arguments keys) =>
        (keys.Find("lambda"), keys.Find("eta"), keys.Find("gamma"), keys.Find("rho")) switch
        {
            ({ } lambda, { } eta, null, null) => new Burr(lambda, eta),
            (null, null, { } gamma, { } rho) => new Burr(-1 / rho, -rho / gamma),
            _ => throw new ArgumentException("give either lambda and eta, or gamma and rho"),
        };
}
