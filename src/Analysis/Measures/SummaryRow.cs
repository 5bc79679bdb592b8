using Tailsim.Estimators;
using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Measures;

/// <summary>What one row of the summary is about.</summary>
internal sealed class SummaryRow(int position, SettingRecord setting, EstimatorRecord estimator, GridPoint point)
{
    public const string ThresholdKey = "threshold";

    public int Position => position;

    public EstimatorRecord Estimator => estimator;

    public SettingRecord Setting => setting;

    public GridPoint Point => point;

    /// <summary>Its position among its estimator's rows.</summary>
    public int PositionInGrid { get; init; }

    public double Truth { get; init; } = estimator.Truth;

    /// <summary>A rule chose the index on each sample, or the estimator has none.</summary>
    public bool IsAuto => point == default;

    /// <summary>The key of the grid that the scenario gave.</summary>
    public string IndexKey =>
        point switch
        {
            { Threshold: not null } => ThresholdKey,
            { M: not null } => "m",
            _ => "k",
        };

    /// <summary>The rows that a plan's summary will have.</summary>
    public static IReadOnlyList<SummaryRow> Of(Plan plan)
    {
        List<SummaryRow> rows = [];
        foreach (Setting setting in plan.Settings)
        {
            foreach (PlannedMethod method in setting.Estimators)
            {
                for (int i = 0; i < method.Points.Count; i++)
                {
                    double truth = method.Truth.Values[i];
                    rows.Add(new SummaryRow(rows.Count, setting.Info, method.Info, method.Points[i]) { PositionInGrid = i, Truth = truth });
                }
            }
        }

        return rows;
    }

    /// <summary>The value of case, estimator, k, m, threshold, a varied key or a fact; empty if the row has none.</summary>
    public string Coordinate(string key) =>
        key switch
        {
            "case" => Setting.Case,
            "estimator" => estimator.Label,
            "k" => point.K is { } k ? Numbers.Whole(k) : "",
            "m" => point.M is { } m ? Numbers.Whole(m) : "",
            ThresholdKey => Numbers.Exact(point.Threshold ?? double.NaN),
            _ => Setting.Varied.GetValueOrDefault(key) ?? Numbers.Exact(Setting.Facts.GetValueOrDefault(key, double.NaN)),
        };

    /// <summary>A number that is known without simulating: the truth, the level, a coordinate or a fact. NaN if the row has none.</summary>
    public double Constant(string name) =>
        name switch
        {
            "k" => point.K ?? double.NaN,
            "m" => point.M ?? double.NaN,
            ThresholdKey => point.Threshold ?? double.NaN,
            "truth" => Truth,
            "level" => estimator.Level,
            _ when Setting.Facts.TryGetValue(name, out double fact) => fact,
            _ => Numbers.TryParse(Coordinate(name), out double number) ? number : double.NaN,
        };

    /// <summary>As <see cref="Coordinate"/>, with a varied family as people write it.</summary>
    public string Label(string key) => setting.LabelOf(key) ?? Coordinate(key);

    public string Coordinates(IEnumerable<string> keys) => string.Join('\n', keys.Select(Coordinate));

    public string Describe(IEnumerable<string> keys) =>
        string.Join(", ", keys.Select(key => CoordinateText.Describe(key, Label(key))).Where(text => text != ""));
}
