using Tailsim.Data.Estimating;
using Tailsim.Estimators;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Layout;

namespace Tailsim.Cli.Estimating;

/// <summary>The figure of <c>estimate</c>: a panel for each estimator's path, and in a first look two of the data themselves.</summary>
internal static class DataChart
{
    private static readonly LineStyle Blue = new(Color: "blue");

    public static Chart Of(IReadOnlyList<Panel> panels) =>
        new("", "", "", panels.Count is 1 or 2 or 4 ? Math.Min(panels.Count, 2) : 3, panels);

    public static IEnumerable<Panel> Paths(IReadOnlyList<EstimatorAnalysis> results)
    {
        EstimatorAnalysis[] withPaths = [.. results.Where(result => result.Path.Count > 0)];
        EstimatorAnalysis[] ofGamma = [.. withPaths.Where(result => result.Definition.Target == Target.ExtremeValueIndex)];
        (double, double)? shared = ofGamma.Length > 1 ? SharedLimits(ofGamma) : null;
        return withPaths.Select(result => Path(result, ofGamma.Contains(result) ? shared : null));
    }

    public static IEnumerable<Panel> OfData(RankedData data)
    {
        RankedSample sample = data.NewSample();
        var plots = new TailPlots(sample, data.IsWeighted);
        static Series Scatter(List<(double X, double Y)> points) =>
            new("", [.. points.Select(point => point.X)], [.. points.Select(point => point.Y)], Blue) { Shape = SeriesShape.Points };
        Panel[] panels =
        [
            new("Pareto QQ plot", new Axis("Exponential quantile"), new Axis("Log of the value"), [Scatter(plots.ParetoQq())]),
            new(
                "Mean excess plot",
                new Axis("Threshold"),
                new Axis(sample.HasStatus ? "Mean excess, up to the maximum" : "Mean excess"),
                [Scatter(plots.MeanExcess())]
            ),
        ];

        // Under a fixed limit the mean excess falls to 0 whatever the tail.
        bool isLimited = FixedLimits.HideTheTop(sample);
        return panels.Take(isLimited ? 1 : 2).Where(panel => panel.Series[0].Xs.Length > 0);
    }

    /// <summary>One scale for comparing paths, set by their bands around the reported estimates and by the bulk of the paths.</summary>
    private static (double, double)? SharedLimits(EstimatorAnalysis[] results)
    {
        double[] paths = [.. results.SelectMany(result => result.Path).Select(row => row.Estimate).Where(double.IsFinite).Order()];
        IEnumerable<double> bulk = paths.Take((paths.Length / 20)..(paths.Length - paths.Length / 20));
        IEnumerable<DataEstimate> marked = results.Where(result => result.Reported.Count == 1).Select(result => result.Reported[0]);
        double[] shown = [.. marked.SelectMany(row => new[] { row.Lower, row.Estimate, row.Upper }).Where(double.IsFinite), .. bulk];
        if (shown.Length == 0 || shown.Min() == shown.Max() || results.Any(result => result.Reported.Count > 1))
        {
            return null;
        }

        double margin = (shown.Max() - shown.Min()) / 3;
        return (shown.Min() - margin, shown.Max() + margin);
    }

    private static Panel Path(EstimatorAnalysis result, (double, double)? limits)
    {
        bool isAroundOne = result.Path.Count > result.Reported.Count;
        string index = (result.Method.HasThresholds && !isAroundOne, double.IsNaN(result.Path[0].M)) switch
        {
            (true, _) => "Threshold",
            (_, true) => "k",
            _ => "m",
        };
        double X(DataEstimate row) =>
            index switch
            {
                "k" => row.K,
                "m" => row.M,
                _ => row.Threshold,
            };
        DataEstimate[] path = [.. result.Path.OrderBy(X)];
        if (isAroundOne && Array.Exists(path, row => row.IsDefined))
        {
            path = path[Array.FindIndex(path, row => row.IsDefined)..(Array.FindLastIndex(path, row => row.IsDefined) + 1)];
        }

        double[] Column(Func<DataEstimate, double> of) => [.. path.Select(of).Select(value => double.IsFinite(value) ? value : double.NaN)];
        List<Series> series =
        [
            new("estimate", Column(X), Column(row => row.Estimate), Blue)
            {
                Band = (Column(row => row.Lower), Column(row => row.Upper), EstimatePrinter.IntervalTitle(result)),
            },
        ];
        if (isAroundOne && result.Reported[0].IsDefined && X(result.Reported[0]) > 0)
        {
            var dashed = new LineStyle(Color: "black", Dash: "dashed", Width: 0.8);
            series.Add(
                new Series("chosen index", [X(result.Reported[0])], [], dashed) { Shape = SeriesShape.Vertical, IsReference = true }
            );
        }

        var horizontal = new Axis(index, isAroundOne ? AxisScale.Log : AxisScale.Linear);
        return new Panel(result.PaperLabel, horizontal, new Axis(Titles.OfEstimate(result.Definition.Target), Limits: limits), series);
    }
}
