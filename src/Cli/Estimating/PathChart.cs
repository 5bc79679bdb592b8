using Tailsim.Data.Estimating;
using Tailsim.Estimators;
using Tailsim.Exhibits.Charts;

namespace Tailsim.Cli.Estimating;

/// <summary>The paths of estimators on a user's data, a panel each.</summary>
internal static class PathChart
{
    public static Chart Of(IReadOnlyList<EstimatorAnalysis> analyses) =>
        new(
            "",
            "",
            "",
            Math.Min(analyses.Count, analyses.Count == 3 ? 3 : 2),
            [
                .. analyses.Select(analysis =>
                {
                    static double Index(DataEstimate estimate) => (estimate.Point.M ?? estimate.Point.K)!.Value;
                    DataEstimate[] path = [.. analysis.Path.OrderBy(Index)];
                    var line = new Series(
                        "estimate",
                        [.. path.Select(Index)],
                        [.. path.Select(point => point.Estimate)],
                        new LineStyle(Color: "blue")
                    )
                    {
                        Band = ([.. path.Select(point => point.Lower)], [.. path.Select(point => point.Upper)], "95% interval"),
                    };
                    var chosen = new Series(
                        "chosen index",
                        [Index(analysis.Reported[0])],
                        [],
                        new LineStyle(Color: "black", Dash: "dashed", Width: 0.8)
                    )
                    {
                        Shape = SeriesShape.Vertical,
                        IsReference = true,
                    };
                    string quantity = analysis.Definition.Target switch
                    {
                        Target.ExtremeValueIndex => "Estimate of γ",
                        Target.WeibullTailCoefficient => "Estimate of θ",
                        Target.Quantile => "Estimate of the quantile",
                        _ => "Uncensored share",
                    };
                    return new Panel(
                        analysis.Label,
                        new Axis(path[0].Point.M is null ? "k" : "m", analysis.IsAuto ? AxisScale.Log : AxisScale.Linear),
                        new Axis(quantity),
                        analysis.IsAuto && !double.IsNaN(analysis.Reported[0].Estimate) ? [line, chosen] : [line]
                    );
                }),
            ]
        );
}
