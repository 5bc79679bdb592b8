using System.Runtime.CompilerServices;
using Tailsim.Estimators.Kernels;
using Tailsim.Numerics;

namespace Tailsim.Estimators;

/// <summary>
/// A sample ranked from the top, z₁ ≥ z₂ ≥ …, so that Values[k] is the threshold z_(k+1). Among equal values,
/// censored ones rank above observed ones, and then heavier weights above lighter.
/// </summary>
public sealed class RankedSample
{
    private double[] values = [];
    private double[] ones = [];
    private double[] spacings = [];
    private double[] excessSums = [0];
    private double[] hazards = [];
    private bool[] allObserved = [];
    private int[] observedCounts = [0];
    private int[] populationRanks = [];
    private bool[]? observed;
    private double[]? weights;
    private int depth;
    private int spacingsKnown;
    private int countsKnown;
    private int hazardsKnown;

    internal RankedSample() { }

    /// <summary>The sample size n.</summary>
    public int Count { get; private set; }

    /// <summary>The values, largest first.</summary>
    public ReadOnlySpan<double> Values => values.AsSpan(0, depth);

    /// <summary>For each value, false if it is censored.</summary>
    public ReadOnlySpan<bool> Observed => observed is null ? Constant(ref allObserved, Count, true) : observed.AsSpan(0, depth);

    /// <summary>For each value, its survey weight; 1 outside surveys.</summary>
    public ReadOnlySpan<double> Weights => weights is null ? Constant(ref ones, depth, 1) : weights.AsSpan(0, depth);

    /// <summary>The population behind a simulated survey.</summary>
    internal RankedSample? Population { get; private set; }

    /// <summary>Each value's position in <see cref="Population"/>.</summary>
    internal ReadOnlySpan<int> PopulationRanks => populationRanks.AsSpan(0, depth);

    /// <summary>How many values are above 0: logarithms can be taken of thresholds up to k = Positives − 1.</summary>
    internal int Positives { get; private set; }

    /// <summary>Ranks copies of the columns. Those not given are null.</summary>
    internal static RankedSample Rank(ReadOnlySpan<double> values, bool[]? observed = null, double[]? weights = null)
    {
        double[] ranked = values.ToArray();
        int[] order = [.. Enumerable.Range(0, ranked.Length)];
        Array.Sort(ranked, order);
        Array.Reverse(ranked);
        Array.Reverse(order);
        Comparison<int> amongEqual = (a, b) =>
            observed is not null && observed[a] != observed[b] ? (observed[a] ? 1 : -1) : weights?[b].CompareTo(weights[a]) ?? 0;
        for (int from = 0, to = 1; to <= ranked.Length; to++)
        {
            if (to == ranked.Length || ranked[to] != ranked[from])
            {
                order.AsSpan(from..to).Sort(amongEqual);
                from = to;
            }
        }

        var sample = new RankedSample();
        sample.Load(ranked, ranked.Length, ranked.Length, Permute(observed, order), Permute(weights, order));
        return sample;
    }

    /// <summary>Takes on ranked columns, of which only the first <paramref name="drawn"/> rows need exist. Nothing is copied.</summary>
    internal void Load(double[] rankedValues, int drawn, int count, bool[]? rankedObserved = null, double[]? rankedWeights = null)
    {
        (values, depth, Count, observed, weights) = (rankedValues, drawn, count, rankedObserved, rankedWeights);
        spacingsKnown = countsKnown = hazardsKnown = 0;
        int positives = drawn;
        while (positives > 0 && !(rankedValues[positives - 1] > 0))
        {
            positives--;
        }

        Positives = positives;
    }

    internal void PlaceIn(RankedSample population, int[] ranks) => (Population, populationRanks) = (population, ranks);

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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal ReadOnlySpan<double> LogSpacings(ReadOnlySpan<int> grid)
    {
        int k = grid.IsEmpty ? 0 : Math.Min(grid[^1], Positives - 1);
        Span<double> all = Buffers.Take(ref spacings, k);
        Span<double> sums = Buffers.Take(ref excessSums, k + 1);
        if (k > spacingsKnown)
        {
            LogRatios.OfNeighbours(Values[spacingsKnown..], all[spacingsKnown..]);
            double sum = sums[spacingsKnown];
            for (int j = spacingsKnown; j < k; j++)
            {
                sums[j + 1] = sum += (j + 1) * all[j];
            }

            spacingsKnown = k;
        }

        return all;
    }

    /// <summary>Element k is Σ_(i≤k) log(z_i/z_(k+1)), up to the grid's last k.</summary>
    internal ReadOnlySpan<double> LogExcessSums(ReadOnlySpan<int> grid)
    {
        int k = LogSpacings(grid).Length;
        return excessSums.AsSpan(0, k + 1);
    }

    /// <summary>Element k is δ₁ + … + δ_k, up to the grid's last k.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal ReadOnlySpan<int> ObservedCounts(ReadOnlySpan<int> grid)
    {
        int k = grid.IsEmpty ? 0 : grid[^1];
        Span<int> counts = Buffers.Take(ref observedCounts, k + 1);
        ReadOnlySpan<bool> delta = Observed;
        for (int i = countsKnown, count = observedCounts[i]; i < k; i++)
        {
            counts[i + 1] = count += delta[i] ? 1 : 0;
        }

        countsKnown = Math.Max(countsKnown, k);
        return counts;
    }

    /// <summary>Element i − 1 is the Nelson–Aalen hazard Λ_i = Σ_(j≥i) δ_j/j.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal ReadOnlySpan<double> Hazards()
    {
        Span<double> all = Buffers.Take(ref hazards, Count);
        if (hazardsKnown == 0)
        {
            ReadOnlySpan<bool> delta = Observed;
            double sum = 0;
            double j = Count;
            for (int i = all.Length - 1; i >= 0; i--, j--)
            {
                int events = delta[i] ? 1 : 0;
                all[i] = sum += events / j;
            }

            hazardsKnown = Count;
        }

        return all;
    }

    private static T[]? Permute<T>(T[]? column, int[] order) => column is null ? null : Array.ConvertAll(order, row => column[row]);

    private static ReadOnlySpan<T> Constant<T>(ref T[] buffer, int length, T value)
    {
        if (buffer.Length < length)
        {
            Buffers.Take(ref buffer, length);
            Array.Fill(buffer, value);
        }

        return buffer.AsSpan(0, length);
    }
}
