using Tailsim.Estimators;
using Tailsim.Estimators.BuiltIn;
using Tailsim.Estimators.Rules;
using Tailsim.Exhibits.Tables;

namespace Tailsim.Cli.Listing;

/// <summary>The estimators and rules, for <c>tailsim list</c> and the reference.</summary>
internal static class EstimatorListing
{
    /// <summary>A table for each group.</summary>
    public static IEnumerable<ResultTable> Estimators()
    {
        ILookup<string, EstimatorDefinition> groups = EstimatorCatalogue.All.ToLookup(estimator => estimator.Group);
        string[] headings = ["name", "what it is", "of", "over", "keys", "interval", "source"];
        return EstimatorGroups
            .InOrder.Where(groups.Contains)
            .Select(group => ResultTable.OfText(group, headings, groups[group].Select(Row)));
    }

    public static ResultTable Rules() =>
        ResultTable.OfText("Rules that choose k", ["rule", "what it is", "keys", "source"], RuleCatalogue.All.Select(Row));

    public static ResultTable TargetsWithKeys() =>
        ResultTable.OfText(
            "Targets",
            ["target", "what it is", "key"],
            Targets.All.Select(target => new[] { target.Word, MeaningOf(target), target.Key?.Name ?? "" })
        );

    private static string MeaningOf(TargetInfo target) =>
        target.Target switch
        {
            Target.ExtremeValueIndex => "The extreme value index γ",
            Target.WeibullTailCoefficient => "The Weibull tail coefficient θ",
            Target.SecondOrderRho => "The second-order parameter ρ",
            Target.Quantile => "The value exceeded with probability p",
            Target.Shortfall => "The mean beyond that quantile",
            Target.Probability => "The probability of exceeding a value",
            Target.Endpoint => "The upper end of the support",
            Target.Scale =>
                "S(u)/f(u), at the given threshold u or the population's quantile for k/n; over m, the GEV scale; unknown under a rule",
            Target.Location => "The GEV location of the maximum of m values; unknown under a rule",
            Target.ExtremalIndex => "The reciprocal of the mean size of a cluster of large values",
            Target.UncensoredShare => "The limiting share of uncensored values in the tail",
            _ => "Anything else; its truth is unknown unless it is given",
        };

    private static string[] Row(RuleDefinition rule) =>
        [rule.Name, rule.Summary, KeyListing.Describe(rule.Parameters), string.Join("; ", rule.Sources)];

    private static string[] Row(EstimatorDefinition estimator) =>
        [
            estimator.Name,
            estimator.Summary,
            Targets.Of(estimator.Target).Symbol,
            GridOf(estimator),
            KeyListing.Describe(estimator.AllParameters),
            IntervalOf(estimator),
            string.Join("; ", estimator.Sources),
        ];

    private static string GridOf(EstimatorDefinition estimator) =>
        estimator switch
        {
            { Index: IndexKind.M } => "m",
            { AcceptsThresholds: true } => "k, threshold",
            _ => "k",
        };

    private static string IntervalOf(EstimatorDefinition estimator) =>
        estimator switch
        {
            { HasProfile: true } => "formula, profile",
            { HasAsymptotic: true, Interval: IntervalKind.Formula } => "formula, asymptotic",
            { HasAsymptotic: true } => "parametric bootstrap, asymptotic",
            { Interval: IntervalKind.Formula } => "formula",
            { Interval: IntervalKind.RowBootstrap } => "bootstrap",
            _ => "parametric bootstrap",
        };
}
