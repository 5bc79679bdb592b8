using Tailsim.Analysis.Measures;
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
            "gamma" => "γ",
            "rho" => "ρ",
            "theta" => "θ",
            SummaryRow.ThresholdKey => "Threshold",
            _ when key.StartsWith("estimators.", StringComparison.Ordinal) => key[(key.IndexOf('.', StringComparison.Ordinal) + 1)..],
            _ => key.Replace(".with.", ".", StringComparison.Ordinal).Replace('.', ' '),
        };

    public static string OfMeasure(string measure) =>
        measure switch
        {
            SummaryTable.FirstEstimate => "Estimate",
            "q025" => "2.5% quantile",
            "q975" => "97.5% quantile",
            _ => StandardMeasures.InSummary.FirstOrDefault(standard => standard.Name == measure)?.Title ?? measure,
        };

    /// <summary>The title for a formula in what each replicate gives.</summary>
    public static string OfValues(string formula, Target target) =>
        formula switch
        {
            "estimate" => OfEstimate(target),
            "se" => "Standard error",
            "chosen_k" => "Chosen index",
            "chosen_threshold" => "Chosen threshold",
            _ => formula,
        };

    public static string OfEstimate(Target target) =>
        target switch
        {
            Target.UncensoredShare => "Uncensored share",
            Target.Other => "Estimate",
            _ => $"Estimate of {Targets.Of(target).Phrase}",
        };
}
