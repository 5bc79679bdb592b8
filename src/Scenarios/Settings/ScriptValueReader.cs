using Tailsim.Formulas;
using Tailsim.Scenarios.Yaml;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads the values under a script's <c>with</c>. Text is a formula if it is one in the facts, and otherwise a word.</summary>
/// <param name="facts">The names that formulas may use.</param>
/// <param name="evaluate">Reads a node, with its name, as a formula. Gives null after a mistake.</param>
internal sealed class ScriptValueReader(IReadOnlyCollection<string> facts, Func<Node, string, double?> evaluate)
{
    /// <summary>Null after a mistake, here or elsewhere.</summary>
    public ScriptValue.Map? ReadMap(Mapping map)
    {
        Dictionary<string, ScriptValue?> values =
            map.Entries.ToDictionary(entry => entry.Key.Text, entry => Read(entry.Value, entry.Key.Text));
        return values.ContainsValue(null) ? null : new ScriptValue.Map(values.ToDictionary(pair => pair.Key, pair => pair.Value!));
    }

    private static bool IsName(string text) => text.All(character => char.IsLetterOrDigit(character) || character is '_' or '.');

    private ScriptValue? Read(Node node, string name)
    {
        if (node is Sequence list)
        {
            ScriptValue?[] items = [.. list.Items.Select(item => Read(item, name))];
            return items.Contains(null) ? null : new ScriptValue.List([.. items.OfType<ScriptValue>()]);
        }

        return node is Mapping map ? ReadMap(map) : ReadScalar((Scalar)node, name);
    }

    private ScriptValue? ReadScalar(Scalar scalar, string name)
    {
        if (scalar.IsNull)
        {
            return new ScriptValue.Nothing();
        }

        if (!scalar.IsQuoted && ScriptValue.Literal(scalar.Text) is { } literal)
        {
            return literal;
        }

        if (IsFormula(scalar))
        {
            return evaluate(scalar, name) is { } value ? new ScriptValue.Number(value) : null;
        }

        if (!scalar.IsQuoted && LooksLikeArithmetic(scalar.Text))
        {
            string problem = $"{name}: '{scalar}' is neither a number nor a formula in {string.Join(", ", facts)}";
            return scalar.Fail<ScriptValue>($"{problem}; fix it, or put it in quotes to pass it as text");
        }

        return new ScriptValue.Word(scalar.Text);
    }

    private static bool LooksLikeArithmetic(string text) =>
        text.AsSpan().ContainsAny("*^(")
        || (text.Any(char.IsDigit) && text.All("0123456789,./ -".Contains))
        || (text.Split('/', '+') is { Length: > 1 } parts && parts.Any(part => Numbers.TryParse(part, out _)));

    /// <summary>Quotes make a lone name or number a word, but a formula with a comma needs them.</summary>
    private bool IsFormula(Scalar scalar)
    {
        if (IsName(scalar.Text))
        {
            return !scalar.IsQuoted && facts.Contains(scalar.Text);
        }

        var trial = new Scalar(new Place(new Problems(""), 0, 0), scalar.Text);
        Formula? formula = FormulaReader.Read(trial, "", facts, SettingContext.Functions);
        return formula is not null && (!scalar.IsQuoted || formula.Names.Count > 0 || scalar.Text.Contains('(', StringComparison.Ordinal));
    }
}
