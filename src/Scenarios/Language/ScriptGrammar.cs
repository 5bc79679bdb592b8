using Tailsim.Estimators;
using Tailsim.Scenarios.Yaml;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scenarios.Language;

/// <summary>The keys of estimators and populations that are written in R or Python.</summary>
internal static class ScriptGrammar
{
    private static readonly Key Script =
        new("script", "text", "A file that ends in .R or .py, relative to the scenario") { IsRequired = true };

    private static readonly Key[] Calling =
    [
        new("with", "script-keys", "The function's own arguments: numbers, formulas, words, lists, true or false"),
        new("depends", "text[]", "The data files that it reads, whose change must recompute it"),
        new("timeout", "number", $"The seconds that one call may take before the run stops; {ScriptFunction.DefaultTimeout} by default"),
    ];

    public static Section Population { get; } =
        new(
            "script-population",
            "a script population",
            [
                Script,
                new("function", "text", "It gets n and its keys, and returns the values or columns; draw by default"),
                .. Calling,
                new("marginal", "distribution", "The distribution of each value, which gives every truth"),
                new("gamma", "formula", "In place of marginal: the true γ, as a formula in n and the keys under with"),
                new("rho", "formula", "Likewise the true ρ"),
                new("theta", "formula", "Likewise the true θ"),
                new("extremal-index", "formula", "The true extremal index, with or without marginal; unknown by default"),
            ]
        );

    /// <summary>Besides its own, it has the keys that every estimator has.</summary>
    public static Section Estimator(Section common) =>
        new(
            "script-estimator",
            "a script estimator",
            [
                Script,
                new("function", "text", "The function, and the label unless one is given; estimate by default"),
                Key.OneOf("target", [.. Targets.All.Select(target => target.Word)], "What it estimates; gamma by default"),
                new("p", "formula", "For the targets quantile and shortfall: the probability of exceeding the quantile"),
                new("over", "formula", "For the target probability: the value to be exceeded"),
                .. Calling,
                .. common.Keys.Where(key => key.Name != "name"),
            ]
        );
}
