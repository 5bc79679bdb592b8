using Tailsim.Formulas;
using Tailsim.Scenarios.Yaml;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads the values under a script's <c>with</c>. Text is a formula if it is one in the facts, and otherwise a word.</summary>
/// <param name="facts">The names that formulas may use.</param>
/// <param name="paths">The keys that a value or a formula may name by their paths.</param>
/// <param name="evaluate">Reads a node, with its name, as a formula. Gives null after a mistake.</param>
internal sealed class ScriptValueReader(IReadOnlyCollection<string> facts, KeyPaths paths, Func<Node, string, double?> evaluate)
{
    private readonly HashSet<Node> following = [];

    /// <summary>Warnings about the values read so far that are valid, but probably not what was meant.</summary>
    public List<string> Cautions { get; } = [];

    /// <summary>Quotes keep a name or a number as text, but a formula with a comma needs them.</summary>
    public static bool IsQuotedText(Scalar scalar) =>
        scalar.IsQuoted
        && (IsName(scalar.Text)
            || FormulaReader.TryRead(scalar.Text, SettingContext.Functions) is not { } formula
            || (formula.Names.Count == 0 && !scalar.Text.Contains('(', StringComparison.Ordinal)));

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

        if (!scalar.IsQuoted && paths.Find(scalar.Text) is { } named && double.IsNaN(paths.NumberAt(scalar.Text)))
        {
            return Follow(named, scalar, name);
        }

        ScriptValue? value = ReadWritten(scalar, name);
        if (!scalar.IsQuoted && value is not null && LookAlikes.Advice(scalar.Text, value, paths) is { } advice)
        {
            string given = value is ScriptValue.Word ? $"the text '{value.Text}'" : $"the number {value.Text}";
            Cautions.Add($"{name}: {scalar}, on line {scalar.Place.Line}, reaches the script as {given}{advice}");
        }

        return value;
    }

    /// <summary>The value of another key, which is not a number.</summary>
    private ScriptValue? Follow(Node named, Scalar path, string name)
    {
        if (!following.Add(named))
        {
            return path.Fail<ScriptValue>($"{name}: {path} is defined by itself; give it a value");
        }

        bool isWord = named is Scalar { IsNull: false, Text: var text } && ScriptValue.Literal(text) is null && paths.Find(text) is null;
        ScriptValue? value = isWord ? new ScriptValue.Word($"{named}") : Read(named, name);
        following.Remove(named);
        return value;
    }

    private ScriptValue? ReadWritten(Scalar scalar, string name)
    {
        if (!scalar.IsQuoted && ScriptValue.Literal(scalar.Text) is { } literal)
        {
            return literal;
        }

        if (!scalar.IsQuoted && paths.Find(scalar.Text) is not null)
        {
            return new ScriptValue.Number(paths.NumberAt(scalar.Text));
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

    private bool IsFormula(Scalar scalar)
    {
        if (IsName(scalar.Text))
        {
            return !scalar.IsQuoted && facts.Contains(scalar.Text);
        }

        Formula? formula = IsQuotedText(scalar) ? null : FormulaReader.TryRead(scalar.Text, SettingContext.Functions);
        return formula is not null && !formula.Names.Except(facts).Except(paths.NumbersIn(scalar.Text)).Any();
    }
}
