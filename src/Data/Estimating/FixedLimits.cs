using Tailsim.Estimators;
using Tailsim.Estimators.Rules;

namespace Tailsim.Data.Estimating;

/// <summary>Detects censoring at fixed limits, as by policies or the end of a study. A heap is many censored rows at one value.</summary>
internal static class FixedLimits
{
    private const int MinHeap = 3;
    private const int MinInHeaps = 5;

    /// <summary>True if the largest values are censored at a limit. Few rows may reach it, so heaps at lower limits count too.</summary>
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

            // Rounding is no limit: it makes as many ties among the observed values, and at the neighbouring values.
            int usual = Math.Max(length - censored, Math.Max(lengthAbove, RunLength(z[(start + length)..])));
            if (censored >= MinHeap * Math.Max(1L, usual))
            {
                inHeaps += censored;
                inTop += Math.Clamp(k - start, 0, censored);
            }

            lengthAbove = length;
            start += length;
        }

        return inHeaps >= MinInHeaps && 4L * inHeaps >= sample.Observed.Count(false) ? inTop : 0;
    }

    private static int RunLength(ReadOnlySpan<double> z)
    {
        int end = z.IsEmpty ? 0 : z.IndexOfAnyExcept(z[0]);
        return end < 0 ? z.Length : end;
    }
}
