using Tailsim.Formulas;

namespace Tailsim.Scenarios.Yaml;

internal static class FormulaReader
{
    public static Formula? Read(Node node, string what, IReadOnlyCollection<string> knownNames)
    {
        if (node.AsText(what) is not { } text)
        {
            return null;
        }

        try
        {
            Formula formula =
                text.Length <= Limits.FormulaLength
                    ? Formula.Of(text)
                    : throw new FormatException($"it is longer than {Limits.FormulaLength} characters");
            string[] unknown = [.. formula.Names.Except(knownNames)];
            string whole = text.Replace('-', '_');
            return unknown.Length == 0
                ? formula
                : node.Fail<Formula>(
                    knownNames.Contains(whole)
                        ? $"unknown name '{text}' in {what}; did you mean '{whole}'?"
                        : $"unknown name '{unknown[0]}' in {what}; {Suggestion.For(unknown[0], knownNames)}"
                );
        }
        catch (FormatException error)
        {
            return node.Fail<Formula>($"{what} is not a number or a formula: {error.Message}");
        }
    }
}
