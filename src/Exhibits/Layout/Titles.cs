using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Estimators;

namespace Tailsim.Exhibits.Layout;

/// <summary>What axes and panels are called unless the scenario says.</summary>
internal static class Titles
{
    /// <summary>Joins the parts that are not empty, with commas.</summary>
    public static string Join(params IEnumerable<string?> parts) => string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part)));

    public static string OfKey(string key, IEnumerable<SummaryRow> rows) =>
        key switch
        {
            "k" when rows.All(row => row.Setting.Sampling.Survey is not null) => "K (population units)",
            SummaryRow.ThresholdKey => "Threshold",
            _ => KeyNames.Of(key, SummaryTable.KeysOf(rows.SelectMany(row => row.Setting.Varied.Keys).Distinct(), hasThresholds: false)),
        };

    /// <summary>A name as the title of an axis. A short one, such as df, is a symbol and keeps its case.</summary>
    public static string OfAxis(string name) => name.Length > 3 ? Prose.Capitalised(name) : name;

    public static string OfMeasure(string measure) =>
        measure == SummaryTable.FirstEstimate
            ? "Estimate"
            : StandardMeasures.InSummary.FirstOrDefault(standard => standard.Name == measure)?.Title ?? OfAxis(KeyNames.OfFormula(measure));

    /// <summary>The title for a formula in what each replicate gives.</summary>
    public static string OfValues(string formula, Target target) =>
        formula switch
        {
            "estimate" => OfEstimate(target),
            "se" => "Standard error",
            "chosen_k" => "Chosen index",
            "chosen_threshold" => "Chosen threshold",
            _ => OfAxis(KeyNames.OfFormula(formula)),
        };

    public static string OfEstimate(Target target) =>
        target switch
        {
            Target.UncensoredShare => "Uncensored share",
            Target.Other => "Estimate",
            _ => $"Estimate of {Targets.Of(target).Phrase}",
        };
}
