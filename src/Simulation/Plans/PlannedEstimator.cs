using Tailsim.Estimators;

namespace Tailsim.Simulation.Plans;

/// <summary>An estimator with its grid, in one setting: a run of rows in the summary.</summary>
internal abstract class PlannedEstimator
{
    public required EstimatorInfo Info { get; init; }

    public required Truth Truth { get; init; }

    public required bool UsesCompleteData { get; init; }

    /// <summary>What the scenario's measures read of each estimate.</summary>
    public required Channels Measured { get; init; }

    /// <summary>What must be stored for those measures.</summary>
    public Channels Kept => Measured.Each().Where(channel => FixedValue(channel, Points[0]) is null).Union() | Channels.Estimate;

    /// <summary>One for each row, in the scenario's order.</summary>
    public abstract IReadOnlyList<GridPoint> Points { get; }

    /// <summary>All that decides its estimates on a given sample. Its label has no part in it.</summary>
    public abstract string Identity { get; }

    /// <summary>For people: "quantile-weissman(p 0.001)".</summary>
    public abstract string Description { get; }

    /// <summary>What is allowed in its keys, but probably not what was meant; null if nothing is.</summary>
    public virtual string? Caution => null;

    public abstract bool NeedsDrawnOrder { get; }

    /// <summary>How many values, from the top, must be drawn for it.</summary>
    public abstract int Depth(Sampling sampling);

    /// <summary>The rough cost of one sample, in parts. Estimators that name the same part share it.</summary>
    public abstract IEnumerable<(string Part, double Nanoseconds)> Costs(Sampling sampling);

    /// <summary>An upper estimate of what one thread holds for it.</summary>
    public abstract double Bytes(Sampling sampling);

    /// <summary>The same estimator on at least these positions of its grid, which are ascending.</summary>
    public virtual PlannedEstimator ThinnedTo(int[] positions) => this;

    /// <summary>Where a position of the scenario's grid lies among <see cref="Points"/>.</summary>
    public virtual int PositionOf(int positionInGrid) => positionInGrid;

    /// <summary>The value that a channel has on every replicate, because the grid gives it; null if it varies.</summary>
    public virtual double? FixedValue(Channels channel, GridPoint point) =>
        channel switch
        {
            Channels.ChosenK => point.K ?? point.M,
            Channels.ChosenThreshold => point.Threshold,
            _ => null,
        };
}
