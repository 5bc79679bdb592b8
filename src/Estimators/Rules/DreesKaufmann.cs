using Tailsim.Distributions.Draws;
using Tailsim.Estimators.SecondOrder;

namespace Tailsim.Estimators.Rules;

/// <summary>
/// With W(k) the max over 2 ≤ i ≤ k of √i·|H_i − H_k|, and K(r) the least k with W(k) > r:
/// k = (1 − 2ρ)^(1/ρ)·(−2ρg²)^(1/(1 − 2ρ))·(K(r^0.7)/K(r)^0.7)^(1/0.3), where g is H at ⌊2√n⌋ and r = 2.5·g·n^(1/4),
/// lowered until K(r) exists. A null rho is estimated from W.
/// </summary>
internal sealed class DreesKaufmann(double? givenRho) : Rule
{
    private const double Xi = 0.7;
    private const double Lambda = 0.6;

    public static RuleDefinition Definition { get; } =
        new("drees-kaufmann", keys => new DreesKaufmann(keys.Find("rho")))
        {
            Summary = "From where Hill's path first deviates further than chance allows",
            Sources = ["Drees and Kaufmann (1998)"],
            Parameters = [SecondOrderKeys.RhoKey(byDefault: -1)],
            MinSample = 5,
        };

    public override double Choose(RankedSample sample, int n, RandomStream draws)
    {
        ReadOnlySpan<double> sums = sample.LogExcessSums([n - 1]);
        int pilot = (int)(2 * Math.Sqrt(n));

        // On a flat path no r is low enough.
        if (pilot > n - 1 || FirstDeviation(sums, 0) is null)
        {
            return Failed;
        }

        double g = sums[pilot] / pilot;
        double r = 2.5 * g * Math.Pow(n, 0.25);
        int? deviation = FirstDeviation(sums, r);
        while (deviation is null)
        {
            r *= 0.9;
            deviation = FirstDeviation(sums, r);
        }

        if (FirstDeviation(sums, Math.Pow(r, Xi)) is not { } second)
        {
            return Failed;
        }

        double rho = givenRho ?? EstimateRho(sums, second);
        if (rho is not < 0)
        {
            return Failed;
        }

        double constant = Math.Pow(1 - 2 * rho, 1 / rho) * Math.Pow(-2 * rho * g * g, 1 / (1 - 2 * rho));
        return constant * Math.Pow(second / Math.Pow(deviation.Value, Xi), 1 / (1 - Xi));
    }

    private static double EstimateRho(ReadOnlySpan<double> sums, int k) =>
        k < 5 ? double.NaN : 0.5 - Math.Log(W(sums, (int)(Lambda * k)) / W(sums, k)) / Math.Log(Lambda);

    private static double W(ReadOnlySpan<double> sums, int k)
    {
        double largest = 0;
        for (int i = 2; i <= k; i++)
        {
            largest = Math.Max(largest, Math.Sqrt(i) * Math.Abs(sums[i] / i - sums[k] / k));
        }

        return largest;
    }

    /// <summary>K(r), in one pass: W(k) > r just when H_k lies outside one of the earlier bands H_i ± r/√i.</summary>
    private static int? FirstDeviation(ReadOnlySpan<double> sums, double r)
    {
        double floor = double.NegativeInfinity;
        double ceiling = double.PositiveInfinity;
        for (int k = 2; k < sums.Length; k++)
        {
            double hill = sums[k] / k;
            if (hill < floor || hill > ceiling)
            {
                return k;
            }

            double reach = r / Math.Sqrt(k);
            floor = Math.Max(floor, hill - reach);
            ceiling = Math.Min(ceiling, hill + reach);
        }

        return null;
    }
}
