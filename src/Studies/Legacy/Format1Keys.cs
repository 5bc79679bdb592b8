using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Methods;
using Tailsim.Simulation.Plans;

namespace Tailsim.Studies.Legacy;

/// <summary>The keys under which format 1 stored whole settings. The text that is hashed must never change.</summary>
internal static class Format1Keys
{
    /// <summary>Only settings that format 1 could express have one.</summary>
    public static Dictionary<Setting, UInt128> Of(Plan plan)
    {
        Dictionary<string, int> occurrences = [];
        Dictionary<Setting, UInt128> keys = [];
        foreach (Setting setting in plan.Settings.Where(setting => setting.Estimators.All(CouldBeStored)))
        {
            string identity = IdentityOf(setting);
            int occurrence = occurrences.GetValueOrDefault(identity) + 1;
            occurrences[identity] = occurrence;
            keys[setting] = RandomStream.Key($"{identity};{occurrence}");
        }

        return keys;
    }

    private static bool CouldBeStored(PlannedMethod estimator) =>
        estimator is { Script: null, Method: var method, Truth.IsGiven: false }
        && method.Interval is { Method: IntervalMethod.Formula or IntervalMethod.Parametric, Level: ConfidenceLevel.Usual }
        && method.Rule is null or { Definition.Name: "auto" }
        && method.Points[0].Threshold is null;

    private static string IdentityOf(Setting setting)
    {
        PlannedMethod[] estimators = [.. setting.Estimators];
        IEnumerable<Delegate> factories = estimators.Select(estimator => estimator.Method.Definition.Create);
        string code = ForeignCode.Of(ForeignCode.FactoriesOf(setting.Sampling).Concat(factories));
        string listed = string.Join(';', estimators.Select(estimator => IdentityOf(estimator, setting.N)));
        return $"streams={RandomStream.Version}:{setting.Sampling.Key:x};code={code};{listed}";
    }

    private static string IdentityOf(PlannedMethod estimator, int n)
    {
        Method method = estimator.Method;
        string data = estimator.UsesCompleteData ? "complete" : "observed";
        string grid = method.Rule is null ? string.Join(' ', method.Indices(n)) : "auto";
        return $"{method.Definition.Name}({method.Arguments.Identity}),{data},{method.Interval.Resamples},{grid}";
    }
}
