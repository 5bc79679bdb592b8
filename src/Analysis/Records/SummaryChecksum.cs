using System.Globalization;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using Tailsim.Analysis.Measures;

namespace Tailsim.Analysis.Records;

/// <summary>Notices rows of the summary whose numbers were changed after they were written.</summary>
internal static class SummaryChecksum
{
    /// <summary>The sum of each row's hash, so the order of the rows does not matter: see docs/stored-format.md.</summary>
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
                .. summary.Values![row.Position].Columns,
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
}
