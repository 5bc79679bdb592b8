using Tailsim.Distributions.Draws;

namespace Tailsim.Estimators.Rules;

/// <summary>Runs a rule once per sample for all the estimators that name it. Its draws depend on the rule and the sample alone.</summary>
internal sealed class SharedRule(RuleChoice choice)
{
    private static readonly SharedTable<(UInt128 Stream, int Replicate), int?> Chosen = new();

    private readonly Rule rule = choice.Definition.Create!(choice.Arguments);
    private readonly UInt128 ruleKey = RandomStream.Key(choice.Identity);

    /// <summary>Null if the rule fails.</summary>
    public int? Choose(RankedSample sample)
    {
        (UInt128 Stream, int Replicate) seed = (sample.Seed.Stream ^ ruleKey, sample.Seed.Replicate);
        Dictionary<(UInt128, int), int?> known = Chosen.Of(sample);
        if (!known.TryGetValue(seed, out int? k))
        {
            k = Run(sample, RandomStream.For(seed.Stream, seed.Replicate, Purpose.Bootstrap));
            known[seed] = k;
        }

        return k;
    }

    private int? Run(RankedSample sample, RandomStream draws)
    {
        int n = sample.Positives;
        double k = n < 2 ? Rule.Failed : rule.Choose(sample, n, draws);
        return double.IsNaN(k) ? null : (int)Math.Clamp(k, 1, n - 1);
    }
}
