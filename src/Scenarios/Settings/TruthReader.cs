using Tailsim.Estimators;
using Tailsim.Estimators.Methods;
using Tailsim.Formulas;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>Finds what an estimator is compared with: its <c>truth</c>, or else its target's value in the population.</summary>
internal sealed class TruthReader(SettingContext setting)
{
    /// <summary>Null after a mistake, here or elsewhere.</summary>
    public Truth? Read(Mapping entry, EstimatorDefinition definition, Method? method, bool seesCompleteData)
    {
        if (entry["truth"] is { } given)
        {
            IEnumerable<string> ownKeys = definition.AllParameters.Select(parameter => parameter.Name);
            Formula? formula = setting.ReadFormula(given, "truth", GridReader.Keys.Concat(ownKeys));
            bool canEvaluate = formula is not null && method is not null && setting.HasFacts;
            return canEvaluate ? Evaluate(given, formula!, method!.Arguments, method.Points) : null;
        }

        if (setting.Population is not { } population)
        {
            return null;
        }

        if (definition.Target == Target.WeibullTailCoefficient && LacksWeibullTail(population))
        {
            return entry.Fail<Truth>(
                $"{definition.Name} estimates the Weibull tail coefficient θ, which {population} does not have; "
                    + "use an estimator of γ such as moment, or a population such as weibull, gamma or normal"
            );
        }

        if (method is null || setting.N is not { } n)
        {
            return null;
        }

        double share = seesCompleteData ? 1 : setting.FactValues[Facts.UncensoredShare];
        return new TargetTruth(population, n, share, setting.ExtremalIndex).Of(definition.Target, method.Arguments, method.Points);
    }

    /// <summary>A population from a formula or a script may have one that the scenario does not declare.</summary>
    private static bool LacksWeibullTail(Population population) =>
        population.Distribution.WeibullTail is null
        && (population.Families.Count > 0 || population.Distribution.ExtremeValueIndex is > 0 or < 0);

    private Truth? Evaluate(Node node, Formula formula, Arguments arguments, IReadOnlyList<GridPoint> points)
    {
        double At(GridPoint point) =>
            setting.Evaluate(
                formula,
                name =>
                    arguments.Find(name)
                    ?? name switch
                    {
                        "k" => point.K ?? double.NaN,
                        "m" => point.M ?? double.NaN,
                        "threshold" => point.Threshold ?? double.NaN,
                        _ => null,
                    }
            );

        bool changesOverGrid = formula.Names.Intersect(GridReader.Keys).Any();
        double[] values = changesOverGrid ? [.. points.Select(At)] : [.. Enumerable.Repeat(At(points[0]), points.Count)];
        if (values.Any(double.IsNaN))
        {
            return node.Fail<Truth>(
                $"truth = {node} has no value in {setting.Name}; check that each name in it is known there, or use a number"
            );
        }

        return new Truth(Array.ConvertAll(values, value => double.IsFinite(value) ? value : double.NaN))
        {
            IsGiven = true,
            Exists = values.All(double.IsFinite),
            WhyNone = values.All(double.IsFinite) ? null : $"its truth, {node}, does not exist: it is infinite for {setting.Population}",
        };
    }
}
