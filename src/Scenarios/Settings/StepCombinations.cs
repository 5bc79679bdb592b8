using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>Refuses the ways of drawing a sample that have no clear meaning together.</summary>
internal static class StepCombinations
{
    // If truncation keeps less probability than this, the conditional distribution has too few accurate digits.
    private const double MinMassKept = 1e-6;

    private static readonly string[] NotInSurveys = ["dependence", "truncation", "contamination", "rounding"];
    private static readonly string[] NeedingQuantiles = ["dependence", "truncation", "survey"];

    public static void Check(Mapping keys, Population? population, double? truncation)
    {
        bool Has(string key) => keys.Optional(key) is not null;

        if (Has("survey") && Has("censoring"))
        {
            keys.KeyOf("survey").Fail("a case has censoring or a survey, not both; remove one");
        }

        foreach (string key in NotInSurveys.Where(key => Has("survey") && Has(key)))
        {
            keys.KeyOf(key).Fail($"a survey samples the population's own independent units, so it cannot have {key}; {Advice(key)}");
        }

        foreach (string key in NeedingQuantiles.Where(key => population is { FixedParts.Count: > 0 } && Has(key)))
        {
            keys.KeyOf(key).Fail($"{key} has no clear meaning for a mixture with fixed counts; use counts: random, or {Advice(key)}");
        }

        foreach (string key in NeedingQuantiles.Where(key => population?.Script is not null && Has(key)))
        {
            keys.KeyOf(key).Fail($"{key} cannot be applied to a script's values; do it in the script, and {Advice(key)}");
        }

        if (population is { Script: null } && truncation is { } limit && !(population.Distribution.Survival(limit) <= 1 - MinMassKept))
        {
            keys["truncation"]!.Fail(
                $"truncation keeps the values up to {Numbers.Short(limit)}, and {population} has almost none there; "
                    + $"raise it (the median is {Numbers.Short(population.Distribution.Quantile(0.5))})"
            );
        }
    }

    private static string Advice(string key) => $"remove {key} (in a case, write {key}: none)";
}
