using Tailsim.Distributions.Draws;

namespace Tailsim.Estimators.Rules;

/// <summary>Runs a rule once per sample for all the estimators that name it. Its draws depend on the rule and the sample alone.</summary>
internal sealed class SharedRule(RuleChoice choice)
{
    private static readonly SharedTable<SampleSeed, int?> Chosen = new();

    private readonly Rule rule = choice.Definition.Create!(choice.Arguments);
    private readonly UInt128 ruleKey = RandomStream.Key(choice.Identity);

    public IndexChoice Choose(RankedSample sample)
    {
        SampleSeed seed = sample.Seed.MixedWith(ruleKey);
        Dictionary<SampleSeed, int?> known = Chosen.Of(sample);
        if (!known.TryGetValue(seed, out int? k))
        {
            k = Run(sample, seed.For(Purpose.Bootstrap));
            known[seed] = k;
        }

        if (k is not { } found)
        {
            return IndexChoice.None(Cause.RuleFailed);
        }

        return sample.Values[0] == sample.Values[found] ? IndexChoice.None(Cause.TiedValues) : new IndexChoice(found);
    }

    private int? Run(RankedSample sample, RandomStream draws)
    {
        int n = sample.Positives;
        double k = n < 2 ? Rule.Failed : rule.Choose(sample, n, draws);
        return double.IsNaN(k) ? null : (int)Math.Clamp(k, 1, n - 1);
    }
}
