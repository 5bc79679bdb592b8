using Tailsim.Numerics;

namespace Tailsim.Estimators.Intervals;

internal static class ResampledEstimates
{
    /// <summary>The standard error and the percentile or basic interval (Davison and Hinkley 1997). Reorders the estimates.</summary>
    public static Interval Summarise(Span<double> resampled, double estimate, IntervalChoice choice)
    {
        Span<double> defined = KeepDefined(resampled);
        double lost = (double)(resampled.Length - defined.Length) / resampled.Length;
        if (lost >= 0.5)
        {
            return Interval.None(Interval.MostlyUndefined);
        }

        double error = Math.Sqrt(Moments.CentralSums(defined, Moments.Mean(defined)).Squares / (defined.Length - 1));
        double tail = ConfidenceLevel.Tail(choice.Level);
        defined.Sort();
        double lower = Selection.Quantile(defined, tail);
        double upper = Selection.Quantile(defined, 1 - tail);
        if (lower == upper)
        {
            return Interval.None("no interval: nearly all resamples give one value");
        }

        string note = lost > tail ? $"the interval leaves out {Numbers.Fixed(100 * lost, 0)}% of resamples that give no estimate" : "";
        return choice.Method == IntervalMethod.Basic
            ? new Interval(error, 2 * estimate - upper, 2 * estimate - lower, note)
            : new Interval(error, lower, upper, note);
    }

    private static Span<double> KeepDefined(Span<double> estimates)
    {
        int kept = 0;
        foreach (double estimate in estimates)
        {
            if (!double.IsNaN(estimate))
            {
                estimates[kept] = estimate;
                kept++;
            }
        }

        return estimates[..kept];
    }
}
