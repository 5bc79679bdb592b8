namespace Tailsim;

/// <summary>The checked values of a family's or an estimator's parameters, with defaults filled in.</summary>
public sealed class Arguments
{
    private readonly IReadOnlyList<Parameter> parameters;
    private readonly IReadOnlyDictionary<string, double> given;

    internal Arguments(IReadOnlyList<Parameter> parameters, IReadOnlyDictionary<string, double> given)
    {
        this.parameters = parameters;
        this.given = given;
    }

    /// <summary>The value of a declared parameter.</summary>
    public double this[string name] => Find(name) ?? throw new KeyNotFoundException($"'{name}' is not a declared parameter.");

    internal IEnumerable<(string Name, double Value)> Values =>
        parameters.Where(parameter => Find(parameter.Name) is not null).Select(parameter => (parameter.Name, this[parameter.Name]));

    /// <summary>
    /// What keys random streams and stored blocks. Defaults are left out, so that a parameter added by a later
    /// release changes nobody's draws.
    /// </summary>
    internal string Identity =>
        string.Join(
            ',',
            parameters
                .Where(parameter => given.TryGetValue(parameter.Name, out double value) && value != parameter.Default)
                .OrderBy(parameter => parameter.Name, StringComparer.Ordinal)
                .Select(parameter => $"{parameter.Name}={Numbers.Exact(given[parameter.Name] + 0.0)}")
        );

    internal double? Find(string name) =>
        given.TryGetValue(name, out double value) ? value : parameters.FirstOrDefault(parameter => parameter.Name == name)?.Default;

    /// <summary>For people: "weibull(shape 2, scale 1)".</summary>
    internal string Describe(string owner) =>
        Values.Any() ? $"{owner}({string.Join(", ", Values.Select(pair => $"{pair.Name} {Numbers.Short(pair.Value)}"))})" : owner;
}
