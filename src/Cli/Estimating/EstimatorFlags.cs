using System.CommandLine;
using Tailsim.Data.Estimating;
using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;

namespace Tailsim.Cli.Estimating;

/// <summary>The flags of <c>estimate</c> that name estimators. All that follows goes by what their definitions declare.</summary>
internal sealed class EstimatorFlags
{
    private readonly Option<string[]> names = ListFlag.Of(
        "--estimator",
        "NAME",
        "One or more of 'tailsim list estimators'; by default, a first look with some that suit the data"
    );

    public Symbol[] Symbols => [names];

    /// <summary>Those of a first look, with estimators of quantiles and probabilities if their keys are given.</summary>
    public static EstimatorDefinition[] Of(FirstLook look, GivenKeys keys)
    {
        IEnumerable<string> wanted =
        [
            .. look.OfIndex,
            .. keys.Has("p") ? look.OfQuantile : [],
            .. keys.Has("over") ? look.OfProbability : [],
        ];
        return [.. wanted.Select(Find)];
    }

    /// <summary>Empty if none is named.</summary>
    public EstimatorDefinition[] Read(ParseResult parsed)
    {
        IEnumerable<string> given = parsed.Items(names).Where(name => name != "").Distinct();
        return parsed.GetResult(names) is null ? [] : [.. given.DefaultIfEmpty("").Select(Find)];
    }

    private static EstimatorDefinition Find(string name) =>
        EstimatorCatalogue.All.FirstOrDefault(definition => definition.Name == name) switch
        {
            null => throw new InputException(
                $"unknown estimator '{name}'; {Suggestion.For(name, EstimatorCatalogue.All.Select(definition => definition.Name))}"
            ),
            { NeedsPopulation: true, SampleVersion: var other } => throw new InputException(
                $"{name} needs the whole population, so it is for simulations only; use {other}"
            ),
            var definition => definition,
        };
}
