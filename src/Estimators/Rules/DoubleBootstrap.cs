using Tailsim.Estimators.SecondOrder;

namespace Tailsim.Estimators.Rules;

/// <summary>
/// k = ⌊(1 − 2^ρ̂)^(2/(1 − 2ρ̂))·K₁²/K₂⌋ + 1, where K_j minimises the mean of (H_⌊k/2⌋ − H_k)² over resamples of size n_j.
/// Each small resample is the first n₂ = ⌊n₁²/n⌋ + 1 draws of a large one.
/// </summary>
internal sealed class DoubleBootstrap(Arguments keys) : BootstrapRule(keys)
{
    private readonly SecondOrderFitter fitter = new(SecondOrderKeys.From(keys));
    private readonly double? givenRho = keys.Find("rho");

    public static RuleDefinition Definition { get; } =
        new("double-bootstrap", keys => new DoubleBootstrap(keys))
        {
            Summary = "The least bootstrap MSE of a difference of Hill estimates, at two resample sizes",
            Sources = ["Gomes and Oliveira (2001)"],
            Parameters = [.. Keys(resamples: 250, exponent: 0.955), .. SecondOrderKeys.Parameters],
            MinSample = 5,
            Nanoseconds = (keys, n) => (45 + 2 * keys["resamples"]) * n,
        };

    public override double Choose(RankedSample sample, int n, RankSource source)
    {
        int n1 = LargeSize(n);
        int n2 = (int)((long)n1 * n1 / n) + 1;
        double rho = givenRho ?? fitter.Fit(sample).Rho;
        if (n2 < MinResample || double.IsNaN(rho))
        {
            return Failed;
        }

        ReadOnlySpan<double> drops = Drops(sample, n);
        Large.Clear(n1);
        Small.Clear(n2);
        for (int b = 0; b < Resamples; b++)
        {
            Resample.Clear(n);
            source.Draw(n2, Resample.Counts);
            Small.AddDifferencesFromHalf(Resample.Hill(drops));
            source.Draw(n1 - n2, Resample.Counts);
            Large.AddDifferencesFromHalf(Resample.Hill(drops));
        }

        double k1 = Large.Minimiser();
        double k2 = Small.Minimiser();
        return Math.Floor(Math.Pow(1 - Math.Pow(2, rho), 2 / (1 - 2 * rho)) * k1 * k1 / k2) + 1;
    }
}
