namespace Tailsim.Estimators.Rules;

/// <summary>What <see cref="StableIndex"/> may do with a candidate.</summary>
internal enum Standing : byte
{
    Choosable,

    /// <summary>Part of the path, but with too few events to be chosen.</summary>
    ShortOfEvents,

    /// <summary>Its threshold lies in a heap of equal values, where the path says nothing about the tail.</summary>
    InHeap,
}

/// <summary>
/// Keeps auto off the stretches where a path is flat because of ties or censoring. On untied, uncensored values it rules nothing out.
/// It reads nothing below the last candidate's threshold.
/// </summary>
internal static class CandidateScreen
{
    private const int LeastHeap = 5;
    private const int LeastEvents = 10;

    /// <summary>
    /// Whether uncensored values pile up at the maximum, as at a limit that was not declared: three times as many as at the next
    /// few values. Rounding alone makes no such step. An empty status means that all are uncensored.
    /// </summary>
    public static bool IsCapped(ReadOnlySpan<double> z, ReadOnlySpan<bool> observed)
    {
        const int Compared = 5;
        int atMaximum = RunEnd(z, 0);
        int uncensored = observed.IsEmpty ? atMaximum : observed[..atMaximum].Count(true);
        int end = atMaximum;
        int runs = 0;
        for (; runs < Compared && end < z.Length; runs++)
        {
            end = RunEnd(z, end);
        }

        return uncensored >= LeastHeap && (long)uncensored * runs >= 3L * (end - atMaximum);
    }

    /// <summary>A heap is a run of five or more that is over a quarter as long as all above it, or any run of zeros.</summary>
    public static void MarkHeaps(ReadOnlySpan<double> z, ReadOnlySpan<int> ks, Span<Standing> standings)
    {
        int start = 0;
        int end = 0;
        for (int i = 0; i < ks.Length && ks[i] < z.Length; i++)
        {
            int k = ks[i];
            if (k >= end)
            {
                start = RunStart(z, k);
                end = RunEnd(z, k);
            }

            int length = end - start;
            if ((length >= LeastHeap && 4L * length > start) || (length > 1 && z[k] == 0))
            {
                standings[i] = Standing.InHeap;
            }
        }
    }

    /// <summary>
    /// A top k with censored values needs ten events, or half the least k if that is less. Below a fixed limit the censored values
    /// add nothing, so it needs as many events as the least k, or half of those that there are.
    /// </summary>
    public static void MarkShortOfEvents(RankedSample sample, ReadOnlySpan<int> ks, double leastK, Span<Standing> standings)
    {
        int last = Math.Min(ks[^1], sample.Count - 1);
        ReadOnlySpan<int> events = sample.ObservedCounts([last]);
        double needed = Math.Min(LeastEvents, leastK / 2);
        int atMaximum = Math.Min(last, RunEnd(sample.Values[..(last + 1)], 0));
        if (atMaximum - events[atMaximum] >= LeastHeap)
        {
            needed = Math.Max(needed, Math.Min(leastK, events[last] / 2.0));
        }

        for (int i = 0; i < ks.Length && ks[i] <= last; i++)
        {
            int k = ks[i];
            if (standings[i] == Standing.Choosable && events[k] < Math.Min(k, needed))
            {
                standings[i] = Standing.ShortOfEvents;
            }
        }
    }

    private static int RunStart(ReadOnlySpan<double> z, int rank)
    {
        int start = rank;
        while (start > 0 && z[start - 1] == z[rank])
        {
            start--;
        }

        return start;
    }

    private static int RunEnd(ReadOnlySpan<double> z, int rank)
    {
        int end = rank + 1;
        while (end < z.Length && z[end] == z[rank])
        {
            end++;
        }

        return end;
    }
}
