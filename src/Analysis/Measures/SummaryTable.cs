using System.Collections.Concurrent;
using Microsoft.Data.Analysis;
using Tailsim.Formulas;
using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Measures;

/// <summary>The numbers of one row. The columns are in the order of <see cref="MeasureSet.Columns"/>.</summary>
internal sealed record RowValues(double[] Columns, double FirstEstimate);

/// <summary>
/// The summary: the measures of every row. It never changes. Without values it is the blank summary, on which figures, tables and
/// claims are checked before any work.
/// </summary>
internal sealed record SummaryTable
{
    public const string FirstEstimate = "first_estimate";

    private readonly Dictionary<string, int> columns;
    private readonly ConcurrentDictionary<string, HashSet<SummaryRow>> bestRows = [];

    public SummaryTable(IReadOnlyList<SummaryRow> rows, MeasureSet measures)
    {
        Rows = rows;
        Measures = measures;
        columns = measures.Columns.Index().ToDictionary(column => column.Item, column => column.Index);
        Settings = [.. rows.Select(row => row.Setting).Distinct()];
        VariedKeys = [.. Settings.SelectMany(setting => setting.Varied.Keys).Distinct()];
        Keys = KeysOf(VariedKeys, hasThresholds: rows.Any(row => row.Point.Threshold is not null));
    }

    public IReadOnlyList<SummaryRow> Rows { get; }

    public MeasureSet Measures { get; }

    /// <summary>One for each row; null in the blank summary.</summary>
    public IReadOnlyList<RowValues>? Values
    {
        get;
        init
        {
            field = value;
            bestRows = [];
        }
    }

    /// <summary>The scenario's <c>published</c> values, by name.</summary>
    public Dictionary<string, Func<SummaryRow, double>> Published { get; init; } = [];

    public EstimatorNames Names { get; init; } = new(givenLabels: []);

    public IReadOnlyList<SettingRecord> Settings { get; }

    public IReadOnlyList<string> VariedKeys { get; }

    /// <summary>The columns that say what a row is about.</summary>
    public IReadOnlyList<string> Keys { get; }

    public IReadOnlySet<SummaryRow> Best => BestBy(Measures.Best.Name);

    public static IReadOnlyList<string> KeysOf(IEnumerable<string> variedKeys, bool hasThresholds)
    {
        string[] indexKeys = hasThresholds ? ["k", "m", SummaryRow.ThresholdKey] : ["k", "m"];
        return ["case", .. variedKeys, "estimator", .. indexKeys];
    }

    public DataFrame ToFrame() => new([.. Keys.Select(KeyColumn), .. Measures.Columns.Select(NumberColumn)]);

    /// <summary>
    /// Each estimator's row with the smallest value of a measure. Rows where most estimates are undefined come last.
    /// </summary>
    public IReadOnlySet<SummaryRow> BestBy(string measure)
    {
        (bool, bool, double) Badness(SummaryRow row)
        {
            bool isMostlyUndefined = 2 * Value(row, "undefined") > Value(row, "replicates");
            return (isMostlyUndefined, double.IsNaN(Value(row, measure)), Value(row, measure));
        }

        return bestRows.GetOrAdd(measure, _ => [.. Rows.GroupBy(row => row.Estimator).Select(own => own.MinBy(Badness)!)]);
    }

    /// <summary>Whether a name has a value only after the simulation.</summary>
    public bool IsSimulated(string name) => name == FirstEstimate || (name != "truth" && columns.ContainsKey(name));

    /// <summary>A measure, coordinate, fact or published value; NaN if the row has none.</summary>
    public double Value(SummaryRow row, string name) =>
        name switch
        {
            "truth" => row.Truth,
            FirstEstimate => Values?[row.Position].FirstEstimate ?? double.NaN,
            _ when Published.TryGetValue(name, out Func<SummaryRow, double>? value) => value(row),
            _ when columns.TryGetValue(name, out int column) => Values?[row.Position].Columns[column] ?? double.NaN,
            _ => row.Constant(name),
        };

    public double Value(SummaryRow row, Formula formula) => formula.Evaluate(name => Value(row, name));

    /// <summary>The Monte Carlo error, by the delta method, of a formula in one measure; NaN for any other formula.</summary>
    public double Error(SummaryRow row, Formula formula)
    {
        if (Measures.OnlyOneIn(formula) is not { } measure)
        {
            return double.NaN;
        }

        double error = Value(row, measure.Error);
        if (error == 0 || formula.Text == measure.Name)
        {
            return error;
        }

        return Math.Abs(formula.Slope(name => Value(row, name), measure.Name, 1e-4 * error)) * error;
    }

    private static double? OrNull(double value) => double.IsNaN(value) ? null : value;

    private DoubleDataFrameColumn NumberColumn(string name) => new(name, Rows.Select(row => OrNull(Value(row, name))));

    private DataFrameColumn KeyColumn(string key) =>
        IsNumeric(key)
            ? new DoubleDataFrameColumn(key, Rows.Select(row => OrNull(row.Constant(key))))
            : new StringDataFrameColumn(key, Rows.Select(row => row.Coordinate(key)));

    private bool IsNumeric(string key) =>
        key is not ("case" or "estimator")
        && Settings.All(setting => !setting.Varied.TryGetValue(key, out string? text) || Numbers.TryParse(text, out _));
}
