namespace Tailsim.Estimators;

/// <summary>A target with its word in scenarios, its short name in listings, a phrase for people, and the key that it needs.</summary>
internal sealed record TargetInfo(Target Target, string Word, string Symbol, string Phrase, Parameter? Key = null);

internal static class Targets
{
    private static readonly Parameter Exceedance = new("p", "The probability with which the quantile is exceeded") { Above = 0, Below = 1 };
    private static readonly Parameter Over = new("over", "The value whose probability of being exceeded is estimated");

    public static IReadOnlyList<TargetInfo> All { get; } =
    [
        new(Target.ExtremeValueIndex, "gamma", "γ", "γ"),
        new(Target.WeibullTailCoefficient, "theta", "θ", "θ"),
        new(Target.SecondOrderRho, "rho", "ρ", "ρ"),
        new(Target.Quantile, "quantile", "quantile", "the quantile", Exceedance),
        new(Target.Shortfall, "shortfall", "shortfall", "the expected shortfall", Exceedance),
        new(Target.Probability, "probability", "probability", "the probability", Over),
        new(Target.Endpoint, "endpoint", "endpoint", "the endpoint"),
        new(Target.Scale, "scale", "scale", "the scale"),
        new(Target.Location, "location", "location", "the location"),
        new(Target.ExtremalIndex, "extremal-index", "extremal index", "the extremal index"),
        new(Target.UncensoredShare, "share", "share", "the uncensored share"),
        new(Target.Other, "other", "other", "the target"),
    ];

    public static TargetInfo Of(Target target) => All.First(info => info.Target == target);

    /// <summary>For people, with the value of its key: "the quantile exceeded with probability 0.001".</summary>
    public static string Describe(Target target, Arguments arguments) =>
        target switch
        {
            Target.Quantile => $"the quantile exceeded with probability {Numbers.Short(arguments["p"])}",
            Target.Shortfall => $"the mean beyond the quantile exceeded with probability {Numbers.Short(arguments["p"])}",
            Target.Probability => $"the probability of exceeding {Numbers.Short(arguments["over"])}",
            _ => Of(target).Phrase,
        };
}
