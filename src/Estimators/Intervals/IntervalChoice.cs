namespace Tailsim.Estimators.Intervals;

internal enum IntervalMethod
{
    Formula,
    Profile,
    Percentile,
    Basic,
    Parametric,
    Asymptotic,
}

/// <summary>Which interval an estimator gives, from how many resamples, and at what level.</summary>
internal sealed record IntervalChoice(IntervalMethod Method, int Resamples, double Level)
{
    public static IntervalChoice Default { get; } = new(IntervalMethod.Formula, 0, ConfidenceLevel.Usual);

    /// <summary>What may stand under <c>interval</c>.</summary>
    public static IReadOnlyList<string> Words { get; } = [.. Enum.GetValues<IntervalMethod>().Select(WordFor)];

    public string Word => WordFor(Method);

    public bool IsBootstrap => Method is not (IntervalMethod.Formula or IntervalMethod.Profile or IntervalMethod.Asymptotic);

    /// <summary>The words that this estimator takes.</summary>
    public static IReadOnlyList<string> OfferedBy(EstimatorDefinition definition) =>
        [.. Enum.GetValues<IntervalMethod>().Where(method => Offers(definition, method)).Select(WordFor)];

    /// <summary>The choice that <c>interval</c> (or null) and <c>bootstrap</c> (or 0) stand for, or else why there is none.</summary>
    public static (IntervalChoice? Choice, string? Refusal) Resolve(
        EstimatorDefinition definition,
        string? word,
        int resamples,
        double level
    )
    {
        if (word is null)
        {
            bool isParametric = definition.Interval == IntervalKind.ParametricBootstrap;
            IntervalMethod bootstrap = isParametric ? IntervalMethod.Parametric : IntervalMethod.Percentile;
            return (new IntervalChoice(resamples > 0 ? bootstrap : IntervalMethod.Formula, resamples, level), null);
        }

        IReadOnlyList<string> offered = OfferedBy(definition);
        if (!offered.Contains(word))
        {
            string problem = Words.Contains(word) ? $"{definition.Name} has no {word} interval" : $"there is no interval called '{word}'";
            return (null, $"{problem}; use {string.Join(", ", offered.SkipLast(1))} or {offered[^1]}");
        }

        var choice = new IntervalChoice(Enum.GetValues<IntervalMethod>().First(method => WordFor(method) == word), resamples, level);
        return (choice.IsBootstrap, resamples) switch
        {
            (true, 0) => (null, $"the {word} interval needs resamples; give their number as bootstrap, such as 200"),
            (false, > 0) => (null, $"the {word} interval takes no resamples; remove bootstrap, or use the interval percentile or basic"),
            _ => (choice, null),
        };
    }

    private static bool Offers(EstimatorDefinition definition, IntervalMethod method) =>
        method switch
        {
            IntervalMethod.Formula => definition.MayHaveFormula,
            IntervalMethod.Profile => definition.HasProfile,
            IntervalMethod.Asymptotic => definition.HasAsymptotic,
            IntervalMethod.Parametric => definition.Interval == IntervalKind.ParametricBootstrap,
            _ => true,
        };

    private static string WordFor(IntervalMethod method) => method.ToString().ToLowerInvariant();
}
