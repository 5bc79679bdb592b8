using Tailsim.Exhibits.Charts;
using Tailsim.Numerics;

namespace Tailsim.Exhibits.Drawing;

/// <summary>The stretch of an axis that is shown, in plotted units: log₁₀ of the values on a log scale.</summary>
internal readonly record struct AxisRange(double Low, double High, bool IsLog)
{
    public double Span => High - Low;

    public static AxisRange ForX(Panel panel)
    {
        bool log = panel.X.Scale == AxisScale.Log;
        double[] xs = Plotted(panel.Series.Where(series => series.Shape != SeriesShape.Horizontal).SelectMany(series => series.Xs), log);
        return panel.X.Categories.Count > 0
            ? new(-0.6, panel.X.Categories.Count - 0.4, false)
            : Given(panel.X, log) ?? Padded(xs.DefaultIfEmpty().Min(), xs.DefaultIfEmpty().Max(), log, 0.03);
    }

    /// <summary>
    /// Shows everything unless that would flatten the lines. Estimates at small k can be off by orders of magnitude, so each
    /// line has fences around its middle half, and values beyond them are clipped if that gains much detail.
    /// </summary>
    public static AxisRange ForY(Panel panel, Chart chart)
    {
        Series[] lines = [.. panel.Series.Where(series => !series.IsReference)];

        // Panels of one measure share the kind of scale, so that they can be compared.
        bool log =
            panel.Y.Scale == AxisScale.Log
            || (panel.Y.Scale == AxisScale.LogIfWide && chart.Panels.Any(other => other.Y.Label == panel.Y.Label && IsWide(other)));
        double[][] traces =
        [
            .. lines
                .SelectMany(line => line.Band is { } band ? [line.Ys, band.Low, band.High] : new[] { line.Ys })
                .Select(ys => Plotted(ys, log))
                .Where(ys => ys.Length > 0),
        ];
        double[] references = Plotted(panel.Series.Where(series => series.IsReference).SelectMany(series => series.Ys), log);
        if (Given(panel.Y, log) is not null || traces.Length == 0)
        {
            return Given(panel.Y, log) ?? Padded(references.DefaultIfEmpty().Min(), references.DefaultIfEmpty().Max(), log, 0.05);
        }

        // An MSE is read against zero.
        double[] anchors = panel.Y.Scale == AxisScale.LogIfWide && !log ? [0, .. references] : references;
        double[] all = [.. traces.SelectMany(ys => ys), .. anchors];
        double[] fences = [.. traces.SelectMany(ys => Fences(ys, log)), .. anchors];
        double low = Math.Max(all.Min(), fences.Min());
        double high = Math.Min(all.Max(), fences.Max());
        bool clips = high > low && all.Max() - all.Min() > (log ? 1.5 : 1.8) * (high - low);
        AxisRange range = clips ? Padded(low, high, log, 0.05) : Padded(all.Min(), all.Max(), log, 0.05);
        return anchors.Length > references.Length ? range with { Low = 0 } : range;
    }

    /// <summary>−∞ for a value that a log scale cannot show, which then counts as clipped.</summary>
    public double ToPlotted(double value) => IsLog ? Math.Log10(Math.Max(value, 0)) : value;

    /// <summary>Far enough outside to keep a line's direction, near enough for a canvas's single precision.</summary>
    public double ToDrawable(double value) => Math.Clamp(ToPlotted(value), Low - 50 * Span, High + 50 * Span);

    private static AxisRange? Given(Axis axis, bool log) =>
        axis.Limits is var (low, high)
            ? log
                ? new AxisRange(Math.Log10(low), Math.Log10(high), true)
                : new AxisRange(low, high, false)
            : null;

    private static double[] Plotted(IEnumerable<double> values, bool log) =>
        [.. values.Select(value => log ? Math.Log10(value) : value).Where(value => Math.Abs(value) < 1e300).Order()];

    private static double[] Fences(double[] sorted, bool log)
    {
        double lower = Selection.Quantile(sorted, 0.25);
        double upper = Selection.Quantile(sorted, 0.75);
        double reach = (sorted.Length < 15 ? 20 : 3) * (upper - lower);
        (double low, double high) = (Math.Max(sorted[0], lower - reach), Math.Min(sorted[^1], upper + reach));

        // A line that explodes over much of its length carries its quartiles away, so its tamest third also sets a bound.
        double tame = 100 * Selection.Quantile([.. sorted.Select(Math.Abs).Order()], 1.0 / 3);
        return log ? [low, Math.Min(high, sorted[0] + 5)]
            : tame > 0 && high - low > 10 * tame ? [Math.Max(low, -tame), Math.Min(high, tame)]
            : [low, high];
    }

    /// <summary>On a linear scale that holds the bulk of every line, the least value would lie in the bottom 4%.</summary>
    private static bool IsWide(Panel panel)
    {
        double[][] logs =
        [
            .. panel.Series.Where(series => !series.IsReference).Select(line => Plotted(line.Ys, log: true)).Where(ys => ys.Length > 0),
        ];
        return logs.Length > 0 && logs.Max(ys => Selection.Quantile(ys, 0.85)) - logs.Min(ys => ys[0]) > Math.Log10(25);
    }

    private static AxisRange Padded(double low, double high, bool log, double share)
    {
        double pad =
            high - low > 1e-9 * Math.Abs(high) ? share * (high - low)
            : log || high == 0 ? 0.5
            : 0.1 * Math.Abs(high);
        return new(low - pad, high + pad, log);
    }
}
