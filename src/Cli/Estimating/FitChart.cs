using Tailsim.Data.Estimating;
using Tailsim.Exhibits.Charts;

namespace Tailsim.Cli.Estimating;

/// <summary>The QQ plot and the return level plot of a fit.</summary>
internal static class FitChart
{
    // Positive values that span a wider ratio are drawn on a log scale.
    private const double WideRatio = 8;

    private static readonly LineStyle Black = new(Color: "black");

    public static Panel[] Panels(FitPlot fit)
    {
        string name = fit.Quantile.Definition.PaperName.Replace(" quantile", "", StringComparison.Ordinal);
        FittedPoint[] defined = [.. fit.Points.Where(point => double.IsFinite(point.Model))];
        if (defined.Length == 0)
        {
            return [];
        }

        double[] values = [.. defined.Select(point => point.Value)];
        double[] model = [.. defined.Select(point => point.Model)];
        double[] ends = [Math.Min(values.Min(), model.Min()), Math.Max(values.Max(), model.Max())];
        AxisScale scale = ScaleFor(ends);
        DataEstimate[] levels = [.. fit.Levels.Select(point => point.Level)];
        double[] shown = [.. values, .. levels.Select(level => level.Estimate).Where(double.IsFinite)];
        AxisScale levelScale = ScaleFor(shown);
        var vertical = new Axis("Return level", levelScale, LevelLimits(shown, levels, levelScale));
        Series curve = DataChart.Curve([.. fit.Levels.Select(point => point.Period)], levels, fit.Quantile, vertical);
        Series diagonal = new("", ends, ends, Black with { Width = 0.8 }) { Shape = SeriesShape.Stroke, IsReference = true };
        Series Data(double[] xs) => new("data", xs, values, Black) { Shape = SeriesShape.Points };
        return
        [
            new($"{name}: QQ plot", new Axis("Fitted quantile", scale), new Axis("Observed value", scale), [diagonal, Data(model)]),
            new(
                $"{name}: return levels",
                new Axis($"Return period, in {fit.Unit}s", AxisScale.Log),
                vertical,
                [curve, Data([.. defined.Select(point => point.Period)])]
            ),
        ];
    }

    private static AxisScale ScaleFor(double[] values) =>
        values.Min() > 0 && values.Max() > WideRatio * values.Min() ? AxisScale.Log : AxisScale.Linear;

    /// <summary>All the data and the curve, and of the band at most as much again, since its far end may be huge.</summary>
    private static (double, double)? LevelLimits(double[] values, DataEstimate[] levels, AxisScale scale)
    {
        bool isLog = scale == AxisScale.Log;
        double[] Scaled(IEnumerable<double> all) => [.. all.Select(value => isLog ? Math.Log(value) : value).Where(double.IsFinite)];
        double[] shown = Scaled(values);
        double[] band = [.. Scaled(levels.SelectMany(level => new[] { level.Lower, level.Upper })), .. shown];
        double span = shown.Max() - shown.Min();
        double low = Math.Max(band.Min(), shown.Min() - span / 4) - span / 20;
        double high = Math.Min(band.Max(), shown.Max() + span) + span / 20;
        if (span == 0)
        {
            return null;
        }

        return isLog ? (Math.Exp(low), Math.Exp(high)) : (low, high);
    }
}
