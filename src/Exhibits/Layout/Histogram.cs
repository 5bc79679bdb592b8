using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Spreads;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;

namespace Tailsim.Exhibits.Layout;

/// <summary>Histograms on the scale of a density, on which bins of different widths can be compared.</summary>
internal static class Histogram
{
    private const double Reach = 3;

    // Panels share their range unless that would shrink one of them by more than this.
    private const double MaxShrinking = 4;

    /// <summary>Lays out one of the part's panels. It needs all of them to share a range.</summary>
    public static Panel Lay(SpreadPanel panel, AxisRequest xRequest, IReadOnlyList<SpreadPanel> all)
    {
        View view = xRequest.Limits is { } given ? new View(given.Low, given.High, IsLog: false) : SharedView(panel, all);
        Series[] outlines = [.. panel.Shown.Select(one => Outline(one, BinsIn(one.Spread, view)))];
        double highest = outlines.SelectMany(outline => outline.Ys).DefaultIfEmpty(1).Max();
        Axis x = xRequest.ApplyTo(new Axis(panel.Quantity, Limits: (view.Low, view.High)));
        Axis y = panel.Y.Axis.ApplyTo(new Axis("Density", Limits: (0, highest > 0 ? 1.06 * highest : 1)));
        return new Panel(panel.Heading, x, y, [.. outlines, .. panel.ReferenceLines(SeriesShape.Vertical)])
        {
            Notes = panel.Notes(one => Titles.Join(one.Index, LeftOut(one.Spread, view))),
        };
    }

    /// <summary>The panel's own range, widened for whole bins at both ends.</summary>
    private static View OwnView(SpreadPanel panel)
    {
        var view = View.Of(panel.Shown, Reach, isLog: false);
        double width = panel.Shown.Select(one => one.Spread.BinWidth).Where(double.IsFinite).DefaultIfEmpty().Max();
        return view with { Low = view.Low - width, High = view.High + width };
    }

    /// <summary>One range for the panels of the same quantity in the same setting, so that they can be compared.</summary>
    private static View SharedView(SpreadPanel panel, IReadOnlyList<SpreadPanel> all)
    {
        static object Subject(SpreadPanel one) => (one.Quantity, one.Shown[0].Row.Setting, one.Shown[0].References[0]);
        View[] views = [.. all.Where(other => Subject(other).Equals(Subject(panel))).Select(OwnView)];
        var shared = new View(views.Min(view => view.Low), views.Max(view => view.High), IsLog: false);
        return views.All(view => shared.High - shared.Low <= MaxShrinking * (view.High - view.Low)) ? shared : OwnView(panel);
    }

    /// <summary>The bins that lie entirely in the view, apart from rounding.</summary>
    private static Bin[] BinsIn(Spread spread, View view)
    {
        double fuzz = 1e-6 * spread.BinWidth;
        return [.. spread.Bins.Where(bin => bin.Upper - spread.BinWidth >= view.Low - fuzz && bin.Upper <= view.High + fuzz)];
    }

    private static Series Outline(ShownSpread shown, Bin[] bins)
    {
        double width = shown.Spread.BinWidth;
        List<(double X, double Y)> corners = [];
        foreach (Bin bin in bins)
        {
            double density = bin.Count / width / shown.Spread.Count;
            corners.AddRange([(bin.Upper - width, density), (bin.Upper, density)]);
        }

        corners = bins.Length == 0 ? [] : [(corners[0].X, 0), .. corners, (corners[^1].X, 0)];
        return new Series(shown.Label, [.. corners.Select(corner => corner.X)], [.. corners.Select(corner => corner.Y)], shown.Style)
        {
            Shape = SeriesShape.Area,
        };
    }

    private static string LeftOut(Spread spread, View view)
    {
        Bin[] shown = BinsIn(spread, view);
        if (shown.Length == 0)
        {
            return spread.Count == 0 ? "" : $"no bin lies in this range; the median is {Prose.Number(spread.Median, 3)}";
        }

        int below = spread.BelowBins + spread.Bins.Where(bin => bin.Upper < shown[0].Upper).Sum(bin => bin.Count);
        int above = spread.Count - below - shown.Sum(bin => bin.Count);
        string low = Prose.Number(Math.Round(shown[0].Upper / spread.BinWidth - 1) * spread.BinWidth, 10);
        string high = Prose.Number(shown[^1].Upper, 10);
        return View.LeftOut(spread, (new Tally(below), $"not shown below {low}"), (new Tally(above), $"not shown above {high}"));
    }
}
