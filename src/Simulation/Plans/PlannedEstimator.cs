using Tailsim.Estimators;
using Tailsim.Estimators.Rules;

namespace Tailsim.Simulation.Plans;

/// <summary>An estimator with its grid, in one setting: a run of rows in the summary.</summary>
internal sealed record PlannedEstimator(
    EstimatorInfo Info,
    EstimatorDefinition Definition,
    Arguments Arguments,
    IReadOnlyList<GridPoint> Points,
    bool UsesCompleteData,
    int Resamples
)
{
    public bool IsAuto => Points is [{ K: null, M: null }];

    /// <summary>The indices at which the estimator is evaluated, in the order of the points.</summary>
    public int[] Indices(int n) => IsAuto ? new StableIndex(n, Definition.Index).Candidates : [.. Points.Select(point => point.Index)];
}
