using Tailsim.Distributions.Surveys;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Language;

/// <summary>Every key of the scenario format, declared once for validation, the JSON Schema and the reference tables.</summary>
internal static class Grammar
{
    private static readonly string[] Scales = ["linear", "log"];

    private static readonly Key[] SettingKeys =
    [
        new("replicates", "number", "How many samples to draw; 1000 by default"),
        new("n", "number", "The sample size; in a survey, the population size N"),
        new("population", "distribution", "The distribution of X: a family and its keys"),
        new("censoring", "distribution", "The distribution of the censoring variable C, or none"),
        new("survey", "survey", "A sampling design in place of censoring, or none"),
        new("k", "grid", "The numbers of values over the threshold: a number, a list, a range or auto"),
        new("m", "grid", "The block sizes, given like k. Without k, estimators indexed by k use min(⌊3n/m⌋, n − 1)"),
        new("estimators", "estimator[]", "Each a name, or a set of keys"),
        new("vary", "vary", "Keys such as n or population.shape, each with a list or a range; crossed with each other and with the cases"),
    ];

    private static readonly Key[] StyleKeys =
    [
        new("color", "text", "black, grey, blue, red, green, orange, purple, sky, or \"#rrggbb\""),
        Key.OneOf("dash", ["solid", "dashed", "dotted", "dash-dot", "long-dash", "dash-dot-dot", "none"], "The line pattern"),
        Key.OneOf("marker", ["none", "circle", "square", "diamond", "triangle", "cross", "plus"], "The symbol along the line"),
        new("width", "number", "The line width; 1 is normal"),
    ];

    private static readonly Key[] PlotKeys =
    [
        new("x", "formula", "k (the default), m, a varied key, case, estimator, or a formula"),
        new("y", "axis[]", "A measure or formula, or a list with a panel for each; bias and mse by default"),
        new("where", "selector", "Which rows of the summary to draw; all by default"),
        new("lines", "text[]", "The keys that tell lines apart; estimator by default"),
        new("panels", "text[]", "The keys that tell panels apart; by default the case and the varied keys not used otherwise"),
        Key.OneOf("band", ["none", "mcse", "quantiles"], "mcse: ± 1.96 Monte Carlo errors. quantiles: the central 95% of the estimates"),
        new("reference", "reference[]", "Lines to compare with. The truth, zero bias and 95% coverage are drawn unasked"),
        new("x-label", "text", "The title of the x axis"),
        new("y-label", "text", "The title of the y axis"),
        Key.OneOf("x-scale", Scales, "Linear by default"),
        Key.OneOf("y-scale", Scales, "By default log for an MSE or variance that spans a wide range, else linear"),
        new("x-limits", "number[]", "[low, high]"),
        new("y-limits", "number[]", "[low, high]. By default wild values are clipped; clipping is always marked"),
    ];

    public static Section Scenario { get; } =
        new(
            "scenario",
            "a scenario",
            [
                new("title", "text", "The heading in reports; the name by default"),
                new("name", "text", "The results' folder; the file's stem by default"),
                new("description", "text", "A paragraph for reports"),
                new("seed", "number", "Decides all random draws; 1 by default"),
                .. SettingKeys,
                new("cases", "case[]", "Variants, each replacing top-level keys"),
                new("published", "published", "Named lists of printed values, one for each case and varied value, for use in formulas"),
                new("figures", "figure[]", "By default each case gets bias and MSE plots"),
                new("tables", "table[]", "Tables beyond the summary and the best indices"),
                new("claims", "claim[]", "Statements to judge against Monte Carlo error"),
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
                new("bootstrap", "number", "For u-pickands: parametric resamples per estimate, to measure coverage; none by default"),
            ]
        );

    public static Section Survey { get; } =
        new(
            "survey",
            "a survey",
            [
                Key.OneOf("design", [.. DesignKind.All.Select(design => design.Name)], "How units are drawn") with
                {
                    IsRequired = true,
                },
                Key.OneOf("inclusion", [.. InclusionRule.All.Select(rule => rule.Name)], "How the Poisson probabilities p are set") with
                {
                    IsRequired = true,
                },
                new("auxiliary", "distribution", "The distribution of the auxiliary variable W; needed for proportional inclusion"),
                new("copula", "copula", "How W depends on X; comonotone by default"),
                new("fraction", "number", "The sampled share of the population, in (0, 1]; not with rank"),
                new("floor", "number", "The least p under rank and optimal; 0.01 by default"),
                new("redraw-population", "flag", "false: every replicate samples one fixed population; true by default"),
            ]
        );

    public static Section Figure { get; } =
        new(
            "figure",
            "a figure",
            [
                new("name", "text", "The files' stem; figure-N by default"),
                new("title", "text", "The heading in reports"),
                new("caption", "text", "The text under the figure in reports"),
                .. PlotKeys,
                new("styles", "style[]", "Each a selection of lines with the style keys to give them"),
                new("key-labels", "labels", "What to call keys in legends and above panels, as in {population.shape: γ}"),
                new("columns", "number", "Panels in a row"),
                new(
                    "parts",
                    "part[]",
                    "Panels that differ in more than their data: each part replaces keys from x to y-limits, and may have a title"
                ),
            ]
        );

    public static Section Part { get; } =
        new("part", "a part of a figure", [new("title", "text", "Stands above the part's panels"), .. PlotKeys]);

    public static Section Axis { get; } =
        new(
            "axis",
            "an entry of y",
            [
                new("measure", "formula", "A measure or formula") { IsRequired = true },
                .. PlotKeys.Where(key => key.Name is "band" or "reference" or "y-label" or "y-scale" or "y-limits"),
            ]
        );

    public static Section Style { get; } = new("style", "a style", StyleKeys);

    public static Section Reference { get; } =
        new(
            "reference",
            "a reference line",
            [
                new("y", "formula", "A level or a curve"),
                new("x", "formula", "In place of y: the position of a vertical line"),
                new("label", "text", "Its entry in the legend; the formula by default"),
                .. StyleKeys,
            ]
        );

    public static Section Table { get; } =
        new(
            "table",
            "a table",
            [
                new("name", "text", "The files' stem; table-N by default"),
                new("title", "text", "The heading in reports"),
                new("where", "selector", "Which rows of the summary to use; all by default"),
                new("rows", "text[]", "The keys that make a row: case, estimator, k, m or varied keys") { IsRequired = true },
                new("columns", "column[]", "Each a formula, or a set of keys") { IsRequired = true },
            ]
        );

    public static Section Column { get; } =
        new(
            "column",
            "a column",
            [
                new("value", "formula", "A formula, or one of the texts population, censoring, survey and bias_function")
                {
                    IsRequired = true,
                },
                new("label", "text", "The heading; the value by default"),
                new("where", "selector", "Narrows the rows of the summary for this column"),
                new("relative-to", "selector", "Divides by the value at these rows. The error shown takes the two as independent"),
            ]
        );

    public static Section Claim { get; } =
        new(
            "claim",
            "a claim",
            [
                new("claim", "text", "The statement in words") { IsRequired = true },
                new("source", "text", "Who made it, and where"),
                new("measure", "formula", "What is compared, such as mse or abs(bias)") { IsRequired = true },
                new("where", "selector", "The rows of the summary that the claim covers; all by default"),
                new("of", "selector", "Which of those rows it is about; all by default"),
                new("less-than", "side", "A number or formula, or a selection of other rows (with its own measure, if it differs)"),
                new("greater-than", "side", "As less-than"),
                new("equals", "side", "As less-than. Without within: equal up to Monte Carlo error"),
                new("differs-from", "side", "As less-than; needs within"),
                new(
                    "least-at",
                    "selector",
                    "The rows, such as {m: 3}, where the measure is less than at all others that differ only in those keys"
                ),
                new("rises-with", "text", "A key along which the measure rises at every step"),
                new("falls-with", "text", "A key along which it falls at every step"),
                Key.OneOf(
                    "holds",
                    ["everywhere", "mostly", "somewhere", "on-average"],
                    "At every comparison (the default), more than half, at least one, or in the mean over each grid"
                ),
                new("within", "formula", "The largest difference that counts as equal: a formula, or a percentage of the other side"),
                new(
                    "resolution",
                    "formula",
                    "For equals without within: the widest error margin that can confirm the claim; 25% by default"
                ),
                new("published-replicates", "number", "The replicates behind printed values, whose own Monte Carlo error then counts"),
            ]
        );

    public static IReadOnlyList<Section> All { get; } =
    [Scenario, Case, Range, Estimator, Survey, Figure, Part, Axis, Style, Reference, Table, Column, Claim];
}
