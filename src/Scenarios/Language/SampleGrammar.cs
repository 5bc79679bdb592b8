using Tailsim.Distributions.Surveys;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Language;

/// <summary>The keys that say how a sample is drawn.</summary>
internal static class SampleGrammar
{
    /// <summary>The keys that describe a sample. They go at the top or in a case, and each can be varied.</summary>
    public static IReadOnlyList<Key> Keys { get; } =
    [
        new("n", "number", "The sample size; in a survey, the population size N"),
        new("population", "population", "The distribution of X: a family and its keys, or a script"),
        new("dependence", "dependence", "Makes the values a stationary series: a model and its key, or none"),
        new("truncation", "number-or-none", "The n values are drawn given that X is at most this; or none"),
        new("contamination", "contamination", "Replaces values at random by those of another population; or none"),
        new("rounding", "number-or-none", "The values are rounded to the nearest multiple of this; or none"),
        new("censoring", "distribution", "The distribution of the censoring variable C, or none"),
        new("survey", "survey", "A sampling design in place of censoring, or none"),
    ];

    public static Section Survey { get; } =
        new(
            "survey",
            "a survey",
            [
                Key.OneOf("design", [.. DesignKind.All.Select(design => design.Name)], "How units are drawn") with
                {
                    IsRequired = true,
                },
                Key.OneOf("inclusion", [.. InclusionRule.All.Select(rule => rule.Name)], "How the Poisson probabilities p are set") with
                {
                    IsRequired = true,
                },
                new("auxiliary", "distribution", "The distribution of the auxiliary variable W; needed for proportional inclusion"),
                new("copula", "copula", "How W depends on X; comonotone by default"),
                new("fraction", "number", "The sampled share of the population, in (0, 1]; not with rank"),
                new("floor", "number", "The minimum p under rank and optimal; 0.01 by default"),
                new("redraw-population", "flag", "false: every replicate samples one fixed population; true by default"),
            ]
        );

    public static Section Formula { get; } =
        new(
            "formula-population",
            "a formula population",
            [
                Key.OneOf("family", ["formula"], "Your own quantile or survival function") with { IsRequired = true },
                new("quantile", "formula", "The value that is exceeded with probability p, as a formula in p"),
                new("survival", "formula", "In place of quantile: P(X > x), as a formula in x"),
                new("lower", "formula", "With survival: the x at which it is 1; −∞ by default"),
                new("upper", "formula", "With survival: the x at which it is 0; ∞ by default"),
                new("with", "labels", "Named numbers for use in the other keys; vary them as population.with.NAME"),
                new("gamma", "formula", "The true γ; 0 if theta is given, and otherwise unknown"),
                new("rho", "formula", "The true ρ; unknown by default"),
                new("theta", "formula", "The true θ; unknown by default"),
            ]
        );

    public static Section Mixture { get; } =
        new(
            "mixture",
            "a mixture",
            [
                Key.OneOf("family", ["mixture"], "Several populations in given shares") with { IsRequired = true },
                new("parts", "mixture-part[]", "Each a family, its keys and its share; the shares add up to 1") { IsRequired = true },
                Key.OneOf("counts", ["random", "fixed"], "fixed: each part gives share × n of the values; random by default"),
            ]
        );

    public static Section Contamination { get; } =
        new(
            "contamination",
            "a contamination",
            [
                new("share", "number", "The probability with which each value is replaced") { IsRequired = true },
                new("population", "distribution", "The distribution of the replacements") { IsRequired = true },
            ]
        );

    public static IReadOnlyList<Section> Sections { get; } = [Survey, Formula, Mixture, Contamination];
}
