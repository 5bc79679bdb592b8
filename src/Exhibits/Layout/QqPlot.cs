using Tailsim.Analysis.Spreads;
using Tailsim.Distributions.Families;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;

namespace Tailsim.Exhibits.Layout;

/// <summary>Ordered values against normal scores, with the line through the quartiles, as R's qqnorm and qqline draw them.</summary>
internal static class QqPlot
{
    // The range shown, in interquartile ranges. It is twice a box plot's, because this plot is about the tails.
    private const double Reach = 6;
    private const double Margin = 0.06;

    public static Panel Lay(SpreadPanel panel, AxisRequest xRequest)
    {
        Axis y = panel.Y.Axis.ApplyTo(new Axis(panel.Quantity));
        View view = View.Of(panel.Shown, Reach, isLog: false).Widened(below: Margin, above: Margin);
        (double low, double high) = y.Limits ?? (view.Low, view.High);
        string LeftOut(Spread spread) =>
            View.LeftOut(spread, (spread.CountBelow(low), "off scale"), (spread.CountAbove(high), "off scale"));

        bool isAlone = panel.Shown.Count == 1;
        IEnumerable<Series> lines = panel.Shown.Where(one => one.Spread.Count > 1).Select(one => QuartileLine(one, isAlone));
        Series[] series = [.. panel.Shown.Select(Points), .. panel.ReferenceLines(SeriesShape.Horizontal), .. lines];
        return new Panel(panel.Heading, xRequest.ApplyTo(new Axis("Standard normal quantile")), y with { Limits = (low, high) }, series)
        {
            Notes = panel.Notes(one => Titles.Join(one.Index, LeftOut(one.Spread))),
        };
    }

    private static Series Points(ShownSpread shown)
    {
        Spread spread = shown.Spread;
        double[] scores = [.. spread.Ordered.Select(ranked => NormalScores.Of(ranked.Rank, spread.Count))];
        double[] values = [.. spread.Ordered.Select(ranked => ranked.Value)];
        return new Series(shown.Label, scores, values, shown.Style) { Shape = SeriesShape.Points };
    }

    private static Series QuartileLine(ShownSpread shown, bool isAlone)
    {
        (double lower, double upper) = shown.Spread.Quartiles;
        double slope = (upper - lower) / (2 * Normal.Standard.Quantile(0.25));
        double end = NormalScores.Of(shown.Spread.Count, shown.Spread.Count);
        double[] ys = [(lower + upper) / 2 - slope * end, (lower + upper) / 2 + slope * end];
        LineStyle style = ReferenceRequest.Plain;
        if (!isAlone)
        {
            style = style with { Color = shown.Style.Color, ColorSlot = shown.Style.ColorSlot };
        }

        return new Series("normal with the same quartiles", [-end, end], ys, style) { Shape = SeriesShape.Stroke, IsReference = true };
    }
}
