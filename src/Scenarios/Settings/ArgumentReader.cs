using Tailsim.Estimators;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads the keys of an estimator, a rule or a family. Each is one of its words, a number, or a formula.</summary>
internal sealed class ArgumentReader(MethodContext context)
{
    /// <summary>For keys that take no formula.</summary>
    public static ArgumentReader OfNumbers { get; } = new(new MethodContext(Syntax.Scenario, null, _ => false, NodeReading.AsNumber));

    /// <summary>Null after a mistake, also one that the estimator's constructor finds.</summary>
    public Arguments? Read(Mapping map, EstimatorDefinition estimator, IEnumerable<string> otherKeys)
    {
        Arguments? arguments = Read(map, $"the estimator {estimator.Name}", estimator.AllParameters, otherKeys);
        bool isValid = arguments is not null && Declarations.Construct(map, estimator.Name, () => estimator.Create(arguments)) is not null;
        return isValid ? arguments : null;
    }

    /// <summary>The mapping may also hold the other keys. Null after a mistake.</summary>
    public Arguments? Read(Mapping map, string owner, IReadOnlyList<Parameter> parameters, IEnumerable<string> otherKeys)
    {
        string[] required = [.. parameters.Where(parameter => parameter.IsRequired).Select(parameter => parameter.Name)];
        map.ExpectKeys(owner, [.. otherKeys.Union(parameters.Select(parameter => parameter.Name))], required);
        Dictionary<string, ArgumentValue?> given = parameters
            .Where(parameter => map[parameter.Name] is not null)
            .ToDictionary(parameter => parameter.Name, parameter => Read(map[parameter.Name]!, parameter));
        if (given.ContainsValue(null) || !required.All(given.ContainsKey))
        {
            return null;
        }

        return new Arguments(parameters, given.ToDictionary(pair => pair.Key, pair => pair.Value!));
    }

    private static ArgumentValue? Checked(Node node, Parameter parameter, double? number)
    {
        (ArgumentValue? value, string? problem) = parameter.Parse(node.ToString()!, number);
        if (problem is null)
        {
            return value;
        }

        return node.Fail<ArgumentValue?>(number is { } result ? $"{problem}, which is {Numbers.Short(result)}" : problem);
    }

    private ArgumentValue? Read(Node node, Parameter parameter)
    {
        if (parameter.Words.Count > 0 && node is Scalar { Text: var text } && (!parameter.TakesNumbers || IsWord(text)))
        {
            return Checked(node, parameter, number: null);
        }

        if (SettingContext.IsFormula(node))
        {
            return context.ReadNumber(node, parameter.Name) is { } result ? Checked(node, parameter, result) : null;
        }

        return node.AsNumber(parameter) is { } number ? new ArgumentValue(number) : null;
    }

    private bool IsWord(string text) => text.All(char.IsLetter) && !context.IsFact(text);
}
