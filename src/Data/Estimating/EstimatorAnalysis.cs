using Tailsim.Estimators;
using Tailsim.Estimators.Methods;

namespace Tailsim.Data.Estimating;

/// <summary>
/// A method for a user's data. With a return period, its p is for one block if it fits block maxima, and otherwise for one row.
/// </summary>
internal sealed record DataMethod(Method Method, double? ReturnPeriod = null);

/// <summary>One estimate with its interval. What does not apply is NaN.</summary>
internal sealed record DataEstimate
{
    public required double K { get; init; }

    public required double M { get; init; }

    public required double Threshold { get; init; }

    /// <summary>K̂, the population units that the top k of a weighted sample stand for.</summary>
    public required double Represented { get; init; }

    /// <summary>The probability that one row exceeds the quantile.</summary>
    public required double P { get; init; }

    public required double Estimate { get; init; }

    public required double Error { get; init; }

    public required double Lower { get; init; }

    public required double Upper { get; init; }

    public required bool IsAtBound { get; init; }

    public required string Note { get; init; }

    public bool IsDefined => !double.IsNaN(Estimate);

    public bool HasInterval => !double.IsNaN(Lower);

    public static string Join(params IEnumerable<string?> notes) => string.Join("; ", notes.Where(note => note is [_, ..]));
}

/// <summary>One estimator on the data: the estimates to report, and the path to draw, which is empty unless it was asked for.</summary>
internal sealed record EstimatorAnalysis(DataMethod Asked, IReadOnlyList<DataEstimate> Reported, IReadOnlyList<DataEstimate> Path)
{
    private const int MaxKeysShown = 2;

    public Method Method => Asked.Method;

    public EstimatorDefinition Definition => Method.Definition;

    /// <summary>It was fitted to the peaks of clusters, which k then counts.</summary>
    public bool IsOfPeaks { get; init; }

    /// <summary>The keys other than p and over, as in "alpha=3".</summary>
    public string OtherKeys =>
        string.Join(' ', Method.Arguments.All.Where(key => key.Name is not ("p" or "over")).Select(key => $"{key.Name}={key.Value.Exact}"));

    /// <summary>The name with its keys. Of many keys, those at their defaults are left out.</summary>
    public string Label => Describe(Definition.Name);

    public string PaperLabel => Describe(Definition.PaperName + " ").TrimEnd();

    private string Describe(double period) => $"{Numbers.Short(period)}-{(Definition.UsesBlockMaxima ? "block" : "year")} level";

    private string Describe(string name)
    {
        IReadOnlyList<Parameter> keys = Definition.AllParameters;
        string[] shown =
        [
            .. Method
                .Arguments.All.Where(key =>
                    keys.Count <= MaxKeysShown || key.Value != keys.First(own => own.Name == key.Name).DefaultValue
                )
                .Select(key => key.Name == "p" && Asked.ReturnPeriod is { } period ? Describe(period) : $"{key.Name} {key.Value}"),
        ];
        return shown.Length == 0 ? name : $"{name}({string.Join(", ", shown)})";
    }
}
