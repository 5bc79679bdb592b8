using Tailsim.Estimators;
using Tailsim.Estimators.Rules;

namespace Tailsim.Data.Estimating;

/// <summary>The estimators that suit a sample, for a user who names none, with the reason.</summary>
/// <param name="Reason">What kind of data it is.</param>
/// <param name="OfIndex">Estimators of γ or θ.</param>
/// <param name="OfQuantile">Those to add for --p.</param>
/// <param name="OfProbability">Those to add for --over.</param>
internal sealed record FirstLook(string Reason, string[] OfIndex, string[] OfQuantile, string[] OfProbability)
{
    // An estimate this high keeps the estimators for heavy tails, even where its interval reaches 0.
    private const double FairlyHeavy = 0.2;
    private const string CensoredFit = "gp-ml-censored";

    public static FirstLook AtMaxima { get; } =
        new("a GEV fit to the maxima of the blocks", ["gev-ml", "location-gev-ml", "scale-gev-ml"], ["quantile-gev-ml"], []);

    /// <summary>The names to apply, given which keys the user has set.</summary>
    public IEnumerable<string> Estimators(Func<string, bool> hasKey) =>
        [.. OfIndex, .. hasKey("p") ? OfQuantile : [], .. hasKey("over") ? OfProbability : []];

    /// <summary>Under the rule auto it keeps the rows that users' scripts expect, so that <c>--k auto</c> gives what it gave.</summary>
    public static FirstLook At(RankedData data, bool isDeclustered, bool isAuto)
    {
        if (data.IsWeighted)
        {
            return new("the data are weighted, and only hill-ht, which is for γ > 0, uses weights", ["hill-ht"], [], []);
        }

        RankedSample sample = data.NewSample();
        bool isCensored = sample.HasStatus && sample.Observed.Contains(false);
        if (isDeclustered)
        {
            string fit = isCensored ? CensoredFit : "gp-ml";
            return new("a GP fit to the peaks of the clusters", [fit, $"scale-{fit}"], [$"quantile-{fit}"], [$"probability-{fit}"]);
        }

        if (!isCensored)
        {
            return AtComplete(sample, TailSign.Of(sample, isWeighted: false), isAuto);
        }

        FirstLook look = AtCensored(sample);
        if (isAuto)
        {
            return look;
        }

        // The censored likelihood holds for any tail, and under any limit.
        return look with
        {
            OfIndex = [.. look.OfIndex, CensoredFit],
            OfQuantile = [.. look.OfQuantile, $"quantile-{CensoredFit}"],
            OfProbability = [$"probability-{CensoredFit}"],
        };
    }

    private static FirstLook AtComplete(RankedSample sample, TailSign? sign, bool isAuto)
    {
        if (sample.Positives < Math.Min(sample.Count, StableIndex.MinSample))
        {
            string reason = $"too few values are above 0 for estimators that take logarithms, and {Describe(sign)}";
            return new(reason, ["gp-ml", "gp-pwm", "pickands"], ["quantile-gp-ml", "quantile-gp-pwm"], ["probability-gp-ml"]);
        }

        string signs = sample.Positives < sample.Count ? "some values are 0 or less, and " : "";
        if (MayBeHeavy(sign))
        {
            string[] index = ["hill", "hill-corrected", "moment", "gp-ml"];
            return new(
                signs + Describe(sign),
                index,
                ["quantile-weissman", "quantile-gp-ml"],
                ["probability-weissman", "probability-gp-ml"]
            );
        }

        string[] quantiles = ["quantile-gp-ml", isAuto ? "quantile-moment" : "quantile-gp-pwm"];
        return new(signs + Describe(sign), ["gp-ml", "gp-pwm", "moment"], quantiles, ["probability-gp-ml"]);
    }

    private static FirstLook AtCensored(RankedSample sample)
    {
        if (FixedLimits.HideTheTop(sample))
        {
            const string Reason =
                "the top is censored at a fixed limit, which hides the kind of tail; "
                + "hill-efg holds if it is heavy, weibull-censored if it is light, and gp-ml-censored for both";
            return new(Reason, ["hill-efg", "weibull-censored"], ["quantile-weibull-censored"], []);
        }

        if (FollowUp.SurvivalAtEnd(sample) is not null)
        {
            const string Reason = "follow-up ends before the tail, which hides its kind; weibull-censored holds if it is light";
            return new(Reason, ["weibull-censored"], ["quantile-weibull-censored"], []);
        }

        TailSign? sign = TailSign.Of(sample, isWeighted: false);
        string reason = $"the data are censored, and {Describe(sign)}";
        if (MayBeHeavy(sign))
        {
            return new(reason, ["hill-efg", "hill-km", "moment-efg", "gp-ml-efg"], ["quantile-efg"], []);
        }

        return sign!.Upper < 0
            ? new(reason, ["moment-efg", "moment-km", "gp-ml-efg"], ["quantile-efg"], [])
            : new(reason, ["moment-efg", "gp-ml-efg", "weibull-censored"], ["quantile-efg", "quantile-weibull-censored"], []);
    }

    private static bool MayBeHeavy(TailSign? sign) => sign is null || sign.Lower > 0 || sign.Gamma > FairlyHeavy;

    private static string Describe(TailSign? sign) =>
        sign switch
        {
            null => "the kind of tail cannot be told beforehand",
            { Lower: > 0 } => $"the tail looks heavy ({sign})",
            { Upper: < 0 } => $"the tail looks short ({sign})",
            { Gamma: > FairlyHeavy } => $"the tail may be heavy ({sign})",
            _ => $"the tail is not clearly heavy ({sign})",
        };
}
