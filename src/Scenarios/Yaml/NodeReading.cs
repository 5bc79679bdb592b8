using System.Text.RegularExpressions;

namespace Tailsim.Scenarios.Yaml;

/// <summary>Typed values from nodes. Each gives null after reporting a mistake; "what" names the value in messages.</summary>
internal static partial class NodeReading
{
    /// <summary>The items of a list. A single value counts as a list of one.</summary>
    public static IReadOnlyList<Node> AsList(this Node? node) =>
        node switch
        {
            null or Scalar { IsNull: true } => [],
            Sequence sequence => sequence.Items,
            _ => [node],
        };

    public static Mapping? AsMapping(this Node node, string what) =>
        node as Mapping ?? node.Fail<Mapping>($"{what} must be a set of keys, as in {{key: value}}, not {Show(node)}");

    public static string? AsText(this Node node, string what) =>
        node is Scalar { IsNull: false } scalar && !string.IsNullOrWhiteSpace(scalar.Text)
            ? scalar.Text.Trim()
            : node.Fail<string>($"{what} must be a word or text, not {Show(node)}");

    /// <summary>Text that labels a row or a line, and so must fit on one.</summary>
    public static string? AsLabel(this Node node, string what) =>
        node.AsText(what) switch
        {
            { Length: > Limits.NameLength } => node.Fail<string>($"{what} may have at most {Limits.NameLength} characters; shorten it"),
            { } text when text.Any(char.IsControl) => node.Fail<string>(
                $"{what} must be one line of text; remove the line break or control character"
            ),
            var text => text,
        };

    public static double? AsNumber(this Node node, string what)
    {
        if (node is Scalar { IsNull: false } scalar && Numbers.TryParse(scalar.Text, out double value))
        {
            return value;
        }

        string text = node.ToString()!;
        const string OrTwo = "or, between two numbers, put a space after the comma";
        return node.Fail<double?>(
            node switch
            {
                _ when Thousands().IsMatch(text) =>
                    $"{what}: '{text}' has a comma; write {text.Replace(",", "", StringComparison.Ordinal)}, use a decimal point, {OrTwo}",
                _ when DecimalComma().IsMatch(text) => $"{what}: '{text}' has a decimal comma; write {text.Replace(',', '.')} {OrTwo}",
                Sequence => $"{what} must be one number; for several, use vary or cases, or list an estimator once for each, with labels",
                _ => $"{what} must be a number such as 0.5, 2/3 or 1e4, not {Show(node)}",
            }
        );
    }

    public static double? AsNumber(this Node node, Parameter parameter) =>
        node.AsNumber(parameter.Name) switch
        {
            { } value when !parameter.Allows(value) => node.Fail<double?>($"{parameter.Name} must be {parameter.Range}, not {node}"),
            var value => value,
        };

    public static long? AsWhole(this Node node, string what, long min, long max)
    {
        if (PointedThousands().IsMatch(node.ToString()!))
        {
            return node.Fail<long?>($"{what} must be a whole number, and '{node}' can be read in two ways; write it without the point");
        }

        return node.AsNumber(what) switch
        {
            null => null,
            double value when double.IsInteger(value) && value >= min && value <= max => (long)value,
            _ => node.Fail<long?>($"{what} must be a whole number from {Numbers.Count(min)} to {Numbers.Count(max)}, not {node}"),
        };
    }

    public static bool? AsFlag(this Node node, string what) =>
        node.ToString()!.ToUpperInvariant() switch
        {
            "TRUE" or "YES" => true,
            "FALSE" or "NO" => false,
            _ => node.Fail<bool?>($"{what} must be true or false, not {Show(node)}"),
        };

    /// <summary>
    /// The choice that the node names. Without an exact match, letter case is ignored and a space or _ counts as a hyphen.
    /// </summary>
    public static T? AsOneOf<T>(this Node node, string what, IEnumerable<T> choices, Func<T, string> name)
        where T : class
    {
        if (node.AsText(what) is not { } text)
        {
            return null;
        }

        if (choices.FirstOrDefault(choice => name(choice) == text) is { } exact)
        {
            return exact;
        }

        if (choices.Where(choice => Loosely(name(choice)) == Loosely(text)).ToArray() is [var only])
        {
            return only;
        }

        string advice = text.Contains(',') ? "put brackets around a list, as in [a, b]" : Suggestion.For(text, choices.Select(name));
        return node.Fail<T>($"unknown {what} '{text}'; {advice}");
    }

    public static string? AsOneOf(this Node node, string what, IEnumerable<string> choices) =>
        node.AsOneOf(what, choices, choice => choice);

    /// <summary>A name that becomes a file or folder, on any system.</summary>
    public static string? AsFileName(this Node node, string what) =>
        node.AsText(what) is { } text
            ? FileNameProblem(text) is { } problem
                ? node.Fail<string>($"{what} '{text}' {problem}")
                : text
            : null;

    public static string? FileNameProblem(string name) =>
        name.Length > Limits.NameLength ? $"is longer than {Limits.NameLength} characters; shorten it"
        : name.Length == 0
        || name.StartsWith('.')
        || name.EndsWith('.')
        || name.Any(c => char.IsControl(c) || "/\\:*?\"<>|".Contains(c, StringComparison.Ordinal))
            ? "must be a plain file name that stays inside the output folder; use none of / \\ : * ? \" < > | and no dot at either end"
        : ReservedName().IsMatch(name) ? "is reserved for another file; choose another"
        : null;

    /// <summary>Reports unknown keys and missing ones. A missing key is not reported when a misspelling of it was.</summary>
    public static void ExpectKeys(this Mapping map, string owner, IReadOnlyCollection<string> known, IEnumerable<string>? required = null)
    {
        List<string?> misspelt = [];
        foreach ((Scalar key, _) in map.Entries.Where(entry => !known.Contains(entry.Key.Text)))
        {
            string advice = key.Text.Contains(':') ? "put a space after the colon" : Suggestion.For(key.Text, known);
            key.Fail($"unknown key '{key}' in {owner}; {advice}");
            misspelt.Add(key.Text.Contains(':') ? null : Suggestion.Nearest(key.Text, known));
        }

        foreach (string key in (required ?? []).Where(key => map[key] is null && !misspelt.Contains(key)))
        {
            map.Fail($"{owner} needs the key '{key}'; add it");
        }
    }

    public static Mapping? AsSection(this Node node, Section section)
    {
        Mapping? map = node.AsMapping(section.Owner);
        map?.ExpectKeys(section.Owner, section.Names, section.Keys.Where(key => key.IsRequired).Select(key => key.Name));
        return map is null ? null : section.WithoutBlanks(map);
    }

    private static string Loosely(string name) => name.ToUpperInvariant().Replace('_', '-').Replace(' ', '-');

    private static string Show(Node node) =>
        node switch
        {
            Scalar { IsNull: true } => "empty",
            Scalar scalar => $"'{(scalar.Text.Length > 60 ? scalar.Text[..60] + "…" : scalar.Text).ReplaceLineEndings(" ")}'",
            Sequence => "a list",
            _ => "a set of keys",
        };

    [GeneratedRegex(@"^[1-9]\d{0,2}(,\d{3})+$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"^[1-9]\d{0,2}\.\d{3}$")]
    private static partial Regex PointedThousands();

    [GeneratedRegex(@"^[-+]?\d*,\d+([eE][-+]?\d+)?$")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^((con|prn|aux|nul|com\d|lpt\d)(\..*)?|index\.(html|md))$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ReservedName();
}
