using Tailsim.Distributions;
using Tailsim.Distributions.Families;
using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;
using Tailsim.Scenarios.Language;

namespace Tailsim.Simulation;

/// <summary>The families and estimators that a scenario may name. A new catalogue holds the built-in ones.</summary>
public sealed class Catalogue
{
    private readonly List<Family> families = [.. FamilyCatalogue.All];
    private readonly List<EstimatorDefinition> estimators = [.. EstimatorCatalogue.All];

    internal IReadOnlyList<Family> Families => families;

    internal IReadOnlyList<EstimatorDefinition> Estimators => estimators;

    /// <summary>Adds a family. It replaces any of the same name, so a name that a later release takes stays yours.</summary>
    public void Add(Family family)
    {
        ArgumentNullException.ThrowIfNull(family);
        RejectReserved(family.Parameters, ["family"]);
        families.RemoveAll(other => other.Name == family.Name);
        families.Add(family);
    }

    /// <summary>Adds an estimator. It replaces any of the same name, so a name that a later release takes stays yours.</summary>
    public void Add(EstimatorDefinition estimator)
    {
        ArgumentNullException.ThrowIfNull(estimator);
        RejectReserved(estimator.AllParameters, Grammar.Estimator.Names);
        estimators.RemoveAll(other => other.Name == estimator.Name);
        estimators.Add(estimator);
    }

    private static void RejectReserved(IReadOnlyList<Parameter> parameters, IEnumerable<string> reserved)
    {
        HashSet<string> taken = [.. reserved];
        if (parameters.FirstOrDefault(parameter => !taken.Add(parameter.Name)) is { } clash)
        {
            throw new ArgumentException($"The key '{clash.Name}' already has a meaning here; give the parameter another name.");
        }
    }
}
