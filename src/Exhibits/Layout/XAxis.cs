using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Requests;

namespace Tailsim.Exhibits.Layout;

/// <summary>What a panel runs along: an index, a formula, or the names of a key.</summary>
internal sealed record XAxis(string Key, Axis Axis, Func<SummaryRow, double> Position)
{
    public bool IsIndex { get; init; }

    /// <summary>Null after reporting a mistake.</summary>
    public static XAxis? Of(SummaryTable summary, PartRequest part, IReadOnlyList<SummaryRow> rows, LineLooks looks)
    {
        XRequest x = part.X ?? Default(part.Place, rows);
        Axis axis = part.XAxis.ApplyTo(new Axis(looks.AxisTitle(x, rows)));
        bool hasNames = summary.SettingKeys().Contains(x.Text) && rows.Any(row => double.IsNaN(summary.Value(row, x.Text)));
        if (x.Text is "case" or "estimator" || hasNames)
        {
            return OfNames(summary, x, axis, rows);
        }

        IReadOnlyList<string> names = x.Formula?.Names ?? [x.Text];
        bool isIndex = names.Intersect(RowCondition.IndexKeys).Intersect(summary.Keys).Any();
        double Position(SummaryRow row) => x.Formula is null ? summary.Value(row, x.Text) : summary.Value(row, x.Formula);
        bool HasPlace(double position) => double.IsFinite(position) && (axis.Scale == AxisScale.Linear || position > 0);

        // A row whose index is chosen on each replicate is a level across the panel.
        if (rows.FirstOrDefault(row => !(isIndex && row.IsAuto) && !HasPlace(Position(row))) is { } unplaced)
        {
            ReportUnplaced(x, unplaced, axis.Scale == AxisScale.Log ? "positive value" : "value");
            return null;
        }

        return new XAxis(x.Text, axis, Position) { IsIndex = isIndex };
    }

    /// <summary>The key's values side by side, in the order of the rows. Null after reporting a mistake.</summary>
    public static XAxis? OfNames(SummaryTable summary, XRequest x, Axis axis, IReadOnlyList<SummaryRow> rows)
    {
        List<string> names = [.. rows.Select(row => summary.Shown(row, x.Text)).Distinct()];
        if (names.Count > Limits.Panels)
        {
            x.Place.Fail($"an axis may have at most {Limits.Panels} names; select fewer rows with where");
            return null;
        }

        Axis named = axis with { Categories = names, Scale = AxisScale.Linear };
        return new XAxis(x.Text, named, row => names.IndexOf(summary.Shown(row, x.Text)));
    }

    public static void ReportUnplaced(XRequest x, SummaryRow row, string lacking) =>
        x.Place.Fail(
            $"x = {x.Text} has no {lacking} for {row.Estimator.Label} in {row.Setting}; change x, or leave those rows out with where"
        );

    /// <summary>The index of the rows' grids, or the estimator if there are none.</summary>
    public static XRequest Default(Place place, IReadOnlyList<SummaryRow> rows)
    {
        string[] indexKeys = [.. rows.Where(row => !row.IsAuto).Select(row => row.IndexKey).Distinct()];
        string key = indexKeys switch
        {
            [] => "estimator",
            [var only] => only,
            _ => "k",
        };
        return new XRequest(place, key);
    }
}
