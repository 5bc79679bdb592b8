using System.Collections;
using Tailsim.Distributions.Draws;
using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators;

/// <summary>
/// A sample ranked from the top, z₁ ≥ z₂ ≥ …, so that Values[k] is the threshold z_(k+1). Among equal values,
/// censored ones rank above observed ones, and then heavier weights above lighter.
/// </summary>
public sealed class RankedSample
{
    private readonly RunningSums sums = new();
    private double[] values = [];
    private double[] ones = [];
    private bool[] allObserved = [];
    private int[] populationRanks = [];
    private int[]? drawnOrder;
    private bool[]? observed;
    private double[]? weights;
    private int depth;

    internal RankedSample() { }

    /// <summary>The sample size n.</summary>
    public int Count { get; private set; }

    /// <summary>The values, largest first.</summary>
    public ReadOnlySpan<double> Values => values.AsSpan(0, depth);

    /// <summary>For each value, false if it is censored.</summary>
    public ReadOnlySpan<bool> Observed =>
        observed is null ? Constant(ref allObserved, Math.Max(Count, depth), true) : observed.AsSpan(0, depth);

    /// <summary>For each value, its survey weight; 1 outside surveys.</summary>
    public ReadOnlySpan<double> Weights => weights is null ? Constant(ref ones, depth, 1) : weights.AsSpan(0, depth);

    internal bool HasStatus => observed is not null;

    internal bool HasWeights => weights is not null;

    /// <summary>This sample; or, where a given threshold stands in for z_(k+1), the sample without it.</summary>
    internal RankedSample Original
    {
        get => field ?? this;
        set;
    }

    /// <summary>For a rule, a bootstrap or a script that draws random numbers on this sample.</summary>
    internal SampleSeed Seed { get; set; }

    /// <summary>Element t is the position in <see cref="Values"/> of the t-th drawn row. Empty if the order was not given.</summary>
    internal ReadOnlySpan<int> DrawnOrder => drawnOrder is null ? [] : drawnOrder.AsSpan(0, Count);

    /// <summary>For a bootstrap resample, each value's position in the sample that it was drawn from; otherwise null.</summary>
    internal int[]? ResampledRanks { get; set; }

    /// <summary>The population behind a simulated survey.</summary>
    internal RankedSample? Population { get; private set; }

    /// <summary>Each value's position in <see cref="Population"/>.</summary>
    internal ReadOnlySpan<int> PopulationRanks => populationRanks.AsSpan(0, depth);

    /// <summary>How many values are above 0: logarithms can be taken of thresholds up to k = Positives − 1.</summary>
    internal int Positives { get; private set; }

    /// <summary>Results that estimators share on this sample: see <see cref="SharedTable{TKey, TValue}"/>.</summary>
    internal Dictionary<object, IDictionary> SharedTables { get; } = [];

    /// <summary>Ranks copies of the columns. Those not given are null.</summary>
    internal static RankedSample Rank(
        ReadOnlySpan<double> values,
        bool[]? observed = null,
        double[]? weights = null,
        bool keepsDrawnOrder = false
    )
    {
        double[] ranked = values.ToArray();
        int[] rows = Ranking.Sort(ranked, observed, weights);
        var sample = new RankedSample();
        sample.Load(ranked, ranked.Length, ranked.Length, Ranking.Permute(observed, rows), Ranking.Permute(weights, rows));
        if (keepsDrawnOrder)
        {
            sample.SetDrawnOrder(Ranking.Invert(rows));
        }

        return sample;
    }

    /// <summary>Loads ranked columns, of which only the first <paramref name="drawn"/> rows need exist. Nothing is copied.</summary>
    internal void Load(double[] rankedValues, int drawn, int count, bool[]? rankedObserved = null, double[]? rankedWeights = null)
    {
        values = rankedValues;
        depth = drawn;
        Count = count;
        observed = rankedObserved;
        weights = rankedWeights;
        drawnOrder = null;
        Positives = drawn == 0 || rankedValues[drawn - 1] > 0 ? drawn : Ranking.CountOver(Values, 0);
        sums.Clear();
        foreach (IDictionary table in SharedTables.Values)
        {
            table.Clear();
        }
    }

    /// <summary>See <see cref="DrawnOrder"/>. Nothing is copied, and the next <see cref="Load"/> forgets it.</summary>
    internal void SetDrawnOrder(int[] rowOfDraw) => drawnOrder = rowOfDraw;

    internal void PlaceIn(RankedSample population, int[] ranks)
    {
        Population = population;
        populationRanks = ranks;
    }

    /// <summary>The part of an ascending k grid whose thresholds are positive; the rest of the path is marked undefined.</summary>
    internal ReadOnlySpan<int> WherePositive(ReadOnlySpan<int> grid, EstimatePath path, int thresholdRaisedBy = 0)
    {
        int usable = grid.Length;
        while (usable > 0 && grid[usable - 1] >= Positives + thresholdRaisedBy)
        {
            usable--;
        }

        path.SetUndefinedFrom(usable, Cause.ThresholdNotPositive);
        return grid[..usable];
    }

    /// <summary>Element j − 1 is log(z_j/z_(j+1)), for j up to the grid's last k.</summary>
    internal ReadOnlySpan<double> LogSpacings(ReadOnlySpan<int> grid) => sums.LogSpacings(Values, LastPositive(grid));

    /// <summary>Element k is Σ_(i≤k) log(z_i/z_(k+1)), up to the grid's last k.</summary>
    internal ReadOnlySpan<double> LogExcessSums(ReadOnlySpan<int> grid) => sums.LogExcessSums(Values, LastPositive(grid));

    /// <summary>Element k is δ₁ + … + δ_k, up to the grid's last k.</summary>
    internal ReadOnlySpan<int> ObservedCounts(ReadOnlySpan<int> grid) => sums.ObservedCounts(Observed, grid.IsEmpty ? 0 : grid[^1]);

    /// <summary>Element i − 1 is the Nelson–Aalen hazard Λ_i = Σ_(j≥i) δ_j/j.</summary>
    internal ReadOnlySpan<double> Hazards() => sums.Hazards(Observed[..Count]);

    private int LastPositive(ReadOnlySpan<int> grid) => grid.IsEmpty ? 0 : Math.Min(grid[^1], Positives - 1);

    private static ReadOnlySpan<T> Constant<T>(ref T[] buffer, int length, T value)
    {
        if (buffer.Length < length)
        {
            // Filled before it is published, since several threads may read one sample.
            var filled = new T[buffer.Length == 0 ? length : length + length / 4];
            Array.Fill(filled, value);
            buffer = filled;
        }

        return buffer.AsSpan(0, length);
    }
}
