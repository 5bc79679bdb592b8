using Tailsim.Exhibits.Charts;
using Tailsim.Numerics;

namespace Tailsim.Exhibits.Drawing;

/// <summary>The range of an axis that is shown, in plotted units: log₁₀ of the values on a log scale.</summary>
internal readonly record struct AxisRange(double Low, double High, bool IsLog)
{
    private const double XMargin = 0.03;
    private const double YMargin = 0.05;

    public double Span => High - Low;

    public static AxisRange ForX(Panel panel)
    {
        if (panel.X.Categories.Count > 0)
        {
            return new AxisRange(-0.6, panel.X.Categories.Count - 0.4, IsLog: false);
        }

        bool log = panel.X.Scale == AxisScale.Log;
        IEnumerable<double> xs = panel.Series.Where(series => series.Shape != SeriesShape.Horizontal).SelectMany(series => series.Xs);
        return Given(panel.X, log) ?? Around(Plotted(xs, log), log, XMargin);
    }

    /// <summary>
    /// The y range. It covers all values unless that would flatten the lines: estimates at small k can be off by orders of magnitude. Each
    /// line has fences around its middle half, and values beyond them are clipped if that gains much detail.
    /// </summary>
    public static AxisRange ForY(Panel panel, Chart chart)
    {
        bool log = IsLogY(panel, chart);
        if (Given(panel.Y, log) is { } given)
        {
            return given;
        }

        bool IsShownWhole(Series series) => series.IsReference || series.Shape == SeriesShape.Points;
        double[] anchors = Plotted(panel.Series.SelectMany(series => IsShownWhole(series) ? series.Ys : series.Published), log);
        double[][] traces = Traces(panel.Series.Where(series => !IsShownWhole(series)).SelectMany(WithBand), log);
        if (traces.Length == 0)
        {
            return Around(anchors, log, YMargin);
        }

        // An MSE is read against zero.
        bool startsAtZero = panel.Y.Scale == AxisScale.LogIfWide && !log;
        anchors = startsAtZero ? [0, .. anchors] : anchors;
        double[] all = [.. traces.SelectMany(ys => ys), .. anchors];
        double[] fences = [.. traces.SelectMany(ys => Fences(ys, log)), .. anchors];
        double low = Math.Max(all.Min(), fences.Min());
        double high = Math.Min(all.Max(), fences.Max());
        bool clips = high > low && all.Max() - all.Min() > (log ? 1.5 : 1.8) * (high - low);
        AxisRange range = Around(clips ? [low, high] : all, log, YMargin);
        return startsAtZero ? range with { Low = 0 } : range;
    }

    /// <summary>Whether a line through these plotted values comes into the range.</summary>
    public bool Meets(double[] plotted)
    {
        (double low, double high) = (Low, High);
        return plotted.Any(value => value >= low) && plotted.Any(value => value <= high);
    }

    /// <summary>−∞ for a value that a log scale cannot show, which then counts as clipped.</summary>
    public double ToPlotted(double value) => IsLog ? Math.Log10(Math.Max(value, 0)) : value;

    /// <summary>The plotted value, clamped so that a line keeps its direction and still fits a canvas's single precision.</summary>
    public double ToDrawable(double value) => Math.Clamp(ToPlotted(value), Low - 50 * Span, High + 50 * Span);

    /// <summary>
    /// Panels of one measure share the kind of scale, so that they can be compared. Those with no scale of their own follow the others,
    /// and stay linear together if one of them cannot be on a log scale.
    /// </summary>
    private static bool IsLogY(Panel panel, Chart chart)
    {
        if (panel.Y.IsScaleGiven || panel.Y.Scale == AxisScale.Log)
        {
            return panel.Y.Scale == AxisScale.Log;
        }

        bool isLoss = panel.Y.Scale == AxisScale.LogIfWide;
        bool IsPositive(Panel one) => one.Y.Limits is { } limits ? limits.Low > 0 : isLoss || !one.Series.Any(HasNonPositive);
        Panel[] alike = panel.Y.Measure is null ? [panel] : [.. chart.Panels.Where(other => other.Y.Measure == panel.Y.Measure)];
        Panel[] given = [.. alike.Where(other => other.Y.IsScaleGiven)];
        bool wantsLog =
            given.Length > 0
                ? given.All(other => other.Y.Scale == AxisScale.Log)
                : isLoss && alike.Any(other => other.Y.Limits is null && IsWide(other));
        return wantsLog && alike.Where(other => !other.Y.IsScaleGiven).All(IsPositive);
    }

    private static bool HasNonPositive(Series line) => !line.IsReference && line.Ys.Any(value => value <= 0);

    private static AxisRange? Given(Axis axis, bool log)
    {
        if (axis.Limits is not { } limits)
        {
            return null;
        }

        return log ? new AxisRange(Math.Log10(limits.Low), Math.Log10(limits.High), log) : new AxisRange(limits.Low, limits.High, log);
    }

    private static IEnumerable<double[]> WithBand(Series line) => line.Band is { } band ? [line.Ys, band.Low, band.High] : [line.Ys];

    /// <summary>Each list's plotted values in ascending order, for those that have any.</summary>
    private static double[][] Traces(IEnumerable<double[]> lists, bool log) =>
        [.. lists.Select(values => Plotted(values, log).Order().ToArray()).Where(sorted => sorted.Length > 0)];

    private static double[] Plotted(IEnumerable<double> values, bool log) =>
        [.. values.Select(value => log ? Math.Log10(value) : value).Where(value => Math.Abs(value) < 1e300)];

    private static double[] Fences(double[] sorted, bool log)
    {
        double lower = Selection.Quantile(sorted, 0.25);
        double upper = Selection.Quantile(sorted, 0.75);
        double reach = (sorted.Length < 15 ? 20 : 3) * (upper - lower);
        double low = Math.Max(sorted[0], lower - reach);
        double high = Math.Min(sorted[^1], upper + reach);
        if (log)
        {
            return [low, Math.Min(high, sorted[0] + 5)];
        }

        // If much of a line is extreme, so are its quartiles. The third of its values that is nearest to 0 gives a second bound.
        double bound = 100 * Selection.Quantile([.. sorted.Select(Math.Abs).Order()], 1.0 / 3);
        return bound > 0 && high - low > 10 * bound ? [Math.Max(low, -bound), Math.Min(high, bound)] : [low, high];
    }

    /// <summary>True if the smallest value would lie in the bottom 4% of a linear scale that shows most of every line.</summary>
    private static bool IsWide(Panel panel)
    {
        double[][] logs = Traces(panel.Series.Where(series => !series.IsReference).Select(line => line.Ys), log: true);
        return logs.Length > 0 && logs.Max(ys => Selection.Quantile(ys, 0.85)) - logs.Min(ys => ys[0]) > Math.Log10(25);
    }

    /// <summary>The plotted values' range, widened by a share of itself, or by a set amount if they are all the same.</summary>
    private static AxisRange Around(double[] plotted, bool log, double share)
    {
        double low = plotted.DefaultIfEmpty().Min();
        double high = plotted.DefaultIfEmpty().Max();
        double margin = share * (high - low);
        if (high - low <= 1e-9 * Math.Abs(high))
        {
            margin = log || high == 0 ? 0.5 : 0.1 * Math.Abs(high);
        }

        return new AxisRange(low - margin, high + margin, log);
    }
}
