using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Analysis.Spreads;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;
using Tailsim.Formulas;

namespace Tailsim.Exhibits.Layout;

/// <summary>Lays out a part that shows how the estimates are spread: box plots, histograms or QQ plots.</summary>
internal sealed class SpreadPanels(SummaryTable summary, SpreadTable spreads, PartRequest part, LineLooks looks)
{
    /// <summary>Of the selected rows, each estimator's best, unless the part names an index.</summary>
    public static IReadOnlyList<SummaryRow> Shown(SummaryTable summary, PartRequest part, IReadOnlyList<SummaryRow> selected)
    {
        string?[] named = [part.X?.Text, .. part.Where.Keys, .. part.LineKeys ?? [], .. part.PanelKeys ?? []];
        if (named.Intersect(RowCondition.IndexKeys).Any())
        {
            return selected;
        }

        bool needsTruth = summary.Measures.Best.Formula.Names.Contains("truth");
        bool HasNoBest(SummaryRow[] grid) => needsTruth && grid.Length > 1 && grid.All(row => double.IsNaN(row.Truth));
        if (Array.Find(selected.SplitByEstimator(), HasNoBest) is [var first, ..])
        {
            part.Place.Fail(
                $"{first.Estimator.Label} has no known truth in {first.Setting}, and so no best {first.IndexKey} to show; "
                    + $"choose one, as in where: {{{first.IndexKey}: {first.Coordinate(first.IndexKey)}}}"
            );
        }

        return [.. selected.Where(summary.Best.Contains)];
    }

    /// <summary>Null after reporting a mistake. The room is the number of panels that the figure can still take.</summary>
    public PartPanels? Lay(IReadOnlyList<SummaryRow> selected, int room)
    {
        IReadOnlyList<SummaryRow> rows = Shown(summary, part, selected);
        bool oneRowEach = rows.SplitByEstimator().All(grid => grid.Length == 1);
        XAxis? x = part.Kind == FigureKind.Box ? BoxAxis(rows, oneRowEach) : new XAxis("", new Axis(""), _ => 0);
        if (x is null)
        {
            return null;
        }

        var arrangement = new Arrangement(part, rows);
        bool PrefersPanels(string key) => part.Kind != FigureKind.Box || summary.SettingKeys().Contains(key);
        if (RowCondition.IndexKeys.Contains(x.Key))
        {
            // Settings and estimators are told apart even where they have no index in common.
            arrangement.Separate(summary.Keys.Except(RowCondition.IndexKeys), _ => 0, PrefersPanels);
        }

        arrangement.Separate(oneRowEach ? summary.Keys.Except(RowCondition.IndexKeys) : summary.Keys, x.Position, PrefersPanels);

        // Estimates of different things never share an axis.
        IEnumerable<SummaryRow[]> ByTarget(SummaryRow[] group) => group.GroupBy(row => row.Estimator.Target).Select(Enumerable.ToArray);
        SummaryRow[][] groups = [.. arrangement.Panels().SelectMany(ByTarget)];
        if (!arrangement.Fits(groups, room))
        {
            return null;
        }

        List<SpreadPanel> panels = [];
        foreach (SummaryRow[] group in groups)
        {
            panels.AddRange(part.Ys.Select(y => Gather(group, y, arrangement, x)));
        }

        IEnumerable<Panel> laid = part.Kind switch
        {
            FigureKind.Box => panels.Select(panel => BoxPlot.Lay(panel, x)),
            FigureKind.Histogram => panels.Select(panel => Histogram.Lay(panel, part.XAxis, panels)),
            _ => panels.Select(panel => QqPlot.Lay(panel, part.XAxis)),
        };
        return new PartPanels([.. laid], arrangement.Across());
    }

    /// <summary>The estimators, or their indices if each has several.</summary>
    private XAxis? BoxAxis(IReadOnlyList<SummaryRow> rows, bool oneRowEach)
    {
        string[] placed = [.. part.LineKeys ?? [], .. part.PanelKeys ?? []];
        bool alongIndex = !oneRowEach && !placed.Intersect(RowCondition.IndexKeys).Any();
        XRequest x = part.X ?? (alongIndex ? XAxis.Default(part.Place, rows) : new XRequest(part.Place, "estimator"));
        Axis axis = part.XAxis.ApplyTo(new Axis(looks.AxisTitle(x, rows)));
        if (!RowCondition.IndexKeys.Contains(x.Text))
        {
            return XAxis.OfNames(summary, x, axis, rows);
        }

        if (rows.FirstOrDefault(row => !row.IsAuto && row.Coordinate(x.Text) == "") is { } unplaced)
        {
            XAxis.ReportUnplaced(x, unplaced, "value");
            return null;
        }

        XAxis? indices = XAxis.OfNames(summary, x, axis, [.. rows.OrderBy(row => row.IsAuto).ThenBy(row => row.Constant(x.Text))]);
        IEnumerable<string> names = indices?.Axis.Categories.Select(name => name == "" ? "auto" : name) ?? [];
        return indices is null ? null : indices with { Axis = indices.Axis with { Categories = [.. names] } };
    }

    private SpreadPanel Gather(SummaryRow[] rows, YRequest y, Arrangement arrangement, XAxis x)
    {
        string[] placed = [x.Key, .. arrangement.PanelKeys];
        string[] styleKeys = arrangement.LabelKeys(defaultKey: "estimator");
        string[] labelKeys = [.. styleKeys.Except(placed)];
        ShownSpread Show(SummaryRow row)
        {
            bool indexIsShown = row.IsAuto || placed.Concat(labelKeys).Contains(row.IndexKey);
            return new ShownSpread(row, spreads[new WantedSpread(row, y.Measure)])
            {
                Label = looks.Label(row, labelKeys),
                Style = looks.Style(row, styleKeys),
                Index = indexIsShown ? "" : looks.Describe(row, [row.IndexKey]),
                References = [AtTruth(y.Measure, row), .. y.References.Select(reference => summary.Value(row, reference.Formula))],
            };
        }

        ShownSpread[] shown = [.. rows.Select(Show).OrderBy(one => one.Style.ColorSlot).ThenBy(one => one.Style.DashSlot)];

        // Outlines are dashed only for a second key, and markers differ only where they share a panel.
        if (shown.DistinctBy(one => one.Label).Count() == 1 || (styleKeys.Length == 1 && part.Kind != FigureKind.Qq))
        {
            shown = Array.ConvertAll(shown, one => one with { Style = one.Style with { DashSlot = 0 } });
        }

        return new SpreadPanel(arrangement.Heading(rows[0], looks), y, shown).WithSharedIndexInHeading();
    }

    /// <summary>The formula's value when the estimate is right. NaN if that depends on what else a replicate gives, such as se.</summary>
    private double AtTruth(Formula formula, SummaryRow row)
    {
        double WithOthersAt(double other) =>
            formula.Evaluate(name =>
                name switch
                {
                    RowData.Estimate => row.Truth,
                    _ when RowData.Variables.ContainsKey(name) => other,
                    _ => summary.Value(row, name),
                }
            );

        bool isOfEstimate = formula.Names.Contains(RowData.Estimate);
        return isOfEstimate && WithOthersAt(1) == WithOthersAt(Math.PI) ? WithOthersAt(1) : double.NaN;
    }
}
