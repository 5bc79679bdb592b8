using Tailsim.Estimators;
using Tailsim.Estimators.Kernels;

namespace Tailsim.Data.Estimating;

/// <summary>The values over a threshold in time order, and the clusters that they form.</summary>
internal sealed class Clusters
{
    // With fewer values over the threshold, no clustering can be shown.
    private const int MinValues = 10;

    // The interval between two values is short if about this share of intervals would be, were the rows independent.
    private const double ShortShare = 0.2;

    // At a higher extremal index, clusters widen an interval by under a sixth.
    private const double MaxExtremalIndex = 0.75;

    private readonly RankedSample sample;
    private readonly double threshold;
    private readonly int[] ranks;
    private readonly int[] rows;

    public Clusters(RankedData data, double threshold)
    {
        sample = data.NewSample();
        this.threshold = threshold;
        ranks = [.. Enumerable.Range(0, Ranking.CountOver(sample.Values, threshold))];
        rows = Array.ConvertAll(ranks, data.Order.RowOf);
        Array.Sort(rows, ranks);
    }

    /// <summary>The number of values over the threshold.</summary>
    public int Values => ranks.Length;

    /// <summary>Null unless the top k of rows in time order clearly come in clusters.</summary>
    public static string? Warning(RankedData data, int k)
    {
        // Among a larger share of the rows, neighbours are too common to show anything.
        k = Math.Min(k, data.Count / 5);
        if (!data.HasTimeOrder || data.IsWeighted || k < MinValues)
        {
            return null;
        }

        var clusters = new Clusters(data, data.NewSample().Values[k]);
        if (clusters.Values < MinValues || clusters.FindRun(data) is not { } run)
        {
            return null;
        }

        int count = clusters.PeakRanks(run).Length;
        return $"the {Numbers.Count(clusters.Values)} largest values come in about {Numbers.Count(count, "cluster")}, "
            + $"so the intervals, which assume independent rows, are too narrow; if the rows are in time order, add --decluster {run}";
    }

    /// <summary>
    /// The sample in which only the peaks of the clusters are over the threshold. The other values of the clusters are moved to
    /// the bottom, so that n stays and the share over the threshold is the rate of clusters.
    /// </summary>
    public RankedSample ToPeaks(int run)
    {
        int[] peaks = [.. PeakRanks(run).Order()];
        T[] Keep<T>(ReadOnlySpan<T> column, T filler)
        {
            var kept = new T[column.Length];
            Array.Fill(kept, filler);
            column[Values..].CopyTo(kept.AsSpan(peaks.Length));
            for (int i = 0; i < peaks.Length; i++)
            {
                kept[i] = column[peaks[i]];
            }

            return kept;
        }

        var result = new RankedSample();
        result.Load(
            Keep(sample.Values, Math.Min(threshold, sample.Values[^1])),
            sample.Count,
            sample.Count,
            sample.HasStatus ? Keep(sample.Observed, true) : null,
            sample.HasWeights ? Keep(sample.Weights, sample.Weights[^1]) : null
        );
        return result;
    }

    private int[] PeakRanks(int run)
    {
        double[] series = Array.ConvertAll(ranks, rank => sample.Values[rank]);
        return Array.ConvertAll(RunClusters.Peaks(series, threshold, run, rows), position => ranks[position]);
    }

    /// <summary>
    /// The run that leaves θ·k clusters, where θ is the extremal index (Ferro and Segers 2003).
    /// Null unless short intervals are too many for independent rows, and θ is well below 1.
    /// </summary>
    private int? FindRun(RankedData data)
    {
        int[] intervals = [.. rows.Zip(rows.Skip(1), (before, after) => after - before).OrderDescending()];
        double rate = (double)Values / data.Count;
        int longestShort = Math.Max(1, (int)(ShortShare / rate));
        double expectedShare = 1 - Math.Pow(1 - rate, longestShort);
        if (!Counts.IsTooHigh(intervals.Count(interval => interval <= longestShort), intervals.Length, expectedShare))
        {
            return null;
        }

        RankedSample series = data.NewSample(keepsDrawnOrder: true);
        double theta = Probe.At("extremal-index-intervals", series, new GridPoint(Values, null)).Estimates[0];
        return theta < MaxExtremalIndex ? intervals[(int)(theta * Values)] : null;
    }
}
