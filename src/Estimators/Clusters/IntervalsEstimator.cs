namespace Tailsim.Estimators.Clusters;

/// <summary>
/// 2a²/b, where a and b are the means of T − 1 and (T − 1)(T − 2) over the intervals T between values over the threshold; or of T and
/// T² if no T is over 2 (Ferro and Segers 2003). The standard error is by the delta method, with the intervals taken as independent.
/// </summary>
internal sealed class IntervalsEstimator : ExtremalIndexEstimator
{
    public static EstimatorDefinition Definition { get; } =
        new("extremal-index-intervals", Target.ExtremalIndex, EstimatorGroups.Clusters, _ => new IntervalsEstimator())
        {
            Summary = "From the moments of the times between values over the threshold",
            Sources = ["Ferro and Segers (2003)"],
            PaperName = "Intervals",
            Interval = IntervalKind.Formula,
            NeedsDrawnOrder = true,
            Cost = 1,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        for (int i = 0; i < grid.Length; i++)
        {
            IReadOnlyList<int> intervals = Intervals(sample, grid[i], path, i);
            if (intervals.Count == 0)
            {
                continue;
            }

            double shift = intervals.Max() > 2 ? 1 : 0;
            double First(int interval) => interval - shift;
            double Second(int interval) => (interval - shift) * (interval - 2 * shift);
            double a = intervals.Average(First);
            double b = intervals.Average(Second);
            double estimate = 2 * a * a / b;
            double squares = intervals.Sum(interval => Math.Pow(2 * First(interval) / a - Second(interval) / b - 1, 2));
            Record(path, i, estimate, estimate * Math.Sqrt(squares) / intervals.Count);
        }
    }
}
