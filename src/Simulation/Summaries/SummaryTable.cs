using Microsoft.Data.Analysis;

namespace Tailsim.Simulation;

/// <summary>
/// The summary: the columns of a <see cref="DataFrame"/>, with each row's coordinates. Made without measures, it is the
/// blank on which figures, tables and claims are tried before any work.
/// </summary>
internal sealed class SummaryTable
{
    public const string FirstEstimate = "first_estimate";

    private readonly Dictionary<string, DoubleDataFrameColumn> measures = [];
    private readonly IReadOnlyList<double>? firstEstimates;
    private readonly Dictionary<string, Func<Cell, double>> published = [];
    private HashSet<Cell>? best;

    public SummaryTable(IReadOnlyList<Cell> cells)
    {
        Cells = cells;
        Settings = [.. cells.Select(cell => cell.Setting).Distinct()];
        VariedKeys = [.. Settings.SelectMany(setting => setting.Varied.Keys).Distinct()];
    }

    /// <summary>Each row of measures is in the order of <see cref="Measures.Names"/>.</summary>
    public SummaryTable(IReadOnlyList<Cell> cells, IReadOnlyList<double[]> rows, IReadOnlyList<double> firstEstimates)
        : this(cells)
    {
        this.firstEstimates = firstEstimates;
        measures = Measures
            .Names.Select((name, i) => new DoubleDataFrameColumn(name, rows.Select(row => OrNull(row[i]))))
            .ToDictionary(column => column.Name);
    }

    public IReadOnlyList<Cell> Cells { get; }

    public IReadOnlyList<SettingInfo> Settings { get; }

    public IReadOnlyList<string> VariedKeys { get; }

    /// <summary>The columns that say what a row is about.</summary>
    public IReadOnlyList<string> Keys => ["case", .. VariedKeys, "estimator", "k", "m"];

    public DataFrame ToFrame() => new([.. Keys.Select(KeyColumn), .. measures.Values]);

    /// <summary>Each line's row of least MSE, in order. A row where most estimates are undefined counts only if all are such.</summary>
    public IReadOnlySet<Cell> Best =>
        best ??= [
            .. Cells
                .GroupBy(cell => cell.Line)
                .Select(line =>
                    line.MinBy(cell =>
                        (2 * Value(cell, "undefined") > Value(cell, "replicates"), double.IsNaN(Value(cell, "mse")), Value(cell, "mse"))
                    )!
                ),
        ];

    public void Publish(string name, Func<Cell, double> value) => published[name] = value;

    /// <summary>A measure, coordinate, fact or published value; NaN if the row has none.</summary>
    public double Value(Cell cell, string name) =>
        name switch
        {
            "k" => cell.Point.K ?? double.NaN,
            "m" => cell.Point.M ?? double.NaN,
            "truth" => cell.Line.Truth,
            FirstEstimate => firstEstimates?[cell.Row] ?? double.NaN,
            _ when published.TryGetValue(name, out Func<Cell, double>? value) => value(cell),
            _ when measures.TryGetValue(name, out DoubleDataFrameColumn? column) => column[cell.Row] ?? double.NaN,
            _ when cell.Setting.Facts.TryGetValue(name, out double fact) => fact,
            _ => Numbers.TryParse(cell.Coordinate(name), out double number) ? number : double.NaN,
        };

    public double Value(Cell cell, Formula formula) => formula.Evaluate(name => Value(cell, name));

    /// <summary>The Monte Carlo error, by the delta method, of a formula in one measure; NaN for any other formula.</summary>
    public double Error(Cell cell, Formula formula)
    {
        if (formula.Names.Intersect(Measures.WithError).ToArray() is not [var measure])
        {
            return double.NaN;
        }

        double error = Measures.Error(measure, name => Value(cell, name));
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
            ? new DoubleDataFrameColumn(key, Cells.Select(cell => OrNull(Value(cell, key))))
            : new StringDataFrameColumn(key, Cells.Select(cell => cell.Coordinate(key)));
}
