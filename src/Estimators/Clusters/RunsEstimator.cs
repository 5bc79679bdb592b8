using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Clusters;

/// <summary>
/// The number C of clusters over the number N of values over the threshold (Smith and Weissman 1994). With the clusters' sizes s
/// taken as independent, the variance is Σ(1 − θs)²/N².
/// </summary>
internal sealed class RunsEstimator(int run) : ExtremalIndexEstimator
{
    public static EstimatorDefinition Definition { get; } =
        new("extremal-index-runs", Target.ExtremalIndex, EstimatorGroups.Clusters, keys => new RunsEstimator((int)keys["run"]))
        {
            Summary = "Clusters per value over the threshold",
            Sources = ["Smith and Weissman (1994)"],
            PaperName = "Runs",
            Parameters =
            [
                new("run", "How many rows below the threshold end a cluster") { IsWhole = true, AtLeast = 1, AtMost = 1e9, Default = 1 },
            ],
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

            List<int> sizes = [1];
            foreach (int interval in intervals)
            {
                if (RunClusters.Separates(interval, run))
                {
                    sizes.Add(0);
                }

                sizes[^1]++;
            }

            double count = intervals.Count + 1;
            double squares = sizes.Sum(size => Math.Pow(1 - (double)size * sizes.Count / count, 2));
            Record(path, i, sizes.Count / count, Math.Sqrt(squares) / count);
        }
    }
}
