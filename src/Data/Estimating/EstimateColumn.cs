using Tailsim.Estimators;
using Cell = System.Func<Tailsim.Data.Estimating.EstimatorAnalysis, Tailsim.Data.Estimating.DataEstimate, double>;

namespace Tailsim.Data.Estimating;

/// <summary>A column of the results, for CSV and for data frames. <c>Number</c> is null for a column of text.</summary>
internal sealed record EstimateColumn(string Name, Func<EstimatorAnalysis, DataEstimate, string> Text, Cell? Number = null)
{
    private static readonly EstimateColumn[] Usual =
    [
        new("estimator", (result, _) => result.Definition.Name),
        Numeric("k", (_, row) => row.K),
        Numeric("m", (_, row) => row.M),
        Numeric("estimate", (_, row) => row.Estimate),
        Numeric("se", (_, row) => row.Error),
        Numeric("lower", (_, row) => row.Lower),
        Numeric("upper", (_, row) => row.Upper),
        new("note", (_, row) => row.Note),
        Numeric("threshold", (_, row) => row.Threshold),
        Numeric("p", (_, row) => row.P),
        Numeric("over", (result, _) => result.Method.Arguments.Find("over") ?? double.NaN),
        new("keys", (result, _) => result.OtherKeys),
        new("target", (result, _) => Targets.Of(result.Definition.Target).Word),
        Numeric("level", (result, _) => result.Method.Interval.Level),
        new("interval", (result, row) => row.HasInterval ? result.Method.Interval.Word : ""),
    ];

    /// <summary>The column return_period comes last, and only if one was asked for.</summary>
    public static EstimateColumn[] For(IEnumerable<EstimatorAnalysis> results) =>
        results.Any(result => result.Asked.ReturnPeriod is not null)
            ? [.. Usual, Numeric("return_period", (result, _) => result.Asked.ReturnPeriod ?? double.NaN)]
            : Usual;

    private static EstimateColumn Numeric(string name, Cell number) =>
        new(name, (result, row) => Numbers.Exact(number(result, row)), number);
}
