using Tailsim.Estimators;
using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Measures;

/// <summary>The coordinates of one row of the summary.</summary>
internal sealed class SummaryRow(int row, EstimatorInfo line, GridPoint point)
{
    public int Position => row;

    public EstimatorInfo Estimator => line;

    public SettingInfo Setting => line.Setting;

    public GridPoint Point => point;

    public bool IsAuto => point == default;

    /// <summary>The key of the grid that the scenario gave.</summary>
    public string IndexKey => point.M is null ? "k" : "m";

    /// <summary>The rows that a plan's summary will have.</summary>
    public static IReadOnlyList<SummaryRow> Of(Plan plan)
    {
        IEnumerable<PlannedEstimator> estimators = plan.Settings.SelectMany(setting => setting.Estimators);
        return Number(estimators.SelectMany(estimator => estimator.Points.Select(point => (estimator.Info, point))));
    }

    public static IReadOnlyList<SummaryRow> Number(IEnumerable<(EstimatorInfo Estimator, GridPoint Point)> rows) =>
        [.. rows.Select((row, i) => new SummaryRow(i, row.Estimator, row.Point))];

    /// <summary>The value of case, estimator, k, m, a varied key or a fact; empty if the row has none.</summary>
    public string Coordinate(string key) =>
        key switch
        {
            "case" => Setting.Case,
            "estimator" => line.Label,
            "k" => point.K is { } k ? Numbers.Whole(k) : "",
            "m" => point.M is { } m ? Numbers.Whole(m) : "",
            _ => Setting.Varied.GetValueOrDefault(key) ?? Numbers.Exact(Setting.Facts.GetValueOrDefault(key, double.NaN)),
        };

    public string Coordinates(IEnumerable<string> keys) => string.Join('\n', keys.Select(Coordinate));

    public string Describe(IEnumerable<string> keys) =>
        string.Join(", ", keys.Select(key => CoordinateText.Describe(key, Coordinate(key))).Where(text => text != ""));
}
