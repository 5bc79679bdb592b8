using Tailsim.Estimators;
using Cell = System.Func<Tailsim.Data.Estimating.EstimatorAnalysis, Tailsim.Data.Estimating.DataEstimate, double>;

namespace Tailsim.Data.Estimating;

/// <summary>A column of the results, for CSV and for data frames. <c>Number</c> is null for a column of text.</summary>
internal sealed record EstimateColumn(string Name, Func<EstimatorAnalysis, DataEstimate, string> Text, Cell? Number = null)
{
    public static IReadOnlyList<EstimateColumn> All { get; } =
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
        Numeric("p", (result, _) => result.Method.Arguments.Find("p") ?? double.NaN),
        Numeric("over", (result, _) => result.Method.Arguments.Find("over") ?? double.NaN),
        new("keys", (result, _) => OtherKeys(result.Method.Arguments)),
        new("target", (result, _) => Targets.Of(result.Definition.Target).Word),
        Numeric("level", (result, _) => result.Method.Interval.Level),
        new("interval", (result, row) => row.HasInterval ? result.Method.Interval.Word : ""),
    ];

    private static EstimateColumn Numeric(string name, Cell number) =>
        new(name, (result, row) => Numbers.Exact(number(result, row)), number);

    private static string OtherKeys(Arguments arguments) =>
        string.Join(' ', arguments.All.Where(key => key.Name is not ("p" or "over")).Select(key => $"{key.Name}={key.Value.Exact}"));
}
