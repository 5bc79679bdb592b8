namespace Tailsim.Estimators;

/// <summary>What an estimator's path runs over.</summary>
public enum IndexKind
{
    /// <summary>The number k of values over the threshold.</summary>
    K,

    /// <summary>The block size m.</summary>
    M,
}

/// <summary>Where an estimator's usual interval comes from.</summary>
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
    /// <summary>Declares a built-in estimator, which is listed under one of <see cref="EstimatorGroups"/>.</summary>
    internal EstimatorDefinition(string name, Target target, string group, Func<Arguments, Estimator> create)
        : this(name, target, create)
    {
        Group = group;
        IsBuiltIn = true;
    }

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

    internal IReadOnlyList<Parameter> AllParameters => Targets.Of(Target).Key is { } key ? [.. Parameters, key] : Parameters;

    internal Func<Arguments, Estimator> Create { get; } = create;

    internal IReadOnlyList<string> Sources { get; init; } = [];

    /// <summary>What a figure in a paper would call it.</summary>
    internal string PaperName { get; init; } = name;

    internal string Group { get; } = "";

    /// <summary>False for an estimator from a user's script or program, which may use abilities that it has not declared.</summary>
    internal bool IsBuiltIn { get; }

    /// <summary>Anything besides its name and keys that decides its estimates, such as the hash of a script.</summary>
    internal string Fingerprint { get; init; } = "";

    internal IntervalKind Interval { get; init; }

    /// <summary>Gives profile likelihood bounds where <see cref="EstimatePath.WantsProfile"/>.</summary>
    internal bool HasProfile { get; init; }

    /// <summary>Gives the standard error of its paper's limit theorem where <see cref="EstimatePath.WantsAsymptotic"/>.</summary>
    internal bool HasAsymptotic { get; init; }

    internal bool MayHaveFormula => Interval == IntervalKind.Formula || !IsBuiltIn;

    internal GammaRange IsFor { get; init; } = GammaRange.Any;

    /// <summary>Wrong at every k when all values over a fixed limit are censored, as by a policy limit.</summary>
    internal bool FailsUnderFixedLimit { get; init; }

    internal bool UsesStatus { get; init; }

    internal bool MayReadStatus => UsesStatus || !IsBuiltIn;

    /// <summary>Needs the status of every row, also below the threshold.</summary>
    internal bool ReadsEveryStatus => UsesStatus && !ReadsOnlyTop;

    internal bool UsesWeights { get; init; }

    /// <summary>Reads nothing but the top k + 1 rows, not even n, so that a survey or a resample can stop there.</summary>
    internal bool ReadsOnlyTop { get; init; }

    /// <summary>Looks at the population behind a simulated survey, and is indexed by its ranks.</summary>
    internal bool NeedsPopulation => SampleVersion is not null;

    /// <summary>For an estimator that needs the population: the name of the one that needs only the sample.</summary>
    internal string? SampleVersion { get; init; }

    /// <summary>Reads <see cref="RankedSample.DrawnOrder"/>.</summary>
    internal bool NeedsDrawnOrder { get; init; }

    /// <summary>Works on the maxima of disjoint blocks of m consecutive rows.</summary>
    internal bool UsesBlockMaxima => NeedsDrawnOrder && Index == IndexKind.M && Target != Target.ExtremalIndex;

    /// <summary>The smallest m that it takes. At m = 1 the values are maxima already.</summary>
    internal int MinBlockSize => UsesBlockMaxima ? 1 : 3;

    /// <summary>Estimates something that shows only when k is close to n.</summary>
    internal bool NeedsLargeK { get; init; }

    /// <summary>Gives one estimate per sample, and takes no grid. It is called with the grid [0].</summary>
    internal bool HasNoIndex { get; init; }

    /// <summary>Why it takes no grid of thresholds, as the rest of a sentence that begins with its name; null if it takes one.</summary>
    internal string? ThresholdRefusal
    {
        get =>
            NeedsPopulation ? $"counts the population's ranks; at a given threshold, use {SampleVersion}"
            : field ?? (Index == IndexKind.M ? "is indexed by the block size m, and has no threshold" : null);
        init;
    }

    internal bool AcceptsThresholds => ThresholdRefusal is null;

    /// <summary>Rough nanoseconds per value read, for sizing blocks of work and for the time that check predicts.</summary>
    internal double Cost { get; init; } = 3;

    /// <summary>Rough nanoseconds per estimate, in addition to <see cref="Cost"/> and <see cref="FitCost"/>.</summary>
    internal double CostPerIndex { get; init; } = 3;

    internal FitCost? FitCost { get; init; }

    /// <summary>A warning if the keys are valid but probably not what the user meant; otherwise null.</summary>
    internal string? Caution(string label, Arguments arguments)
    {
        if (Target is not (Target.Quantile or Target.Shortfall) || arguments["p"] <= 0.5)
        {
            return null;
        }

        double p = arguments["p"];
        string what = Target == Target.Shortfall ? "the mean beyond the value" : "the value";
        return $"{label} estimates {what} that is exceeded with probability {Numbers.Short(p, 10)}, which is in the lower tail; "
            + $"for the upper tail, set p to {Numbers.Short(1 - p)}";
    }

    /// <summary>The k that goes with a block size m: as many values as the top three of n/m blocks (Oorschot et al. 2022).</summary>
    internal static int KForBlockSize(int n, int m) => (int)Math.Min(3L * n / m, n - 1);
}
