using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Language;

/// <summary>The keys of figures and tables.</summary>
internal static class ExhibitGrammar
{
    private static readonly string[] Scales = ["linear", "log"];

    private static readonly Key[] StyleKeys =
    [
        new("color", "text", "black, grey, blue, red, green, orange, purple, sky, or \"#rrggbb\""),
        Key.OneOf("dash", ["solid", "dashed", "dotted", "dash-dot", "long-dash", "dash-dot-dot", "none"], "The line pattern"),
        Key.OneOf("marker", ["none", "circle", "square", "diamond", "triangle", "cross", "plus"], "The symbol along the line"),
        new("width", "number", "The line width; 1 is normal"),
    ];

    private static readonly Key[] PlotKeys =
    [
        Key.OneOf("kind", ["lines", "box", "histogram", "qq"], "Lines of measures (the default), or the spread of the estimates"),
        new("x", "formula", "k, m or threshold (the grid's by default), a varied key, case, estimator, or for lines a formula"),
        new("y", "axis[]", "A measure or formula, or a list with a panel for each; bias and mse by default, and estimate for a spread"),
        new("where", "selector", "Which rows of the summary to draw; all by default"),
        new("lines", "text[]", "The keys that get a line, or a box, for each value; estimator by default"),
        new("panels", "text[]", "The keys that get a panel for each value; by default the case and the varied keys not used otherwise"),
        Key.OneOf("band", ["none", "mcse", "quantiles"], "mcse: ± 1.96 Monte Carlo errors. quantiles: the central 95% of the estimates"),
        new("reference", "reference[]", "Lines to compare with. The truth, zero bias and the nominal coverage are always drawn"),
        new("points", "text", "The name of a list under published. Its values are marked beside ours, in each line's colour"),
        new("x-label", "text", "The title of the x axis"),
        new("y-label", "text", "The title of the y axis"),
        Key.OneOf("x-scale", Scales, "Linear by default"),
        Key.OneOf("y-scale", Scales, "By default log for an MSE or variance that spans a wide range, else linear"),
        new("x-limits", "number[]", "[low, high]"),
        new("y-limits", "number[]", "[low, high]. By default extreme values are clipped; clipping is always marked"),
    ];

    public static Section Figure { get; } =
        new(
            "figure",
            "a figure",
            [
                new("name", "text", "The file name, without its extension; figure-N by default"),
                new("title", "text", "The heading in reports"),
                new("caption", "text", "The text under the figure in reports"),
                .. PlotKeys,
                new("styles", "style[]", "Each a selection of lines with the style keys to give them"),
                new("key-labels", "labels", "What to call keys in legends, on axes and above panels, as in {population.shape: γ}"),
                new("columns", "number", "Panels in a row"),
                new(
                    "parts",
                    "part[]",
                    "Panels that differ in more than their data: each part replaces keys from kind to y-limits, and may have a title"
                ),
            ]
        );

    public static Section Part { get; } =
        new("part", "a part of a figure", [new("title", "text", "The heading above the part's panels"), .. PlotKeys]);

    public static Section Axis { get; } =
        new(
            "axis",
            "an entry of y",
            [
                new("measure", "formula", "A measure or formula") { IsRequired = true },
                .. PlotKeys.Where(key => key.Name is "band" or "reference" or "points" or "y-label" or "y-scale" or "y-limits"),
            ]
        );

    public static Section Style { get; } = new("style", "a style", [new("label", "text", "Its entry in the legend"), .. StyleKeys]);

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
                new("name", "text", "The file name, without its extension; table-N by default"),
                new("title", "text", "The heading in reports"),
                new("where", "selector", "Which rows of the summary to use; all by default"),
                new("rows", "text[]", "The keys that make a row: case, estimator, k, m, threshold or varied keys") { IsRequired = true },
                new("columns", "column[]", "Each a formula, or a set of keys") { IsRequired = true },
                new("key-labels", "labels", "What to call the keys of rows in the headings, as in {population.shape: γ}"),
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

    public static IReadOnlyList<Section> Sections { get; } = [Figure, Part, Axis, Style, Reference, Table, Column, CommentaryGrammar.Note];
}
