using Microsoft.Data.Analysis;
using Tailsim.Formulas;
using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Measures;

/// <summary>
/// The summary: the measures of every row. Made without values, it is the blank on which figures, tables and claims are tried
/// before any work.
/// </summary>
internal sealed class SummaryTable
{
    public const string FirstEstimate = "first_estimate";

    private readonly Dictionary<string, int> columns;
    private readonly IReadOnlyList<double[]>? values;
    private readonly IReadOnlyList<double>? firstEstimates;
    private readonly Dictionary<string, Func<SummaryRow, double>> published = [];
    private readonly Dictionary<string, HashSet<SummaryRow>> bestRows = [];

    public SummaryTable(IReadOnlyList<SummaryRow> rows, MeasureSet measures)
    {
        Rows = rows;
        Measures = measures;
        columns = measures.Columns.Index().ToDictionary(column => column.Item, column => column.Index);
        Settings = [.. rows.Select(row => row.Setting).Distinct()];
        VariedKeys = [.. Settings.SelectMany(setting => setting.Varied.Keys).Distinct()];
        Keys = KeysOf(VariedKeys, hasThresholds: rows.Any(row => row.Point.Threshold is not null));
    }

    /// <summary>Each row's values are in the order of <see cref="MeasureNames"/>.</summary>
    public SummaryTable(
        IReadOnlyList<SummaryRow> rows,
        MeasureSet measures,
        IReadOnlyList<double[]> values,
        IReadOnlyList<double> firstEstimates
    )
        : this(rows, measures)
    {
        this.values = values;
        this.firstEstimates = firstEstimates;
    }

    public IReadOnlyList<SummaryRow> Rows { get; }

    public MeasureSet Measures { get; }

    /// <summary>Whoever has the scenario says which labels it gave.</summary>
    public EstimatorNames Names { get; set; } = new(givenLabels: []);

    public IReadOnlyList<SettingInfo> Settings { get; }

    public IReadOnlyList<string> VariedKeys { get; }

    /// <summary>The columns that say what a row is about.</summary>
    public IReadOnlyList<string> Keys { get; }

    /// <summary>The columns after those.</summary>
    public IReadOnlyList<string> MeasureNames => Measures.Columns;

    public IReadOnlyList<string> MeasuresWithError => Measures.WithError;

    public string BestMeasure => Measures.Best;

    public IReadOnlySet<SummaryRow> Best => BestBy(BestMeasure);

    public static IReadOnlyList<string> KeysOf(IEnumerable<string> variedKeys, bool hasThresholds)
    {
        string[] indexKeys = hasThresholds ? ["k", "m", SummaryRow.ThresholdKey] : ["k", "m"];
        return ["case", .. variedKeys, "estimator", .. indexKeys];
    }

    public DataFrame ToFrame() => new([.. Keys.Select(KeyColumn), .. MeasureNames.Select(NumberColumn)]);

    /// <summary>
    /// Each estimator's row where the measure is least. A row where most estimates are undefined counts only if all are such.
    /// </summary>
    public IReadOnlySet<SummaryRow> BestBy(string measure)
    {
        (bool, bool, double) Badness(SummaryRow row)
        {
            bool isMostlyUndefined = 2 * Value(row, "undefined") > Value(row, "replicates");
            return (isMostlyUndefined, double.IsNaN(Value(row, measure)), Value(row, measure));
        }

        lock (bestRows)
        {
            if (!bestRows.TryGetValue(measure, out HashSet<SummaryRow>? best))
            {
                best = [.. Rows.GroupBy(row => row.Estimator).Select(own => own.MinBy(Badness)!)];
                bestRows[measure] = best;
            }

            return best;
        }
    }

    /// <summary>A copy in which some rows have other values.</summary>
    public SummaryTable With(IReadOnlyDictionary<SummaryRow, double[]> replaced)
    {
        double[][] newValues = [.. Rows.Select(row => replaced.GetValueOrDefault(row) ?? values![row.Position])];
        var copy = new SummaryTable(Rows, Measures, newValues, firstEstimates!) { Names = Names };
        foreach ((string name, Func<SummaryRow, double> value) in published)
        {
            copy.Publish(name, value);
        }

        return copy;
    }

    public void Publish(string name, Func<SummaryRow, double> value) => published[name] = value;

    /// <summary>A row's measures, in the order of <see cref="MeasureNames"/>.</summary>
    public IReadOnlyList<double> ValuesOf(SummaryRow row) => values![row.Position];

    /// <summary>A measure, coordinate, fact or published value; NaN if the row has none.</summary>
    public double Value(SummaryRow row, string name) =>
        name switch
        {
            "truth" => row.Truth,
            FirstEstimate => firstEstimates?[row.Position] ?? double.NaN,
            _ when published.TryGetValue(name, out Func<SummaryRow, double>? value) => value(row),
            _ when columns.TryGetValue(name, out int column) => values?[row.Position][column] ?? double.NaN,
            _ => row.Constant(name),
        };

    public double Value(SummaryRow row, Formula formula) => formula.Evaluate(name => Value(row, name));

    /// <summary>The Monte Carlo error, by the delta method, of a formula in one measure; NaN for any other formula.</summary>
    public double Error(SummaryRow row, Formula formula)
    {
        if (formula.Names.Intersect(MeasuresWithError).ToArray() is not [var measure])
        {
            return double.NaN;
        }

        double error = StandardMeasures.Error(measure, name => Value(row, name));
        if (error == 0 || formula.Text == measure)
        {
            return error;
        }

        return Math.Abs(formula.Slope(name => Value(row, name), measure, 1e-4 * error)) * error;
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
