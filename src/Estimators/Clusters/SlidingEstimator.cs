using Tailsim.Numerics;

namespace Tailsim.Estimators.Clusters;

/// <summary>
/// 1 over the mean of −m·log F̂(Y), where Y is the maximum of each of the n − m + 1 windows of m rows, and F̂ is the empirical
/// distribution of the values outside that window (Northrop 2015). The standard error is that of Berghaus and Bücher (2018).
/// </summary>
internal sealed class SlidingEstimator : ExtremalIndexEstimator
{
    private int[] larger = [];
    private int[] candidates = [];
    private int[] blocksBelow = [];

    public static EstimatorDefinition Definition { get; } =
        new("extremal-index-sliding", Target.ExtremalIndex, EstimatorGroups.Clusters, _ => new SlidingEstimator())
        {
            Summary = "From the maxima of sliding blocks of m rows",
            Sources = ["Northrop (2015)"],
            PaperName = "Sliding maxima",
            Index = IndexKind.M,
            Interval = IntervalKind.Formula,
            NeedsDrawnOrder = true,
            Cost = 20,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        ReadOnlySpan<int> above = CountLarger(sample);
        for (int i = 0; i < grid.Length; i++)
        {
            int m = grid[i];
            if (above.Length / m < 2)
            {
                path.SetUndefined(i, Cause.TooFewValues);
                continue;
            }

            // The mean is 0 if every window holds the sample's maximum.
            double mean = MeanOverWindows(above, m);
            if (mean == 0)
            {
                path.SetUndefined(i, Cause.ZeroDenominator);
                continue;
            }

            double theta = Math.Min(1, 1 / mean);
            Record(path, i, theta, theta * theta * Math.Sqrt(VarianceOfMean(above, m, theta)));
        }
    }

    /// <summary>For each row in time order, how many values are strictly larger.</summary>
    private ReadOnlySpan<int> CountLarger(RankedSample sample)
    {
        ReadOnlySpan<double> z = sample.Values;
        Span<int> byRank = Buffers.Take(ref candidates, z.Length);
        for (int rank = 0; rank < z.Length; rank++)
        {
            byRank[rank] = rank > 0 && z[rank] == z[rank - 1] ? byRank[rank - 1] : rank;
        }

        ReadOnlySpan<int> ranks = RanksInTimeOrder(sample);
        Span<int> byRow = Buffers.Take(ref larger, ranks.Length);
        for (int row = 0; row < ranks.Length; row++)
        {
            byRow[row] = byRank[ranks[row]];
        }

        return byRow;
    }

    private double MeanOverWindows(ReadOnlySpan<int> above, int m)
    {
        int outside = above.Length - m;

        // The rows that can still be a window's maximum, from first to end, with falling values.
        Span<int> queue = Buffers.Take(ref candidates, above.Length);
        int first = 0;
        int end = 0;
        double sum = 0;
        for (int row = 0; row < above.Length; row++)
        {
            while (end > first && above[queue[end - 1]] >= above[row])
            {
                end--;
            }

            queue[end] = row;
            end++;
            first += queue[first] <= row - m ? 1 : 0;
            if (row >= m - 1)
            {
                // Where every value outside is larger, a small share stands in for 0.
                int notLarger = outside - above[queue[first]];
                sum -= Math.Log(notLarger > 0 ? (double)notLarger / outside : 1 / (2.0 * outside + 1));
            }
        }

        return m * sum / (outside + 1);
    }

    /// <summary>
    /// With Z_j = m·(1 − F̂) at the maximum of disjoint block j, that block's influence is Z_j − 2Z̄, plus the share of maxima that are
    /// below each of its values. Sliding blocks take (3 − 4·log 2)/θ² off the mean square of the influences.
    /// </summary>
    private double VarianceOfMean(ReadOnlySpan<int> above, int m, double theta)
    {
        int n = above.Length;
        int blocks = n / m;
        var influences = new double[blocks];
        Span<int> below = Buffers.Take(ref blocksBelow, n);
        below.Clear();
        for (int j = 0; j < blocks; j++)
        {
            int overMaximum = n;
            foreach (int count in above.Slice(j * m, m))
            {
                overMaximum = Math.Min(overMaximum, count);
            }

            influences[j] = (double)m * overMaximum / n;
            if (overMaximum > 0)
            {
                below[overMaximum - 1]++;
            }
        }

        // Element r becomes the number of maxima below a value that r values exceed.
        for (int r = n - 2; r >= 0; r--)
        {
            below[r] += below[r + 1];
        }

        for (int row = 0; row < blocks * m; row++)
        {
            influences[row / m] += (double)below[above[row]] / blocks;
        }

        double mean = influences.Average();
        double disjoint = influences.Sum(influence => (influence - mean) * (influence - mean)) / (blocks - 1);

        // With few blocks the mean square is noisy, and the difference could be negative. Clusters of one fixed size give ½/θ².
        return (Math.Max(disjoint, 0.5 / (theta * theta)) - (3 - 4 * Math.Log(2)) / (theta * theta)) / blocks;
    }
}
