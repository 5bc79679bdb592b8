namespace Tailsim;

/// <summary>The checked values of a family's or an estimator's parameters, with defaults filled in.</summary>
public sealed class Arguments
{
    private readonly IReadOnlyList<Parameter> parameters;
    private readonly IReadOnlyDictionary<string, ArgumentValue> given;

    internal Arguments(IReadOnlyList<Parameter> parameters, IReadOnlyDictionary<string, double> given)
        : this(parameters, given.ToDictionary(pair => pair.Key, pair => new ArgumentValue(pair.Value))) { }

    internal Arguments(IReadOnlyList<Parameter> parameters, IReadOnlyDictionary<string, ArgumentValue> given)
    {
        this.parameters = parameters;
        this.given = given;
    }

    /// <summary>The value of a declared parameter.</summary>
    public double this[string name] => Find(name) ?? throw new KeyNotFoundException($"'{name}' is not a declared parameter.");

    /// <summary>Every parameter that has a value, given or by default, in the order of declaration.</summary>
    internal IEnumerable<(string Name, ArgumentValue Value)> All =>
        parameters
            .Select(parameter => parameter.Name)
            .Where(name => ValueOf(name) is not null)
            .Select(name => (name, ValueOf(name)!));

    /// <summary>The parameters of <see cref="All"/> whose values are numbers.</summary>
    internal IEnumerable<(string Name, double Value)> Values =>
        All.Where(pair => pair.Value.Word is null).Select(pair => (pair.Name, pair.Value.Number));

    /// <summary>
    /// The text that identifies these values in the keys of random streams and stored blocks. Defaults are left out, so that a parameter
    /// added by a later release changes nobody's draws.
    /// </summary>
    internal string Identity =>
        string.Join(
            ',',
            parameters
                .Where(parameter => ValueOf(parameter.Name) != parameter.DefaultValue)
                .OrderBy(parameter => parameter.Name, StringComparer.Ordinal)
                .Select(parameter => $"{parameter.Name}={given[parameter.Name].Exact}")
        );

    internal static Arguments Defaults(IReadOnlyList<Parameter> parameters) => new(parameters, new Dictionary<string, ArgumentValue>());

    /// <summary>The parameter's number; null if its value is a word, or if it has no value.</summary>
    internal double? Find(string name) => ValueOf(name) is { Word: null } value ? value.Number : null;

    /// <summary>The parameter's word; null if its value is a number, or if it has no value.</summary>
    internal string? Word(string name) => ValueOf(name)?.Word;

    /// <summary>The owner with its values, for messages: "weibull(shape 2, scale 1)".</summary>
    internal string Describe(string owner) =>
        All.Any() ? $"{owner}({string.Join(", ", All.Select(pair => $"{pair.Name} {pair.Value}"))})" : owner;

    private ArgumentValue? ValueOf(string name) =>
        given.TryGetValue(name, out ArgumentValue? value)
            ? value
            : parameters.FirstOrDefault(parameter => parameter.Name == name)?.DefaultValue;
}
