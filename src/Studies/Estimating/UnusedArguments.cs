using Tailsim.Data.Estimating;
using Tailsim.Estimators;
using Tailsim.Estimators.Intervals;
using Tailsim.Scenarios.Settings;

namespace Tailsim.Studies.Estimating;

/// <summary>Warns of the parts of a request that none of its estimators uses, and refuses those that must be mistakes.</summary>
internal sealed class UnusedArguments(DataRequest request, IReadOnlyList<EstimatorDefinition> estimators, Action<string> warn)
{
    public void Check()
    {
        CheckKeys();
        CheckSharedInterval();
        CheckGrids();
        if (request.HasBlockColumn && request.GridItems["m"] is not [])
        {
            throw new InputException("--block and --m both say what a block is; give only one");
        }

        if (request.HasBlockColumn && !estimators.Any(DataEvaluator.TakesMaxima))
        {
            warn("none of these estimators uses --block");
        }

        if (request.Periods.Given is not [] && !estimators.Any(ReturnPeriods.Suit))
        {
            warn($"none of these estimators uses {ReturnPeriods.Flag}; add one of a quantile, such as quantile-gp-ml or quantile-gev-ml");
        }
    }

    private void CheckKeys()
    {
        var owners = estimators.Select(one => (one.Name, Keys: DataRequest.KeysOf(one))).ToList();
        if (request.Rule is { } rule)
        {
            owners.Add((rule.Name, [.. rule.Parameters]));
        }

        foreach (GivenKey given in request.Keys)
        {
            var meant = owners.FindAll(owner => (given.Owner ?? owner.Name) == owner.Name);
            string[] known = [.. meant.SelectMany(owner => owner.Keys).Select(key => key.Name)];
            if (meant.Count == 0)
            {
                string others = Suggestion.For(given.Owner!, owners.Select(owner => owner.Name));
                throw new InputException($"{given.Argument}: '{given.Owner}' is not an estimator or rule of this command; {others}");
            }

            if (!known.Contains(given.Key))
            {
                string lacks = given.Owner is null ? "no estimator or rule here has the" : $"{given.Owner} has no";
                string problem = $"{given.Argument}: {lacks} key '{given.Key}'; {Suggestion.For(given.Key, known)}";
                warn(given.MayBeUnused ? $"none of these estimators uses {given.Argument}" : throw new InputException(problem));
            }
        }
    }

    private void CheckSharedInterval()
    {
        // The word formula goes only to the estimators that have one, so it cannot be a mistake here.
        GivenKey? given = request.Keys.FirstOrDefault(key => key is { Key: "interval", Owner: null });
        if (given is not { Values: [not "formula" and var word] })
        {
            return;
        }

        ILookup<bool, string> names = estimators
            .Where(estimator => !request.Keys.Any(key => key.Key == given.Key && key.Owner == estimator.Name))
            .ToLookup(estimator => IntervalChoice.OfferedBy(estimator).Contains(word), estimator => estimator.Name);
        if (names[true].FirstOrDefault() is { } has && names[false].FirstOrDefault() is { } lacks)
        {
            throw new InputException($"{given.Argument}: {lacks} has no {word} interval; to set it for one, write {has}.interval={word}");
        }
    }

    /// <summary>A threshold or a rule that no estimator can use is a mistake.</summary>
    private void CheckGrids()
    {
        string[] given = [.. request.GridItems.Where(grid => grid.Value.Length > 0).Select(grid => grid.Key)];
        foreach (string key in given.Where(key => !estimators.Any(estimator => MethodResolver.GridKeyFor(estimator, given) == key)))
        {
            string name = request.Syntax.Name(key);
            if (key == "threshold" && estimators[0].ThresholdRefusal is { } refusal)
            {
                throw new InputException($"{name}: {estimators[0].Name} {refusal}; remove {name}");
            }

            if (key == "k" && request.Rule?.Refusal(estimators[0]) is { } unfit)
            {
                throw new InputException($"{name}: {unfit}");
            }

            // Without a grid of m, a rule that can choose m does.
            if (key != "k" || request.Rule is not { ChoosesM: true } || given.Contains("m"))
            {
                warn($"none of these estimators uses {name}");
            }
        }
    }
}
