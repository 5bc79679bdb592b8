using Tailsim.Analysis.Measures;
using Tailsim.Files;

namespace Tailsim.Analysis.Records;

/// <summary>The summary as the files of a scenario's folder.</summary>
internal static class SummaryFiles
{
    public const string Summary = "summary.csv";
    public const string FirstReplicate = "first-replicate.csv";
    public const string EstimateColumn = "estimate";

    public static IEnumerable<ResultFile> Of(SummaryTable summary)
    {
        byte[] ToCsv(IEnumerable<string> columns, Func<SummaryRow, IEnumerable<double>> values)
        {
            IEnumerable<string> Cells(SummaryRow row) => summary.Keys.Select(row.Coordinate).Concat(values(row).Select(Numbers.Exact));
            return Csv.ToBytes([.. summary.Keys, .. columns], summary.Rows.Select(Cells));
        }

        yield return new ResultFile(Summary, ToCsv(summary.Measures.Columns, row => summary.Values![row.Position].Columns));
        yield return new ResultFile(FirstReplicate, ToCsv([EstimateColumn], row => [summary.Value(row, SummaryTable.FirstEstimate)]));
    }
}
