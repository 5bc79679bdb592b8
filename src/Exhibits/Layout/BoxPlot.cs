using Tailsim.Analysis.Spreads;
using Tailsim.Exhibits.Charts;
using Tailsim.Simulation.Plans;

namespace Tailsim.Exhibits.Layout;

/// <summary>Tukey's boxes, side by side at each name of the x axis.</summary>
internal static class BoxPlot
{
    // The range shown, in interquartile ranges: Tukey's outer fences.
    private const double Reach = 3;

    // Shares of the y axis: at each end, and for each line of counts there.
    private const double Margin = 0.04;
    private const double CountHeight = 0.065;

    // The share of the distance between names that their boxes take.
    private const double GroupWidth = 0.8;

    public static Panel Lay(SpreadPanel panel, XAxis x)
    {
        Axis y = panel.Y.Axis.ApplyTo(new Axis(panel.Quantity));
        bool isLog = y.Scale == AxisScale.Log;
        View view = y.Limits is { } given ? new View(given.Low, given.High, isLog) : View.Of(panel.Shown, Reach, isLog);

        // Only the names that this panel has.
        double PositionOf(ShownSpread one) => x.Position(one.Row);
        ShownSpread[][] groups = [.. panel.Shown.OrderBy(PositionOf).GroupBy(PositionOf).Select(Enumerable.ToArray)];
        double step = GroupWidth / groups.Max(group => group.Length);
        Dictionary<ShownSpread, Box> boxes = [];
        foreach ((int position, ShownSpread[] group) in groups.Index())
        {
            foreach ((int i, ShownSpread one) in group.Index())
            {
                double middle = position + step * (i - (group.Length - 1) / 2.0);
                boxes[one] = BoxOf(one, middle, width: Math.Min(0.8 * step, 0.5), view);
            }
        }

        bool indicesFitNames = groups.All(group => group.DistinctBy(one => one.Index).Count() == 1);
        string Name(ShownSpread[] group)
        {
            string name = CoordinateText.Shorten(x.Axis.Categories[(int)PositionOf(group[0])]);
            return indicesFitNames && group[0].Index != "" ? $"{name}\n{group[0].Index}" : name;
        }

        Series[] references = [.. Enumerable.Range(0, panel.References.Count).SelectMany(reference => Lines(panel, reference, boxes))];
        Axis names = x.Axis with { Categories = [.. groups.Select(Name)] };
        return new Panel(panel.Heading, names, y with { Limits = y.Limits ?? WithRoomForCounts(view, boxes.Values) }, references)
        {
            Boxes = [.. panel.Shown.Select(one => boxes[one])],
            Notes = indicesFitNames ? [] : panel.Notes(one => one.Index),
        };
    }

    private static Box BoxOf(ShownSpread shown, double position, double width, View view)
    {
        Spread spread = shown.Spread;
        IEnumerable<double> inView = spread.Ordered.Select(ranked => ranked.Value).Where(value => value >= view.Low && value <= view.High);
        return new Box(shown.Label, shown.Style, position, width)
        {
            Median = spread.Median,
            Hinges = spread.Hinges,
            Whiskers = spread.Whiskers,
            Outliers = [.. inView.Where(value => value < spread.Whiskers.Low || value > spread.Whiskers.High).Distinct()],
            Above = View.Words(spread.CountAbove(view.High)),
            Below = View.Words(spread.CountBelow(view.Low)),
            Undefined = View.Words(new Tally(spread.Undefined)),
        };
    }

    private static (double Low, double High) WithRoomForCounts(View view, IReadOnlyCollection<Box> boxes)
    {
        int linesBelow = boxes.Max(box => box.LinesAtFoot.Length);
        int linesAbove = boxes.Max(box => box.LinesAtTop.Length);
        View widened = view.Widened(below: Margin + CountHeight * linesBelow, above: Margin + CountHeight * linesAbove);
        return (widened.Low, widened.High);
    }

    /// <summary>One line across the panel if the boxes share the reference, or else a stroke through each.</summary>
    private static IEnumerable<Series> Lines(SpreadPanel panel, int reference, Dictionary<ShownSpread, Box> boxes)
    {
        if (panel.Shown.DistinctBy(one => one.References[reference]).Count() == 1)
        {
            return panel.ReferenceLines(reference, SeriesShape.Horizontal);
        }

        Series Stroke(ShownSpread one)
        {
            double reach = 0.625 * boxes[one].Width;
            double[] xs = [boxes[one].Position - reach, boxes[one].Position + reach];
            double value = one.References[reference];
            return new Series(panel.References[reference].Label, xs, [value, value], panel.References[reference].Style)
            {
                Shape = SeriesShape.Stroke,
                IsReference = true,
            };
        }

        return panel.Shown.Where(one => double.IsFinite(one.References[reference])).Select(Stroke);
    }
}
