using Tailsim.Distributions;
using Tailsim.Estimators;

namespace Tailsim.Simulation.Plans;

/// <summary>Names the builds of a library user's own families and estimators, which can change without any version rising.</summary>
internal static class ForeignCode
{
    /// <summary>Empty if all these factories are tailsim's own.</summary>
    public static string Of(IEnumerable<Delegate> factories)
    {
        IEnumerable<Guid> builds = factories
            .Select(factory => factory.Method.Module)
            .Except([typeof(Family).Module, typeof(Estimator).Module])
            .Select(module => module.ModuleVersionId);
        return string.Join(',', builds);
    }

    public static IEnumerable<Delegate> FactoriesOf(Sampling sampling) => sampling.Families.Select(family => family.Create);
}
