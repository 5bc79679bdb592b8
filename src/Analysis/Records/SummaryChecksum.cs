using System.Globalization;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using Tailsim.Analysis.Measures;

namespace Tailsim.Analysis.Records;

/// <summary>Notices rows of the summary whose numbers were changed after they were written.</summary>
internal static class SummaryChecksum
{
    /// <summary>The sum of each row's hash, so the order of the rows has no part in it: see docs/stored-format.md.</summary>
    public static string Of(IEnumerable<SummaryRow> rows, SummaryTable summary)
    {
        ulong sum = 0;
        foreach (SummaryRow row in rows)
        {
            double first = summary.Value(row, SummaryTable.FirstEstimate);
            double[] numbers =
            [
                row.Constant("k"),
                row.Constant("m"),
                row.Constant(SummaryRow.ThresholdKey),
                first,
                .. summary.ValuesOf(row),
            ];
            foreach (ref double number in numbers.AsSpan())
            {
                // A file keeps neither the cause in a NaN nor, once a spreadsheet has saved it, the sign of a zero.
                number = double.IsNaN(number) ? double.NegativeZero : number + 0.0;
            }

            sum += XxHash3.HashToUInt64(MemoryMarshal.AsBytes(numbers.AsSpan()));
        }

        return sum.ToString("x16", CultureInfo.InvariantCulture);
    }

    /// <summary>Format 1 has no checksum, but most of a row's numbers follow from the others.</summary>
    public static bool IsConsistent(SummaryRow row, SummaryTable summary)
    {
        double Column(string name) => summary.Value(row, name);
        double defined = Column("replicates") - Column("undefined");
        double bias = Column("bias");
        double coverage = Column("coverage");
        double intervals = coverage * (1 - coverage) / (Column("coverage_mcse") * Column("coverage_mcse"));
        (double Stored, double Implied)[] pairs =
        [
            (row.Truth, row.Estimator.Truth),
            (Column("replicates"), row.Setting.Replicates),
            (bias, Column("mean") - row.Truth),
            (Column("median_bias"), Column("median") - row.Truth),
            (Column("bias_mcse"), Math.Sqrt(Column("variance") / defined)),
            (Column("rmse"), Math.Sqrt(Column("mse"))),
            (Column("mse"), defined > 1 ? Column("variance") * (defined - 1) / defined + bias * bias : bias * bias),
            (intervals, Math.Round(intervals)),
            (intervals * coverage, Math.Round(intervals * coverage)),
        ];
        bool isOrdered = !(Column("q025") > Column("median") || Column("median") > Column("q975"));
        return isOrdered && pairs.All(pair => Agree(pair.Stored, pair.Implied));
    }

    private static bool Agree(double stored, double implied) =>
        stored.Equals(implied) || Math.Abs(stored - implied) <= 1e-12 * Math.Abs(stored);
}
