using Tailsim.Estimators;

namespace Tailsim.Data.Estimating;

/// <summary>Warns of censoring that hides the tail: a fixed limit, or a follow-up that ends early.</summary>
internal sealed class CensoringWarnings(RankedSample sample, Action<string> warn)
{
    private readonly double? survivalAtEnd = FollowUp.SurvivalAtEnd(sample);

    public bool EndsEarly => survivalAtEnd is not null;

    public void WarnOfFollowUp()
    {
        if (survivalAtEnd is { } survival)
        {
            warn(
                $"follow-up ends before the tail: the Kaplan–Meier survival is still {Numbers.Short(survival, 2)} at the largest value, "
                    + $"{Numbers.Short(sample.Values[0])}, so all beyond it rests on a model alone. Use --estimator gp-ml-censored, or "
                    + "weibull-censored for a light tail, and their quantiles"
            );
        }
    }

    /// <summary>Warns if the censoring makes the estimator wrong on the top values, and gives the note for its rows.</summary>
    public string? Check(EstimatorDefinition definition, int top)
    {
        if (!definition.FailsUnderFixedLimit || !sample.HasStatus)
        {
            return null;
        }

        if (!FixedLimits.HideTheTop(sample))
        {
            if (FixedLimits.CensoredAt(sample, top) is > 0 and int limited)
            {
                warn(
                    $"{definition.Name}: {Numbers.Count(limited)} of the top {Numbers.Count(top)} are censored at a few fixed limits, "
                        + "which its theory does not cover; compare --estimator gp-ml-censored, hill-efg (heavy tails) or weibull-censored"
                );
            }

            return EndsEarly ? "wrong when follow-up ends before the tail" : null;
        }

        warn(
            $"{definition.Name} is wrong at every k when the top is censored at a fixed limit, as it seems to be here "
                + "(by a policy or the end of a study, say); use --estimator gp-ml-censored, hill-efg (heavy tails) or weibull-censored"
        );
        return "wrong under a fixed limit";
    }
}
