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
    /// <summary>Fewer resamples say nothing about the ends of an interval.</summary>
    public const int MinResamples = 10;

    public static IntervalChoice Default { get; } = new(IntervalMethod.Formula, 0, ConfidenceLevel.Usual);

    /// <summary>What may stand under <c>interval</c>.</summary>
    public static IReadOnlyList<string> Words { get; } = [.. Enum.GetValues<IntervalMethod>().Select(WordFor)];

    public string Word => WordFor(Method);

    public bool IsBootstrap => Method is not (IntervalMethod.Formula or IntervalMethod.Profile or IntervalMethod.Asymptotic);

    /// <summary>The words that this estimator takes.</summary>
    public static IReadOnlyList<string> OfferedBy(EstimatorDefinition definition) =>
        [.. Enum.GetValues<IntervalMethod>().Where(method => Offers(definition, method)).Select(WordFor)];

    /// <summary>Fills in what a user left out for their data: the estimator's best interval, and as many resamples as suit n.</summary>
    public static (string? Word, int Resamples) ForData(EstimatorDefinition definition, string? word, int? resamples, int n)
    {
        word ??= definition.HasProfile ? "profile" : null;
        if (word is "formula" or "profile" or "asymptotic" || (word is null && definition.Interval == IntervalKind.Formula))
        {
            return (word, 0);
        }

        // A user's own estimator may be slow, and may give its own interval.
        int usual = definition.Interval != IntervalKind.ParametricBootstrap && n <= 10_000 ? 1000 : 200;
        return (word, resamples ?? (word is null && !definition.IsBuiltIn ? 0 : usual));
    }

    /// <summary>The choice that <c>interval</c> (or null) and <c>bootstrap</c> (or 0) stand for, or else why there is none.</summary>
    public static (IntervalChoice? Choice, string? Refusal) Resolve(
        EstimatorDefinition definition,
        string? word,
        int resamples,
        double level,
        string resamplesKey = "bootstrap"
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
            return (null, $"{definition.Name} has no {word} interval; use {string.Join(", ", offered.SkipLast(1))} or {offered[^1]}");
        }

        var choice = new IntervalChoice(Enum.GetValues<IntervalMethod>().First(method => WordFor(method) == word), resamples, level);
        return (choice.IsBootstrap, resamples) switch
        {
            (true, 0) => (null, $"the {word} interval needs resamples; give their number as {resamplesKey}, such as 200"),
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
