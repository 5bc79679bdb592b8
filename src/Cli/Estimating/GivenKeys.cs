using Tailsim.Data.Estimating;
using Tailsim.Estimators;
using Tailsim.Estimators.Rules;

namespace Tailsim.Cli.Estimating;

/// <summary>One key as the user gave it: by which flag, for which estimator or rule (null for all that have it), with its values.</summary>
internal sealed record GivenKey(string Flag, string? Owner, string Key, string[] Values);

/// <summary>Hands the keys on the command line to the estimators and the rule that declare them.</summary>
internal sealed class GivenKeys(IReadOnlyList<GivenKey> given)
{
    public const string Set = "--set";

    private const string Interval = "interval";

    public IReadOnlyList<GivenKey> All => given;

    public bool Has(string key) => given.Any(one => one.Key == key);

    /// <summary>One request for each combination of the keys' values.</summary>
    public IEnumerable<Request> For(EstimatorDefinition definition) =>
        from arguments in Combinations(definition.Name, definition.AllParameters)
        from interval in Find(definition.Name, Interval)?.Values.Distinct() ?? (IEnumerable<string?>)[null]
        select new Request(definition, arguments, interval);

    public RuleChoice For(RuleDefinition rule) =>
        Combinations(rule.Name, rule.Parameters) is [var arguments]
            ? new RuleChoice(rule, arguments)
            : throw new InputException($"{Set} gives several values to a key of the rule {rule.Name}; give each one");

    /// <summary>Refuses a --set that nothing takes, and warns of a key's own flag that nothing uses.</summary>
    public void CheckUse(EstimatorDefinition[] definitions, RuleDefinition? rule, Action<string> warn)
    {
        List<(string Name, string[] Keys)> owners =
        [
            .. definitions.Select(definition =>
                (definition.Name, definition.AllParameters.Select(key => key.Name).Append(Interval).ToArray())
            ),
        ];
        if (rule is not null)
        {
            owners.Add((rule.Name, [.. rule.Parameters.Select(key => key.Name)]));
        }

        foreach (GivenKey one in given)
        {
            if (one.Owner is not null && !owners.Exists(owner => owner.Name == one.Owner))
            {
                string others = Suggestion.For(one.Owner, owners.Select(owner => owner.Name));
                throw new InputException(
                    $"{Set} {one.Owner}.{one.Key}: '{one.Owner}' is not an estimator or rule of this command; {others}"
                );
            }

            string[] keys = [.. owners.Where(owner => one.Owner is null || owner.Name == one.Owner).SelectMany(owner => owner.Keys)];
            if (!keys.Contains(one.Key) && one.Flag == Set)
            {
                string lacks = one.Owner is null ? "no estimator or rule here has the" : $"{one.Owner} has no";
                throw new InputException($"{Set}: {lacks} key '{one.Key}'; {Suggestion.For(one.Key, keys)}");
            }

            if (!keys.Contains(one.Key))
            {
                warn($"none of these estimators uses {one.Flag}");
            }
        }
    }

    private static ArgumentValue Parse(string owner, Parameter parameter, GivenKey key, string text)
    {
        (ArgumentValue? value, string? problem) = parameter.Parse(text);
        string commas = key.Values.Length > 1 ? "; commas part values, so write numbers with a decimal point" : "";
        return value ?? throw new InputException($"{key.Flag}: for {owner}, {problem}{commas}");
    }

    /// <summary>A key given for its owner comes before one given for all.</summary>
    private GivenKey? Find(string owner, string key) =>
        given.FirstOrDefault(one => one.Key == key && one.Owner == owner)
        ?? given.FirstOrDefault(one => one.Key == key && one.Owner is null);

    private List<Arguments> Combinations(string owner, IReadOnlyList<Parameter> parameters)
    {
        List<Dictionary<string, ArgumentValue>> combinations =
        [
            [],
        ];
        foreach (Parameter parameter in parameters)
        {
            if (Find(owner, parameter.Name) is { } key)
            {
                ArgumentValue[] values = [.. key.Values.Select(text => Parse(owner, parameter, key, text)).Distinct()];
                combinations =
                [
                    .. combinations.SelectMany(
                        _ => values,
                        (others, value) => new Dictionary<string, ArgumentValue>(others) { [key.Key] = value }
                    ),
                ];
            }
            else if (parameter.IsRequired)
            {
                string flag = parameter.Name is "p" or "over" ? $"--{parameter.Name}" : $"{Set} {parameter.Name}=VALUE";
                throw new InputException($"{owner} needs {flag} ({parameter.Description}); add it");
            }
        }

        return combinations.ConvertAll(values => new Arguments(parameters, values));
    }
}
