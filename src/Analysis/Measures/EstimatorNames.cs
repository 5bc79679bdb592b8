using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;

namespace Tailsim.Analysis.Measures;

/// <summary>What figures and sentences call estimators: "Hill" for hill. The labels that a scenario gave stay as they are.</summary>
internal sealed class EstimatorNames(IReadOnlyCollection<string> givenLabels)
{
    private static readonly Dictionary<string, EstimatorDefinition> ByKey = EstimatorCatalogue.All.ToDictionary(one => one.Name);

    public static EstimatorDefinition? BuiltIn(string key) => ByKey.GetValueOrDefault(key);

    /// <summary>An estimator keeps its key where another was given its name as a label.</summary>
    public string Of(string label) =>
        BuiltIn(label)?.PaperName is { } name && !givenLabels.Contains(label) && !givenLabels.Contains(name) ? name : label;
}
