using Tailsim.Analysis.Measures;
using Tailsim.Exhibits.Tables;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Cli.Listing;

/// <summary>The keys of the scenario format, for <c>tailsim list</c> and the reference.</summary>
internal static class KeyListing
{
    public static IEnumerable<ResultTable> All() => Grammar.All.Select(Of);

    public static ResultTable Of(Section section) => Of($"Keys of {section.Owner}", section.Keys);

    public static ResultTable Of(string title, IEnumerable<Key> keys) =>
        ResultTable.OfText(title, ["key", "meaning", "values"], keys.Select(Row));

    public static ResultTable Measures() =>
        ResultTable.OfText(
            "Measures",
            ["what", "names"],
            [
                ["standard", string.Join(", ", StandardMeasures.InSummary.Select(measure => measure.Name))],
                ["your own: a formula over", "mean(x), median(x), sd(x), quantile(x, 0.75)"],
                ["where x is a formula in", $"truth, {string.Join(", ", RowData.Variables.Keys)}"],
            ]
        );

    /// <summary>Parameters with their defaults and ranges: "shape (above 0), scale = 1 (above 0)".</summary>
    public static string Describe(IEnumerable<Parameter> parameters) => string.Join(", ", parameters.Select(Describe));

    private static string Describe(Parameter parameter)
    {
        string byDefault = parameter.DefaultValue is { } value ? $" = {value.Exact}" : "";
        string range = parameter.Range == "" ? "" : $" ({parameter.Range})";
        return parameter.Name + byDefault + range;
    }

    private static string[] Row(Key key) =>
        [key.Name, key.Description + (key.IsRequired ? " (required)" : ""), string.Join(", ", key.Choices)];
}
