namespace Tailsim.Estimators;

/// <summary>The headings under which estimators are listed.</summary>
internal static class EstimatorGroups
{
    public const string HeavyTails = "The index γ of a heavy tail";
    public const string AnyTail = "The index γ of any tail";
    public const string BoundedTails = "The index γ of a bounded tail";
    public const string Censored = "The index γ under censoring";
    public const string Surveys = "The index γ from a survey";
    public const string SecondOrder = "Second-order parameters";
    public const string WeibullTails = "The Weibull tail coefficient θ";
    public const string Quantiles = "Extreme quantiles";
    public const string TailMeasures = "Shortfall, probability, endpoint and scale";
    public const string BlockMaxima = "Block maxima";
    public const string Clusters = "The extremal index";

    public static IReadOnlyList<string> InOrder { get; } =
    [HeavyTails, AnyTail, BoundedTails, Censored, Surveys, SecondOrder, WeibullTails, Quantiles, TailMeasures, BlockMaxima, Clusters];
}
