using Microsoft.Data.Analysis;
using Tailsim.Formulas;
using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Measures;

/// <summary>
/// The summary: the columns of a <see cref="DataFrame"/>, with each row's coordinates. Made without measures, it is the
/// blank on which figures, tables and claims are tried before any work.
/// </summary>
internal sealed class SummaryTable
{
    public const string FirstEstimate = "first_estimate";

    private readonly Dictionary<string, DoubleDataFrameColumn> measures = [];
    private readonly IReadOnlyList<double>? firstEstimates;
    private readonly Dictionary<string, Func<SummaryRow, double>> published = [];
    private HashSet<SummaryRow>? best;

    public SummaryTable(IReadOnlyList<SummaryRow> cells)
    {
        Rows = cells;
        Settings = [.. cells.Select(cell => cell.Setting).Distinct()];
        VariedKeys = [.. Settings.SelectMany(setting => setting.Varied.Keys).Distinct()];
    }

    /// <summary>Each row of measures is in the order of <see cref="StandardMeasures.Names"/>.</summary>
    public SummaryTable(IReadOnlyList<SummaryRow> cells, IReadOnlyList<double[]> rows, IReadOnlyList<double> firstEstimates)
        : this(cells)
    {
        this.firstEstimates = firstEstimates;
        measures = StandardMeasures
            .Names.Select((name, i) => new DoubleDataFrameColumn(name, rows.Select(row => OrNull(row[i]))))
            .ToDictionary(column => column.Name);
    }

    public IReadOnlyList<SummaryRow> Rows { get; }

    public IReadOnlyList<SettingInfo> Settings { get; }

    public IReadOnlyList<string> VariedKeys { get; }

    /// <summary>The columns that say what a row is about.</summary>
    public IReadOnlyList<string> Keys => ["case", .. VariedKeys, "estimator", "k", "m"];

    public DataFrame ToFrame() => new([.. Keys.Select(KeyColumn), .. measures.Values]);

    /// <summary>Each line's row of least MSE, in order. A row where most estimates are undefined counts only if all are such.</summary>
    public IReadOnlySet<SummaryRow> Best =>
        best ??= [
            .. Rows
                .GroupBy(cell => cell.Estimator)
                .Select(line =>
                    line.MinBy(cell =>
                        (2 * Value(cell, "undefined") > Value(cell, "replicates"), double.IsNaN(Value(cell, "mse")), Value(cell, "mse"))
                    )!
                ),
        ];

    public void Publish(string name, Func<SummaryRow, double> value) => published[name] = value;

    /// <summary>A measure, coordinate, fact or published value; NaN if the row has none.</summary>
    public double Value(SummaryRow cell, string name) =>
        name switch
        {
            "k" => cell.Point.K ?? double.NaN,
            "m" => cell.Point.M ?? double.NaN,
            "truth" => cell.Estimator.Truth,
            FirstEstimate => firstEstimates?[cell.Position] ?? double.NaN,
            _ when published.TryGetValue(name, out Func<SummaryRow, double>? value) => value(cell),
            _ when measures.TryGetValue(name, out DoubleDataFrameColumn? column) => column[cell.Position] ?? double.NaN,
            _ when cell.Setting.Facts.TryGetValue(name, out double fact) => fact,
            _ => Numbers.TryParse(cell.Coordinate(name), out double number) ? number : double.NaN,
        };

    public double Value(SummaryRow cell, Formula formula) => formula.Evaluate(name => Value(cell, name));

    /// <summary>The Monte Carlo error, by the delta method, of a formula in one measure; NaN for any other formula.</summary>
    public double Error(SummaryRow cell, Formula formula)
    {
        if (formula.Names.Intersect(StandardMeasures.WithError).ToArray() is not [var measure])
        {
            return double.NaN;
        }

        double error = StandardMeasures.Error(measure, name => Value(cell, name));
        return error == 0 || formula.Text == measure
            ? error
            : Math.Abs(formula.Slope(name => Value(cell, name), measure, 1e-4 * error)) * error;
    }

    private static double? OrNull(double value) => double.IsNaN(value) ? null : value;

    private DataFrameColumn KeyColumn(string key) =>
        key is "k" or "m"
        || (
            VariedKeys.Contains(key)
            && Settings.All(setting => !setting.Varied.TryGetValue(key, out string? text) || Numbers.TryParse(text, out _))
        )
            ? new DoubleDataFrameColumn(key, Rows.Select(cell => OrNull(Value(cell, key))))
            : new StringDataFrameColumn(key, Rows.Select(cell => cell.Coordinate(key)));
}
