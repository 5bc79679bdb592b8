using Tailsim.Estimators.Intervals;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Language;

/// <summary>Every key of the scenario format, declared once for validation, the JSON Schema and the reference tables.</summary>
internal static class Grammar
{
    private static readonly string[] Scales = ["linear", "log"];

    private static readonly Key[] SettingKeys =
    [
        new("replicates", "number", "How many samples to draw; 1000 by default"),
        .. SampleGrammar.Keys,
        new("k", "grid", "The numbers of values over the threshold: a number, a list, a range, or a rule such as auto"),
        new("m", "grid", "The block sizes, like k; 1 for maxima. Without k, estimators indexed by k use min(⌊3n/m⌋, n − 1)"),
        new("threshold", "thresholds", "In place of k: the thresholds themselves, as a number, a list or a range"),
        new("level", "level", "The level of every interval; 0.95 by default"),
        new("estimators", "estimator[]", "Each a name, or a set of keys with a name or a script"),
        new("vary", "vary", "Keys such as n, population.shape or estimators.p, each with a list or a range; all are crossed"),
    ];

    public static Section Scenario { get; } =
        new(
            "scenario",
            "a scenario",
            [
                new("title", "text", "The heading in reports; the name by default"),
                new("name", "text", "The results' folder; by default the file's name, without its extension"),
                new("description", "text", "A paragraph for reports"),
                new("seed", "number", "Decides all random draws; 1 by default"),
                new("common-draws", "flag", "true: all settings use the same random numbers, so that their differences are less noisy"),
                .. SettingKeys,
                new("cases", "case[]", "Variants, each replacing top-level keys"),
                new("measures", "measures", "Your own measures, each a name and a formula such as mean(abs(estimate - truth))"),
                new("best", "text", "The measure that an estimator's best k minimises; mse by default"),
                new("published", "published", "Named lists of printed values, one for each case and varied value, for use in formulas"),
                new("figures", "figure[]", "By default each case gets bias and MSE plots"),
                new("tables", "table[]", "Tables beyond the summary and the best indices"),
                new("claims", "claim[]", "Statements to judge against Monte Carlo error"),
                .. CommentaryGrammar.Keys,
            ]
        );

    public static Section Case { get; } =
        new("case", "a case", [new("name", "text", "The case's name in results") { IsRequired = true }, .. SettingKeys]);

    public static Section Range { get; } =
        new(
            "range",
            "a range",
            [
                new("from", "formula", "The first value") { IsRequired = true },
                new("to", "formula", "The last value") { IsRequired = true },
                new("step", "number", "The distance between values; 1 by default"),
                new("points", "number", "In place of step: how many values. Indices that round to the same one count once"),
                Key.OneOf("scale", Scales, "How points are spaced; linear by default"),
            ]
        );

    public static Section Estimator { get; } =
        new(
            "estimator",
            "an estimator",
            [
                new("name", "text", "The estimator; its own keys, such as p or alpha, go beside it") { IsRequired = true },
                new("label", "text", "Its name in results, needed when it is listed twice"),
                Key.OneOf("data", ["observed", "complete"], "complete: the values before censoring or sampling"),
                new("k", "grid", "Its own grid of k"),
                new("m", "grid", "Its own grid of m"),
                new("threshold", "thresholds", "Its own grid of thresholds"),
                Key.OneOf("interval", IntervalChoice.Words, "formula by default; with bootstrap, percentile, or for u-pickands parametric"),
                new("bootstrap", "number", "The resamples behind each interval; none by default"),
                new("truth", "formula", "What it is compared with, in place of its target's value"),
            ]
        );

    public static Section ScriptEstimator { get; } = ScriptGrammar.Estimator(Estimator);

    public static IReadOnlyList<Section> All { get; } =
    [
        Scenario,
        Case,
        Range,
        Estimator,
        ScriptEstimator,
        ScriptGrammar.Population,
        .. SampleGrammar.Sections,
        .. ExhibitGrammar.Sections,
        ClaimGrammar.Claim,
        ClaimGrammar.Part,
    ];
}
