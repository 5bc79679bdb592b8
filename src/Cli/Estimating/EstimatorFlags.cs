using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;

namespace Tailsim.Cli.Estimating;

/// <summary>The flags of <c>estimate</c> that name estimators and give their keys.</summary>
internal sealed class EstimatorFlags
{
    private readonly Option<string[]> names = new("--estimator")
    {
        Description = "One or more of 'tailsim list estimators'",
        HelpName = "NAME",
        Required = true,
        AllowMultipleArgumentsPerToken = true,
    };

    // A flag for each key that any estimator declares.
    private readonly Dictionary<string, Option<string>> keys = EstimatorCatalogue
        .All.SelectMany(definition => definition.AllParameters)
        .DistinctBy(parameter => parameter.Name)
        .ToDictionary(
            parameter => parameter.Name,
            parameter =>
                Flags.Text(
                    $"--{parameter.Name}",
                    "NUMBER",
                    parameter.Description + (parameter.Default is { } value ? $"; {Numbers.Exact(value)} by default" : "")
                )
        );

    public Symbol[] Symbols => [names, .. keys.Values];

    public List<(EstimatorDefinition Definition, Arguments Arguments)> Read(ParseResult parsed, Terminal terminal)
    {
        EstimatorDefinition[] definitions =
        [
            .. parsed
                .GetRequiredValue(names)
                .SelectMany(list => list.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
                .Distinct()
                .DefaultIfEmpty("")
                .Select(Find),
        ];
        foreach (
            string unused in keys.Keys.Except(
                definitions.SelectMany(definition => definition.AllParameters).Select(parameter => parameter.Name)
            )
        )
        {
            parsed.WarnIfGiven(keys[unused], terminal);
        }

        return [.. definitions.Select(definition => (definition, ArgumentsOf(definition, parsed)))];
    }

    private static EstimatorDefinition Find(string name) =>
        EstimatorCatalogue.All.FirstOrDefault(definition => definition.Name == name) switch
        {
            null => throw new InputException(
                $"unknown estimator '{name}'; {Suggestion.For(name, EstimatorCatalogue.All.Select(definition => definition.Name))}"
            ),
            { NeedsPopulation: true } => throw new InputException(
                $"{name} needs the whole population, so it is for simulations only; use hill-ht"
            ),
            var definition => definition,
        };

    private Arguments ArgumentsOf(EstimatorDefinition definition, ParseResult parsed)
    {
        Dictionary<string, double> given = [];
        foreach (Parameter parameter in definition.AllParameters)
        {
            if (parsed.Number(keys[parameter.Name], parameter) is { } value)
            {
                given[parameter.Name] = value;
            }
            else if (parameter.IsRequired)
            {
                throw new InputException($"{definition.Name} needs --{parameter.Name} ({parameter.Description}); add it");
            }
        }

        return new Arguments(definition.AllParameters, given);
    }
}
