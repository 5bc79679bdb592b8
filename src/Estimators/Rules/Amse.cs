using Tailsim.Distributions.Draws;
using Tailsim.Estimators.SecondOrder;

namespace Tailsim.Estimators.Rules;

/// <summary>k = ((1 − ρ̂)²·n^(−2ρ̂)/(−2ρ̂β̂²))^(1/(1 − 2ρ̂)), where Hill's asymptotic mean squared error is least.</summary>
internal sealed class Amse(SecondOrderKeys keys) : Rule
{
    private readonly SecondOrderFitter fitter = new(keys);

    public static RuleDefinition Definition { get; } =
        new("amse", keys => new Amse(SecondOrderKeys.From(keys)))
        {
            Summary = "The least asymptotic MSE, with ρ and β estimated",
            Sources = ["Hall (1982)", "Caeiro and Gomes (2016)"],
            Parameters = SecondOrderKeys.Parameters,
            MinSample = 3,
            Nanoseconds = (_, n) => 45.0 * n,
        };

    public override double Choose(RankedSample sample, int n, RandomStream draws)
    {
        (double rho, double beta, _) = fitter.Fit(sample);
        if (double.IsNaN(beta))
        {
            return Failed;
        }

        // n is raised on its own, since n^(−2ρ̂) overflows at a very low ρ̂.
        double exponent = 1 / (1 - 2 * rho);
        return Math.Pow((1 - rho) * (1 - rho) / (-2 * rho * beta * beta), exponent) * Math.Pow(n, -2 * rho * exponent);
    }
}
