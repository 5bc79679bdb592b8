using Tailsim.Data.Estimating;
using Tailsim.Estimators;
using Tailsim.Estimators.Methods;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Layout;

namespace Tailsim.Cli.Estimating;

/// <summary>The figure of <c>estimate</c>: a panel for each path, and in a first look two of the data.</summary>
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
        return withPaths.Select(result => Path(result, (ofGamma.Contains(result) ? shared : null) ?? OwnLimits(result)));
    }

    /// <summary>Estimates with their band. If the axis has limits, an infinite bound is drawn at the panel's edge.</summary>
    public static Series Curve(double[] xs, DataEstimate[] rows, Method method, Axis vertical)
    {
        (double low, double high) = vertical.Limits ?? (double.NaN, double.NaN);
        double Drawn(double bound) => double.IsInfinity(bound) ? (bound > 0 ? high : low) : bound;
        double[] Column(Func<DataEstimate, double> part) => [.. rows.Select(part).Select(Drawn)];
        return new Series("estimate", xs, Column(row => row.Estimate), Blue)
        {
            Band = (Column(row => row.Lower), Column(row => row.Upper), EstimatePrinter.IntervalTitle(method)),
        };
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

        // Under a fixed limit, or where follow-up ends early, the mean excess falls to 0 whatever the tail.
        bool isLimited = FixedLimits.HideTheTop(sample) || FollowUp.SurvivalAtEnd(sample) is not null;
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

    /// <summary>Around one estimate, a few widths of its interval. At small k the band may be many orders of magnitude wider.</summary>
    private static (double, double)? OwnLimits(EstimatorAnalysis result)
    {
        if (result.Reported is not [{ HasInterval: true } row] || result.Path.Count == 1)
        {
            return null;
        }

        // A profile interval may be very skewed, or have no upper end.
        double below = row.Estimate - row.Lower;
        double above = below > 0 ? Math.Min(row.Upper - row.Estimate, 10 * below) : row.Upper - row.Estimate;
        double[] drawn = [.. result.Path.SelectMany(point => new[] { point.Lower, point.Estimate, point.Upper }).Where(double.IsFinite)];
        double low = Math.Max(row.Lower - 2 * (above + below), drawn.DefaultIfEmpty(row.Lower).Min());
        double high = Math.Min(row.Estimate + above + 2 * (above + below), drawn.DefaultIfEmpty(row.Upper).Max());
        double margin = (high - low) / 20;
        return margin > 0 && double.IsFinite(margin) ? (low - margin, high + margin) : null;
    }

    private static Panel Path(EstimatorAnalysis result, (double, double)? limits)
    {
        bool isAroundOne = result.Path.Count > result.Reported.Count;
        string index = (result.IsOfPeaks || (result.Method.HasThresholds && !isAroundOne), double.IsNaN(result.Path[0].M)) switch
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

        var vertical = new Axis(Titles.OfEstimate(result.Definition.Target), Limits: limits);
        List<Series> series = [Curve([.. path.Select(X)], path, result.Method, vertical)];
        if (isAroundOne && result.Reported[0].IsDefined && double.IsFinite(X(result.Reported[0])))
        {
            var dashed = new LineStyle(Color: "black", Dash: "dashed", Width: 0.8);
            series.Add(
                new Series("chosen index", [X(result.Reported[0])], [], dashed) { Shape = SeriesShape.Vertical, IsReference = true }
            );
        }

        var horizontal = new Axis(index, isAroundOne && !result.IsOfPeaks ? AxisScale.Log : AxisScale.Linear);
        return new Panel(result.PaperLabel, horizontal, vertical, series);
    }
}
