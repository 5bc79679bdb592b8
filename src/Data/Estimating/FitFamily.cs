using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;

namespace Tailsim.Data.Estimating;

/// <summary>The built-in estimators that are read off one fit are named FIT and TARGET-FIT, as gp-ml and shortfall-gp-ml are.</summary>
internal static class FitFamily
{
    /// <summary>The estimator of the quantile from the same fit; null if there is none.</summary>
    public static EstimatorDefinition? QuantileOf(EstimatorDefinition definition)
    {
        string prefix = $"{Targets.Of(definition.Target).Word}-";
        string fit = definition.Name.StartsWith(prefix, StringComparison.Ordinal) ? definition.Name[prefix.Length..] : definition.Name;
        return definition.IsBuiltIn ? EstimatorCatalogue.All.FirstOrDefault(other => other.Name == $"quantile-{fit}") : null;
    }
}
