using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;

namespace Tailsim.Exhibits.Layout;

/// <summary>Lays out a part whose lines show measures along x.</summary>
internal sealed class LinePanels(SummaryTable summary, PartRequest part, LineLooks looks)
{
    /// <summary>Null after reporting a mistake. The room is the number of panels that the figure can still take.</summary>
    public PartPanels? Lay(IReadOnlyList<SummaryRow> rows, int room)
    {
        if (XAxis.Of(summary, part, rows, looks) is not { } x)
        {
            return null;
        }

        var arrangement = new Arrangement(part, rows);
        if (x.IsIndex)
        {
            arrangement.Separate(summary.Keys.Except(RowCondition.IndexKeys), _ => 0, PrefersPanels);
        }
        else
        {
            arrangement.Separate(summary.Keys, x.Position, PrefersPanels);
        }

        SummaryRow[][] groups = arrangement.Panels();
        if (!arrangement.Fits(groups, room))
        {
            return null;
        }

        ReportEmptyPoints(rows);
        List<Panel> panels = [];
        foreach (SummaryRow[] group in groups)
        {
            Line[] unsorted = arrangement.Lines(group, looks, defaultKey: x.Key == "estimator" ? "" : "estimator");
            Line[] lines = [.. unsorted.Select(line => line with { Rows = [.. line.Rows.OrderBy(x.Position)] })];
            string heading = arrangement.Heading(group[0], looks);
            panels.AddRange(part.Ys.Select(y => new MeasurePanel(summary, y, x, lines).Lay(heading)));
        }

        return new PartPanels(panels, arrangement.Across());
    }

    /// <summary>Looks along the whole grids, since the index that a selection such as k: best picks is not known before the run.</summary>
    private void ReportEmptyPoints(IReadOnlyList<SummaryRow> rows)
    {
        foreach (PointsRequest points in part.Ys.Select(y => y.Points).OfType<PointsRequest>())
        {
            var estimators = rows.Select(row => row.Estimator).ToHashSet();
            if (!summary.Rows.Any(row => estimators.Contains(row.Estimator) && !double.IsNaN(summary.Value(row, points.Name))))
            {
                points.Place.Fail(
                    $"{points.Name} has no value for the settings and estimators that are drawn here; change where, or remove points"
                );
            }
        }
    }

    private bool PrefersPanels(string key) => summary.SettingKeys().Contains(key) || (key == "estimator" && part.LineKeys is not null);
}
