using Tailsim.Estimators;
using Tailsim.Estimators.Rules;

namespace Tailsim.Data.Estimating;

/// <summary>Tells censoring at one or several fixed limits, as by policies or the end of a study, from censoring at random.</summary>
internal static class FixedLimits
{
    private const int LeastHeap = 3;
    private const int LeastInHeaps = 5;

    /// <summary>Nothing is seen beyond the highest limit. Few may reach that one, so heaps at lower ones count too.</summary>
    public static bool HideTheTop(RankedSample sample)
    {
        if (!sample.HasStatus)
        {
            return false;
        }

        bool endsAtLimit = !sample.Observed[0] && CensoredAt(sample, sample.Count) > 0;
        return endsAtLimit || CandidateScreen.HasCensoredTop(sample.Values, sample.Observed);
    }

    /// <summary>How many of the top k are censored at limits; 0 unless limits account for a quarter of all that are censored.</summary>
    public static int CensoredAt(RankedSample sample, int k)
    {
        ReadOnlySpan<double> z = sample.Values;
        int inHeaps = 0;
        int inTop = 0;
        int lengthAbove = 0;
        int start = 0;
        while (start < z.Length)
        {
            int length = RunLength(z[start..]);
            int censored = sample.Observed.Slice(start, length).Count(false);

            // Rounding ties the observed values too, and the neighbouring ones as much.
            int usual = Math.Max(length - censored, Math.Max(lengthAbove, RunLength(z[(start + length)..])));
            if (censored >= LeastHeap * Math.Max(1L, usual))
            {
                inHeaps += censored;
                inTop += Math.Clamp(k - start, 0, censored);
            }

            lengthAbove = length;
            start += length;
        }

        return inHeaps >= LeastInHeaps && 4L * inHeaps >= sample.Observed.Count(false) ? inTop : 0;
    }

    private static int RunLength(ReadOnlySpan<double> z)
    {
        int end = z.IsEmpty ? 0 : z.IndexOfAnyExcept(z[0]);
        return end < 0 ? z.Length : end;
    }
}
