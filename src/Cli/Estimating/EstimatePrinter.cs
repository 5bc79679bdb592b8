using Tailsim.Data.Estimating;
using Tailsim.Data.Reading;
using Tailsim.Exhibits.Tables;
using Tailsim.Files;

namespace Tailsim.Cli.Estimating;

/// <summary>The output of <c>tailsim estimate</c>.</summary>
internal static class EstimatePrinter
{
    public static void WriteCsv(TextWriter output, IEnumerable<EstimatorAnalysis> results) =>
        Csv.Write(
            output,
            ["estimator", "k", "m", "estimate", "se", "lower", "upper", "note"],
            results.SelectMany(result =>
                result.Reported.Select(row =>
                    (IEnumerable<string>)
                        [
                            result.Definition.Name,
                            .. new[]
                            {
                                row.Point.K ?? double.NaN,
                                row.Point.M ?? double.NaN,
                                row.Estimate,
                                row.Error,
                                row.Lower,
                                row.Upper,
                            }.Select(Numbers.Exact),
                            row.Note,
                        ]
                )
            )
        );

    public static string Describe(DataFile data, IReadOnlyList<EstimatorAnalysis> results)
    {
        var table = new ResultTable(
            "",
            "",
            ["estimator", "k", "m", "K̂", "estimate", "95% interval", "interval by", "note"],
            [
                .. results.SelectMany(result =>
                    result.Reported.Select(row =>
                        (IReadOnlyList<TableEntry>)
                            [
                                new(result.Label),
                                new(null, row.Point.K ?? double.NaN),
                                new(null, row.Point.M ?? double.NaN),
                                new(null, row.Represented),
                                new(null, row.Estimate),
                                new(double.IsNaN(row.Error) ? "" : Interval(row)),
                                new(double.IsNaN(row.Error) ? "" : result.IntervalMethod),
                                new(row.Note),
                            ]
                    )
                ),
            ]
        );
        return AccountPrinter.Describe(data)
            + $"\n\n{table.ToText()}\n"
            + (
                results.Any(result => result.IsAuto)
                    ? "The index was chosen where the path is stable (Reiss and Thomas 2007); see the path with --plot.\nThe intervals allow neither for that choice nor for bias."
                    : "The intervals do not allow for bias."
            );
    }

    /// <summary>Both ends to the same place, which gives the width three or four digits.</summary>
    private static string Interval(DataEstimate row) =>
        3 - Math.Floor(Math.Log10((row.Upper - row.Lower) * 2)) is >= -6 and <= 6 and var decimals
            ? $"{Numbers.Fixed(row.Lower, (int)Math.Max(0, decimals))} to {Numbers.Fixed(row.Upper, (int)Math.Max(0, decimals))}"
            : $"{Numbers.Short(row.Lower)} to {Numbers.Short(row.Upper)}";
}
