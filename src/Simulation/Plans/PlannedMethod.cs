using Tailsim.Estimators;
using Tailsim.Estimators.Methods;
using Tailsim.Scripts.Calls;

namespace Tailsim.Simulation.Plans;

/// <summary>A method in one setting: consecutive rows of the summary. The script is null for an estimator of the catalogue.</summary>
internal sealed record PlannedMethod(Method Method, EstimatorScript? Script)
{
    // A guess at the cost of a script's function that sorts its sample. It only sizes the blocks.
    private const double NanosecondsPerCall = 30_000;
    private const double NanosecondsPerValue = 80;

    // An interpreter with a few packages, and a batch on both sides.
    private const double InterpreterBytes = 120e6;

    public required EstimatorRecord Info { get; init; }

    public required Truth Truth { get; init; }

    public required bool UsesCompleteData { get; init; }

    /// <summary>What the scenario's measures, claims and figures read of each estimate.</summary>
    public Channels Measured { get; init; }

    /// <summary>What must be stored for them.</summary>
    public Channels Kept => Measured.Each().Where(channel => FixedValue(channel, Points[0]) is null).Union() | Channels.Estimate;

    /// <summary>One for each row, in the scenario's order.</summary>
    public IReadOnlyList<GridPoint> Points => Method.Points;

    /// <summary>Everything that decides its estimates on a given sample. The label is not included.</summary>
    public string Identity =>
        Script is null ? $"{Method.Identity};code={ForeignCode.Of([Method.Definition.Create])}" : $"script;{Method.Identity}";

    /// <summary>A warning about keys that are valid but probably a mistake; null if there is none.</summary>
    public string? Caution => Method.Definition.Caution(Info.Label, Method.Arguments);

    public bool NeedsDrawnOrder => Method.Definition.NeedsDrawnOrder;

    /// <summary>The positions in the scenario's grid that <see cref="Points"/> keeps; null if it keeps all.</summary>
    private int[]? Positions { get; init; }

    public bool SeesSurvey(Sampling sampling) => sampling.Survey is not null && !UsesCompleteData;

    /// <summary>How many values, from the top, must be drawn for it.</summary>
    public int Depth(Sampling sampling) => SeesSurvey(sampling) && !Method.Definition.ReadsOnlyTop ? sampling.N : Method.Depth(sampling.N);

    /// <summary>The rough cost of one sample, in parts. Methods that name the same part share it.</summary>
    public IEnumerable<(string Part, double Nanoseconds)> Costs(Sampling sampling)
    {
        if (Script is null)
        {
            return Method.Costs(sampling.N);
        }

        double calls = Script.DeclaresGrid ? 1 : Math.Max(Points.Count, Method.Indices(sampling.N).Length);
        double rule = Method.Rule is { Definition.IsAuto: false } chosen ? chosen.Definition.Nanoseconds(chosen.Arguments, sampling.N) : 0;
        double resampledCalls = Method.Interval.Resamples * Math.Min(calls, Points.Count);
        return [(Identity, rule + (calls + resampledCalls) * (NanosecondsPerCall + NanosecondsPerValue * sampling.N))];
    }

    /// <summary>An upper estimate of the memory that one thread holds for it.</summary>
    public double Bytes(Sampling sampling)
    {
        if (Script is not null)
        {
            return InterpreterBytes + 120.0 * sampling.N;
        }

        EstimatorDefinition definition = Method.Definition;
        double read = Method.Depth(sampling.N);
        double hazards = definition is { UsesStatus: true, ReadsOnlyTop: false } ? 9.0 * sampling.N : 0;
        double weightTable = definition.Index == IndexKind.M ? Math.Min(32e6, 8 * read * Method.Indices(sampling.N).Length) : 0;
        return 48 * read + hazards + weightTable;
    }

    /// <summary>
    /// The same method on at least these positions of its grid, which are ascending. A new grid cannot reuse the stored blocks, so it
    /// is made only if it is much smaller. A script keeps its grid, because its estimates may depend on the whole of it.
    /// </summary>
    public PlannedMethod ThinnedTo(int[] positions)
    {
        if (Script is not null || 2 * positions.Length > Points.Count)
        {
            return this;
        }

        return this with
        {
            Method = Method with { Points = [.. positions.Select(position => Points[position])] },
            Truth = Truth with { Values = [.. positions.Select(position => Truth.Values[position])] },
            Positions = positions,
        };
    }

    /// <summary>Where a position of the scenario's grid lies among <see cref="Points"/>.</summary>
    public int PositionOf(int positionInGrid) => Positions is null ? positionInGrid : Array.BinarySearch(Positions, positionInGrid);

    /// <summary>The value that the grid gives a channel on every replicate; null if it varies. A script may report its own.</summary>
    public double? FixedValue(Channels channel, GridPoint point) =>
        channel switch
        {
            Channels.ChosenK when Script is null => point.K ?? point.M,
            Channels.ChosenThreshold when Script is null => point.Threshold,
            _ => null,
        };
}
