using Tailsim.Estimators;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Measures;

/// <summary>All that is learnt from one row's replicates.</summary>
internal sealed record RowSummary(SummaryRow Row)
{
    /// <summary>In the order of <see cref="MeasureSet.Columns"/>.</summary>
    public required double[] Values { get; init; }

    public required double FirstEstimate { get; init; }

    /// <summary>How many estimates are undefined for each <see cref="Cause"/>.</summary>
    public required int[] UndefinedByCause { get; init; }

    /// <summary>How many replicates had an interval.</summary>
    public required long Intervals { get; init; }

    /// <summary>One for each of the scenario's own measures.</summary>
    public required Measured[] Own { get; init; }

    public int Defined => Row.Setting.Replicates - UndefinedByCause.Sum();

    /// <summary>The buffer holds the row at this position. Its estimates are left in another order.</summary>
    public static RowSummary Of(SummaryRow row, MeasureSet measures, RowBuffer buffer, int position, OwnMeasureCalculator calculator)
    {
        Span<double> estimates = buffer.Estimates(position);
        double first = estimates[0];
        Measured[] own = [.. measures.Own.Select(measure => calculator.Calculate(measure, row, buffer, position))];
        int[] causes = new int[Causes.Count];
        double[] standard = StandardMeasures.Of(estimates, row.Truth, buffer.Intervals[position], buffer.Covering[position], causes);
        return new RowSummary(row)
        {
            Values = [.. standard, .. own.SelectMany(measured => new[] { measured.Value, measured.Error })],
            FirstEstimate = first,
            UndefinedByCause = causes,
            Intervals = buffer.Intervals[position],
            Own = own,
        };
    }
}
