namespace Tailsim.Distributions.Families;

/// <summary>Survival exp(−rate·x) on x &gt; 0: the Weibull distribution of shape 1.</summary>
internal static class Exponential
{
    public static Family Family { get; } =
        new("exponential", keys => new Weibull(1, 1 / keys["rate"]))
        {
            Summary = "Survival exp(−rate·x); γ = 0, θ = 1",
            Parameters = [Parameter.Positive("rate", "Rate", 1)],
        };
}
