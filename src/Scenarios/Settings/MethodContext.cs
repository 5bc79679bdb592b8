using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Settings;

/// <summary>How one front end spells a key, so that a message can show what to write.</summary>
/// <param name="Name">"k" in a scenario, "--k" on the command line.</param>
/// <param name="Range">A range from its two ends.</param>
internal sealed record Syntax(Func<string, string> Name, Func<string, string, string> Range)
{
    public static Syntax Scenario { get; } = new(key => key, (from, to) => $"{{from: {from}, to: {to}}}");

    public static Syntax OfArguments(Func<string, string> name) => new(name, (from, to) => $"{from}:{to}");
}

/// <summary>What is known of the sample while a method is resolved.</summary>
/// <param name="Syntax">The front end's.</param>
/// <param name="N">The sample size. If it is null, only what does not depend on it is checked.</param>
/// <param name="IsFact">Whether formulas may use this name.</param>
/// <param name="ReadNumber">Reads a number or a formula for a key. Null after a mistake, or if the facts are unknown.</param>
internal sealed record MethodContext(Syntax Syntax, int? N, Func<string, bool> IsFact, Func<Node, string, double?> ReadNumber)
{
    public static MethodContext Of(SettingContext setting) =>
        new(Syntax.Scenario, setting.N, setting.FactValues.ContainsKey, setting.ReadNumber);

    /// <summary>For a user's data, where formulas know only n.</summary>
    public static MethodContext OfData(Syntax syntax, int? n)
    {
        double? ReadNumber(Node node, string key)
        {
            if (!SettingContext.IsFormula(node))
            {
                return node.AsNumber(key);
            }

            double? value = FormulaReader.Read(node, key, ["n"]) is { } formula && n is { } size ? formula.Evaluate(_ => size) : null;
            return double.IsFinite(value ?? 0) ? value : node.Fail<double?>($"{node} has no value for n = {n}; use a number");
        }

        return new MethodContext(syntax, n, name => name == "n", ReadNumber);
    }
}
