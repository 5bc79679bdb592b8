using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Methods;
using Tailsim.Estimators.Rules;

namespace Tailsim.Data.Estimating;

/// <summary>Applies a built-in estimator once, with its best interval, for a warning or for the first look.</summary>
internal static class Probe
{
    /// <summary>At the default point, the rule cautious chooses.</summary>
    public static Outcome At(string estimator, RankedSample sample, GridPoint point)
    {
        EstimatorDefinition definition = EstimatorCatalogue.All.First(known => known.Name == estimator);
        var method = new Method(definition, Arguments.Defaults(definition.AllParameters), [point])
        {
            Rule = point == default ? RuleChoice.Cautious : null,
            Interval = IntervalChoice.Default with { Method = definition.HasProfile ? IntervalMethod.Profile : IntervalMethod.Formula },
        };
        return new MethodEvaluator(method, sample.Count, seesSurvey: false).Evaluate(sample, default);
    }
}
