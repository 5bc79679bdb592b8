using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads the keys of an estimator or a rule, each of which is one of its words, a number, or a formula in the facts.</summary>
internal sealed class ArgumentReader(SettingContext setting)
{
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

        return new Arguments(parameters, given.ToDictionary(pair => pair.Key, pair => pair.Value!.Value));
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
            return setting.ReadNumber(node, parameter.Name) is { } result ? Checked(node, parameter, result) : null;
        }

        return node.AsNumber(parameter) is { } number ? new ArgumentValue(number) : null;
    }

    private bool IsWord(string text) => text.All(char.IsLetter) && !setting.Info.Facts.ContainsKey(text);
}
