namespace Tailsim.Estimators;

/// <summary>What an estimator estimates, which decides the truth that it is compared with.</summary>
public enum Target
{
    /// <summary>The extreme value index γ.</summary>
    ExtremeValueIndex,

    /// <summary>The Weibull tail coefficient θ.</summary>
    WeibullTailCoefficient,

    /// <summary>The value exceeded with probability p. The estimator gets the parameter <c>p</c> without declaring it.</summary>
    Quantile,

    /// <summary>The limiting share of uncensored values in the tail.</summary>
    UncensoredShare,
}

/// <summary>What an estimator's path runs over.</summary>
public enum IndexKind
{
    /// <summary>The number k of values over the threshold.</summary>
    K,

    /// <summary>The block size m.</summary>
    M,
}

/// <summary>Where a built-in estimator's interval comes from.</summary>
internal enum IntervalKind
{
    RowBootstrap,
    Formula,
    ParametricBootstrap,
}

/// <summary>Declares an estimator. Validation, listings and the JSON Schema follow from it.</summary>
/// <param name="name">What a scenario writes under <c>estimators:</c>.</param>
/// <param name="target">What it estimates.</param>
/// <param name="create">Builds one thread's instance.</param>
public sealed class EstimatorDefinition(string name, Target target, Func<Arguments, Estimator> create)
{
    private static readonly Parameter Exceedance = new("p", "The probability with which the quantile is exceeded") { Above = 0, Below = 1 };

    /// <summary>What a scenario writes under <c>estimators:</c>.</summary>
    public string Name { get; } = name;

    /// <summary>What it estimates.</summary>
    public Target Target { get; } = target;

    /// <summary>What its path runs over; k by default.</summary>
    public IndexKind Index { get; init; }

    /// <summary>The idea, in a line.</summary>
    public string Summary { get; init; } = "";

    /// <summary>The estimator's own keys.</summary>
    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    internal IReadOnlyList<Parameter> AllParameters => Target == Target.Quantile ? [.. Parameters, Exceedance] : Parameters;

    internal Func<Arguments, Estimator> Create { get; } = create;

    internal string Source { get; init; } = "";

    internal IntervalKind Interval { get; init; }

    internal bool UsesStatus { get; init; }

    internal bool UsesWeights { get; init; }

    /// <summary>Reads nothing but the top k + 1 rows, not even n, so that a survey or a resample can stop there.</summary>
    internal bool ReadsOnlyTop { get; init; }

    /// <summary>Looks at the population behind a simulated survey, and is indexed by its ranks.</summary>
    internal bool NeedsPopulation { get; init; }

    /// <summary>Rough nanoseconds per value read, for sizing blocks of work.</summary>
    internal double Cost { get; init; } = 5;

    /// <summary>What is allowed in these keys, but probably not what was meant; null if nothing is.</summary>
    internal string? Caution(string label, Arguments arguments)
    {
        if (Target != Target.Quantile || arguments["p"] <= 0.5)
        {
            return null;
        }

        double p = arguments["p"];
        return $"{label} estimates the value that is exceeded with probability {Numbers.Short(p, 10)}, which is in the lower tail; "
            + $"for the upper tail, set p to {Numbers.Short(1 - p)}";
    }

    /// <summary>The k that goes with a block size m: as many values as the top three of n/m blocks (Oorschot et al. 2022).</summary>
    internal static int KForBlockSize(int n, int m) => (int)Math.Min(3L * n / m, n - 1);
}
