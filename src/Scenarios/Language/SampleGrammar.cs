using Tailsim.Distributions.Surveys;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Language;

/// <summary>The keys that say how a sample is drawn.</summary>
internal static class SampleGrammar
{
    /// <summary>They stand at the top or in a case, and each can be varied.</summary>
    public static IReadOnlyList<Key> Keys { get; } =
    [
        new("n", "number", "The sample size; in a survey, the population size N"),
        new("population", "distribution", "The distribution of X: a family and its keys"),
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
                new("floor", "number", "The least p under rank and optimal; 0.01 by default"),
                new("redraw-population", "flag", "false: every replicate samples one fixed population; true by default"),
            ]
        );

    public static IReadOnlyList<Section> Sections { get; } = [Survey];
}
