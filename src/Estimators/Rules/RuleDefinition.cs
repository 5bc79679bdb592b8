namespace Tailsim.Estimators.Rules;

/// <summary>Declares a rule that chooses k. Validation, listings and the JSON Schema follow from it.</summary>
internal sealed class RuleDefinition(string name, Func<Arguments, Rule>? create)
{
    public static RuleDefinition Auto { get; } =
        new("auto", create: null)
        {
            Summary = "Where the estimator's own path is stable; also chooses m",
            Sources = ["Reiss and Thomas (2007)"],
            MinSample = StableIndex.MinSample,
        };

    public static RuleDefinition Cautious { get; } =
        new("cautious", create: null)
        {
            Summary = "For intervals that cover: 3√n, or √n for a Pareto fit; also chooses m",
            MinSample = StableIndex.MinSample,
            Nanoseconds = (_, n) => 0.1 * n,
        };

    public string Name { get; } = name;

    /// <summary>Null for auto and cautious, whose choice depends on the estimator.</summary>
    public Func<Arguments, Rule>? Create { get; } = create;

    public string Summary { get; init; } = "";

    public IReadOnlyList<string> Sources { get; init; } = [];

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>A smaller n is refused before any work.</summary>
    public int MinSample { get; init; } = 2;

    /// <summary>Rough nanoseconds on a sample of n values.</summary>
    public Func<Arguments, int, double> Nanoseconds { get; init; } = (_, n) => 20.0 * n;

    /// <summary>Auto and cautious choose m as well as k.</summary>
    public bool ChoosesM => Create is null;

    public bool IsAuto => this == Auto;

    /// <summary>Why the rule cannot be used with this estimator; null if it can.</summary>
    public string? Refusal(EstimatorDefinition estimator) =>
        estimator switch
        {
            { HasNoIndex: true } => $"{estimator.Name} takes no k, so no rule can choose one",
            _ when IsAuto => null,
            { Index: IndexKind.M } when this != Cautious =>
                $"{Name} chooses k, and {estimator.Name} is indexed by the block size m; use auto",
            { NeedsPopulation: true } => $"{Name} chooses among the sample's ranks, and {estimator.Name} counts the population's; use auto",
            _ => null,
        };
}
