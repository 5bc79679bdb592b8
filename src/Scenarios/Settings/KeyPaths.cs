using System.Text.RegularExpressions;
using Tailsim.Scenarios.Yaml;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scenarios.Settings;

/// <summary>Finds the keys of a setting's sampling by their paths, such as population.with.dep. It reports no mistakes.</summary>
internal sealed partial class KeyPaths(Mapping keys, int? n)
{
    // Keys that name each other in a circle have no value.
    private const int MaxDepth = 6;

    private static readonly string[] Roots = ["population", "censoring", "dependence", "contamination", "survey"];

    /// <summary>Null if the text is not the path of a key that the setting has.</summary>
    public Node? Find(string path) =>
        path.Split('.') is [var root, _, ..] steps && Roots.Contains(root)
            ? steps.Aggregate<string, Node?>(keys, (node, step) => (node as Mapping)?[step])
            : null;

    /// <summary>NaN if there is no such key, or its value is not a number.</summary>
    public double NumberAt(string path) => NumberAt(path, depth: 0);

    /// <summary>The paths in a formula that lead to numbers.</summary>
    public IEnumerable<string> NumbersIn(string text) => PathsIn(text).Where(path => !double.IsNaN(NumberAt(path)));

    /// <summary>The names in a text that begin as paths do, or nearly so, but lead to no key.</summary>
    public IEnumerable<string> UnknownIn(string text)
    {
        string[] roots = [.. Roots, "estimators", "with"];
        bool BeginsAsPath(string root) => roots.Contains(root) || (root.Length > 6 && Suggestion.Nearest(root, roots) is not null);
        return PathsIn(text).Where(path => Find(path) is null && BeginsAsPath(path.Split('.')[0]));
    }

    /// <summary>Every path that leads to a value.</summary>
    public IEnumerable<string> All()
    {
        static IEnumerable<string> Below(string path, Node? node) =>
            node is Mapping map ? map.Entries.SelectMany(entry => Below($"{path}.{entry.Key.Text}", entry.Value)) : [path];
        return Roots.Where(root => keys[root] is Mapping).SelectMany(root => Below(root, keys[root]));
    }

    private static IEnumerable<string> PathsIn(string text) => DottedName().Matches(text).Select(match => match.Value);

    [GeneratedRegex(@"(?<![\w.])\p{L}\w*(\.\w+)+")]
    private static partial Regex DottedName();

    private double NumberAt(string path, int depth)
    {
        bool isOwnKey = path.StartsWith("population.with.", StringComparison.Ordinal);
        if (Find(path) is not Scalar { IsNull: false } scalar || depth > MaxDepth || (isOwnKey && ScriptValueReader.IsQuotedText(scalar)))
        {
            return double.NaN;
        }

        if (ScriptValue.Literal(scalar.Text) is ScriptValue.Number number)
        {
            return number.Value;
        }

        // A script population's truths may name the keys under its with.
        double Value(string name) =>
            name == "n" ? n ?? double.NaN : NumberAt(isOwnKey || Find(name) is not null ? name : $"population.with.{name}", depth + 1);
        return FormulaReader.TryRead(scalar.Text)?.Evaluate(Value) ?? double.NaN;
    }
}
