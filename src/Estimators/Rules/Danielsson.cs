namespace Tailsim.Estimators.Rules;

/// <summary>
/// k = ⌊(K₁²/K₂)·(log K₁/(2·log n₁ − log K₁))^(2(1 − log K₁/log n₁))⌋ + 1, where K_j minimises the mean of (M₂ − 2M₁²)² over resamples
/// of size n_j, and n₂ = ⌊n₁²/n⌋. The two sizes are drawn apart. The paper's search over n₁ is left out.
/// </summary>
internal sealed class Danielsson(Arguments keys) : BootstrapRule(keys)
{
    public static RuleDefinition Definition { get; } =
        new("danielsson", keys => new Danielsson(keys))
        {
            Summary = "The least bootstrap MSE of M₂ − 2M₁², at two resample sizes",
            Sources = ["Danielsson, de Haan, Peng and de Vries (2001)"],
            Parameters = Keys(resamples: 500, exponent: 0.9),
            MinSample = 5,
            Nanoseconds = (keys, n) => 2 * keys["resamples"] * n,
        };

    public override double Choose(RankedSample sample, int n, RankSource source)
    {
        int n1 = LargeSize(n);
        int n2 = (int)((long)n1 * n1 / n);
        if (n2 < MinResample)
        {
            return Failed;
        }

        ReadOnlySpan<double> drops = Drops(sample, n);
        Large.Clear(n1);
        Small.Clear(n2);
        for (int b = 0; b < Resamples; b++)
        {
            Resample.Clear(n);
            source.Draw(n1, Resample.Counts);
            Large.Add(Resample.MomentDifferences(drops));
            Resample.Clear(n);
            source.Draw(n2, Resample.Counts);
            Small.Add(Resample.MomentDifferences(drops));
        }

        double k1 = Large.Minimiser();
        double k2 = Small.Minimiser();
        double logK1 = Math.Log(k1);
        double logN1 = Math.Log(n1);
        return Math.Floor(k1 * k1 / k2 * Math.Pow(logK1 / (2 * logN1 - logK1), 2 * (1 - logK1 / logN1))) + 1;
    }
}
