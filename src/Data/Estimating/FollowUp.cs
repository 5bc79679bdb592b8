using Tailsim.Estimators;

namespace Tailsim.Data.Estimating;

/// <summary>Detects censored data whose follow-up ends before the tail, so that the top shows only where the study stops.</summary>
internal static class FollowUp
{
    // With this share beyond the largest value, no part of the tail was seen.
    private const double LargeShare = 0.25;

    // With fewer rows expected beyond the largest value, the end of follow-up cannot be told from the end of the tail.
    private const double MinRowsBeyond = 15;

    /// <summary>The Kaplan–Meier survival at the largest value if follow-up ends early; otherwise null.</summary>
    public static double? SurvivalAtEnd(RankedSample sample)
    {
        if (!sample.HasStatus || sample.HasWeights || sample.Observed.Count(false) < MinRowsBeyond)
        {
            return null;
        }

        // The largest value is left out, since one event there would take the survival to 0.
        double survival = 1;
        for (int rank = 1; rank < sample.Count; rank++)
        {
            survival *= sample.Observed[rank] ? rank / (rank + 1.0) : 1;
        }

        return survival >= LargeShare || (survival * sample.Count >= MinRowsBeyond && EndsAbruptly(sample)) ? survival : null;
    }

    /// <summary>The observed values end at a bound, which the censored likelihood does not find in the lifetimes.</summary>
    private static bool EndsAbruptly(RankedSample sample) =>
        TailSign.Of(sample, isWeighted: false) is { Upper: < 0 } sign && Probe.At("gp-ml-censored", sample, default).Lower[0] > sign.Upper;
}
