namespace Tailsim.Distributions.Families;

/// <summary>Survival 1/(1 + x^α) on x &gt; 0: the Burr distribution of outer exponent 1.</summary>
internal static class LogLogistic
{
    public static Family Family { get; } =
        new("log-logistic", keys => new Burr(1, keys["alpha"]))
        {
            Summary = "Survival 1/(1 + x^alpha); γ = 1/alpha, ρ = −1",
            Parameters = [Parameter.Positive("alpha", "Tail index, 1/γ")],
        };
}
