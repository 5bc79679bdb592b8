using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Clusters;

/// <summary>An estimator of the extremal index θ, which reads the rows in their drawn order.</summary>
internal abstract class ExtremalIndexEstimator : Estimator
{
    private readonly List<int> intervals = [];

    /// <summary>Records an estimate with its Gaussian interval, all kept within 0 and 1. An error of 0 gives no interval.</summary>
    protected static void Record(EstimatePath path, int position, double estimate, double standardError)
    {
        estimate = Math.Min(1, estimate);
        path.Set(position, estimate, standardError > 0 ? standardError : double.NaN);
        if (standardError > 0)
        {
            double reach = ConfidenceLevel.Z(path.Level) * standardError;
            path.SetBounds(position, Math.Max(0, estimate - reach), Math.Min(1, estimate + reach));
        }
    }

    protected static ReadOnlySpan<int> RanksInTimeOrder(RankedSample sample) =>
        sample.Original.DrawnOrder.IsEmpty
            ? throw new InvalidOperationException("The extremal index needs the order in which the sample was drawn.")
            : sample.Original.DrawnOrder;

    /// <summary>
    /// The differences between the rows of successive values over z_(k+1), which are overwritten by the next call.
    /// If there are none, it records why at the position.
    /// </summary>
    protected IReadOnlyList<int> Intervals(RankedSample sample, int k, EstimatePath path, int position)
    {
        ReadOnlySpan<int> ranks = RanksInTimeOrder(sample);
        int count = Ranking.CountOver(sample.Values[..k], sample.Values[k]);
        intervals.Clear();
        int last = -1;
        for (int row = 0; row < ranks.Length; row++)
        {
            if (ranks[row] < count)
            {
                if (last >= 0)
                {
                    intervals.Add(row - last);
                }

                last = row;
            }
        }

        if (intervals.Count == 0)
        {
            path.SetUndefined(position, k < 2 ? Cause.TooFewValues : Cause.TiedValues);
        }

        return intervals;
    }
}
