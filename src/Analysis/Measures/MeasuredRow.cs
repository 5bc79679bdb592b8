using Tailsim.Estimators;

namespace Tailsim.Analysis.Measures;

/// <summary>Everything that is computed from one row's replicates.</summary>
internal sealed record MeasuredRow(SummaryRow Row)
{
    public required RowValues Values { get; init; }

    /// <summary>How many estimates are undefined for each <see cref="Cause"/>.</summary>
    public required int[] UndefinedByCause { get; init; }

    /// <summary>How many replicates had an interval.</summary>
    public required long Intervals { get; init; }

    /// <summary>One for each of <see cref="MeasureSet.Calculated"/>.</summary>
    public required Measured[] Calculated { get; init; }

    public int Defined => Row.Setting.Replicates - UndefinedByCause.Sum();

    /// <summary>It leaves the buffer's estimates in another order.</summary>
    public static MeasuredRow Of(RowData data, MeasureSet measures, MeasureCalculator calculator)
    {
        Span<double> estimates = data.Buffer.Estimates(data.Position);
        double first = estimates[0];
        Measured[] calculated = [.. measures.Calculated.Select(measure => calculator.Calculate(measure, data, data.Row.Constant))];
        int[] causes = new int[Causes.Count];
        long intervals = data.Buffer.Intervals[data.Position];
        double[] standard = StandardColumns.Of(estimates, data.Row.Truth, intervals, data.Buffer.Covering[data.Position], causes);
        return new MeasuredRow(data.Row)
        {
            Values = new RowValues([.. standard, .. calculated.SelectMany(one => new[] { one.Value, one.Error })], first),
            UndefinedByCause = causes,
            Intervals = intervals,
            Calculated = calculated,
        };
    }
}
