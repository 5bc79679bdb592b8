using Tailsim.Distributions;
using Tailsim.Distributions.Families;
using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;

namespace Tailsim.Simulation;

/// <summary>The families and estimators that a scenario may name. A new catalogue holds the built-in ones.</summary>
public sealed class Catalogue
{
    // Keys added since the first release are not reserved: a parameter of that name keeps its meaning.
    private static readonly string[] ReservedForEstimators = ["name", "label", "data", "k", "m", "bootstrap"];

    private readonly List<Family> families = [.. FamilyCatalogue.All];
    private readonly List<EstimatorDefinition> estimators = [.. EstimatorCatalogue.All];

    internal IReadOnlyList<Family> Families => families;

    internal IReadOnlyList<EstimatorDefinition> Estimators => estimators;

    /// <summary>Adds a family. It replaces any of the same name, even a built-in one that a later release adds.</summary>
    public void Add(Family family)
    {
        ArgumentNullException.ThrowIfNull(family);
        RejectReserved(family.Parameters, ["family"]);
        families.RemoveAll(other => other.Name == family.Name);
        families.Add(family);
    }

    /// <summary>Adds an estimator. It replaces any of the same name, even a built-in one that a later release adds.</summary>
    public void Add(EstimatorDefinition estimator)
    {
        ArgumentNullException.ThrowIfNull(estimator);
        RejectReserved(estimator.AllParameters, ReservedForEstimators);
        estimators.RemoveAll(other => other.Name == estimator.Name);
        estimators.Add(estimator);
    }

    private static void RejectReserved(IReadOnlyList<Parameter> parameters, IEnumerable<string> reserved)
    {
        IEnumerable<string> keys = reserved.Concat(parameters.Select(parameter => parameter.Name));
        if (keys.CountBy(key => key).FirstOrDefault(count => count.Value > 1).Key is { } clash)
        {
            throw new ArgumentException($"The key '{clash}' already has a meaning here; give the parameter another name.");
        }
    }
}
