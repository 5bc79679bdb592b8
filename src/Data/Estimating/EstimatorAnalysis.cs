using Tailsim.Estimators;
using Tailsim.Estimators.Methods;

namespace Tailsim.Data.Estimating;

/// <summary>One estimate with its interval. What does not apply is NaN.</summary>
internal sealed record DataEstimate
{
    public required double K { get; init; }

    public required double M { get; init; }

    public required double Threshold { get; init; }

    /// <summary>K̂, the population units that the top k of a weighted sample stand for.</summary>
    public required double Represented { get; init; }

    public required double Estimate { get; init; }

    public required double Error { get; init; }

    public required double Lower { get; init; }

    public required double Upper { get; init; }

    public required bool IsAtBound { get; init; }

    public required string Note { get; init; }

    public bool IsDefined => !double.IsNaN(Estimate);

    public bool HasInterval => !double.IsNaN(Lower);
}

/// <summary>One estimator on the data: the estimates to report, and the path to draw, which is empty unless it was asked for.</summary>
internal sealed record EstimatorAnalysis(Method Method, IReadOnlyList<DataEstimate> Reported, IReadOnlyList<DataEstimate> Path)
{
    private const int MaxKeysShown = 2;

    public EstimatorDefinition Definition => Method.Definition;

    /// <summary>The name with its keys. Of many keys, those at their defaults are left out.</summary>
    public string Label => Describe(Definition.Name);

    public string PaperLabel => Describe(Definition.PaperName + " ").TrimEnd();

    private string Describe(string name)
    {
        IReadOnlyList<Parameter> keys = Definition.AllParameters;
        string[] shown =
        [
            .. Method
                .Arguments.All.Where(key =>
                    keys.Count <= MaxKeysShown || key.Value != keys.First(own => own.Name == key.Name).DefaultValue
                )
                .Select(key => $"{key.Name} {key.Value}"),
        ];
        return shown.Length == 0 ? name : $"{name}({string.Join(", ", shown)})";
    }
}
