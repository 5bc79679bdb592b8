using Tailsim.Estimators.Gamma;
using Tailsim.Formulas;

namespace Tailsim.Scenarios.Yaml;

/// <summary>Reads a value as a formula.</summary>
internal static class FormulaReader
{
    private static readonly Function[] LimitLaws =
    [
        new("u_pickands_variance", 1, (gamma, _) => UPickandsLimit.Variance(gamma)),
        new("u_pickands_bias", 2, UPickandsLimit.Bias),
    ];

    /// <summary>Reads a formula in the known names, which may call the given functions. Returns null after reporting a mistake.</summary>
    public static Formula? Read(Node node, string what, IReadOnlyCollection<string> knownNames, params IEnumerable<Function> ownFunctions)
    {
        if (node.AsText(what) is not { } text || Parse(node, what, text, ownFunctions) is not { } formula)
        {
            return null;
        }

        if (formula.Names.Except(knownNames).FirstOrDefault() is not { } unknown)
        {
            return formula;
        }

        string withUnderscores = text.Replace('-', '_');
        if (knownNames.Contains(withUnderscores))
        {
            return node.Fail<Formula>($"unknown name '{text}' in {what}; did you mean '{withUnderscores}'?");
        }

        return node.Fail<Formula>($"unknown name '{unknown}' in {what}; {Suggestion.For(unknown, knownNames)}");
    }

    /// <summary>The text as a formula in any names; null if it is not one.</summary>
    public static Formula? TryRead(string text, params IEnumerable<Function> ownFunctions) =>
        Parse(new Scalar(new Place(new Problems(""), 0, 0), text), "", text, ownFunctions);

    private static Formula? Parse(Node node, string what, string text, IEnumerable<Function> ownFunctions)
    {
        if (text.Length > Limits.FormulaLength)
        {
            return node.Fail<Formula>($"{what} is not a number or a formula: it is longer than {Limits.FormulaLength} characters");
        }

        try
        {
            return Formula.Of(text, [.. ownFunctions, .. LimitLaws]);
        }
        catch (FormatException error)
        {
            return node.Fail<Formula>($"{what} is not a number or a formula: {error.Message}");
        }
    }
}
