using Tailsim.Estimators;
using Tailsim.Estimators.Methods;

namespace Tailsim.Simulation.Plans;

/// <summary>An estimator of the catalogue, as planned.</summary>
internal sealed class MethodEstimator(Method method, int[]? thinnedTo = null) : PlannedEstimator
{
    public Method Method => method;

    public override IReadOnlyList<GridPoint> Points => method.Points;

    public override string Identity => $"{method.Identity};code={ForeignCode.Of([method.Definition.Create])}";

    public override string Description => method.Arguments.Describe(method.Definition.Name);

    public override string? Caution => method.Definition.Caution(Info.Label, method.Arguments);

    public override bool NeedsDrawnOrder => method.Definition.NeedsDrawnOrder;

    public bool SeesSurvey(Sampling sampling) => sampling.Survey is not null && !UsesCompleteData;

    public override int Depth(Sampling sampling)
    {
        bool readsOnlyTop = method.Definition.ReadsOnlyTop;
        return SeesSurvey(sampling) && !readsOnlyTop ? sampling.N : method.Depth(sampling.N);
    }

    /// <summary>Another grid has other blocks, so it pays only if it is much smaller.</summary>
    public override PlannedEstimator ThinnedTo(int[] positions)
    {
        if (2 * positions.Length > Points.Count)
        {
            return this;
        }

        return new MethodEstimator(method with { Points = [.. positions.Select(position => Points[position])] }, positions)
        {
            Info = Info,
            Truth = Truth with { Values = [.. positions.Select(position => Truth.Values[position])] },
            UsesCompleteData = UsesCompleteData,
            Measured = Measured,
        };
    }

    public override int PositionOf(int positionInGrid) =>
        thinnedTo is null ? positionInGrid : Array.BinarySearch(thinnedTo, positionInGrid);

    public override IEnumerable<(string Part, double Nanoseconds)> Costs(Sampling sampling) => method.Costs(sampling.N);

    public override double Bytes(Sampling sampling)
    {
        EstimatorDefinition definition = method.Definition;
        double read = method.Depth(sampling.N);
        double hazards = definition is { UsesStatus: true, ReadsOnlyTop: false } ? 9.0 * sampling.N : 0;
        double weightTable = definition.Index == IndexKind.M ? Math.Min(32e6, 8 * read * method.Indices(sampling.N).Length) : 0;
        return 48 * read + hazards + weightTable;
    }
}
