namespace Tailsim.Estimators.Rules;

/// <summary>What <see cref="StableIndex"/> may do with a candidate.</summary>
internal enum CandidateState : byte
{
    Allowed,

    /// <summary>Part of the path, but with too few events to be chosen.</summary>
    TooFewEvents,

    /// <summary>Its threshold lies in a heap (a long run of equal values), where the path says nothing about the tail.</summary>
    InHeap,
}

/// <summary>
/// Excludes the candidates where a path is flat because of ties or censoring. On untied, uncensored values it excludes none.
/// It reads nothing below the last candidate's threshold.
/// </summary>
internal static class CandidateScreen
{
    private const int MinHeap = 5;
    private const int MinEvents = 10;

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

        return uncensored >= MinHeap && (long)uncensored * runs >= 3L * (end - atMaximum);
    }

    /// <summary>
    /// Whether the top is censored as by a limit or the end of a study, and not at random: five or more values are censored at
    /// the maximum, or the first three events take three times as many ranks as the next ten.
    /// </summary>
    public static bool HasCensoredTop(ReadOnlySpan<double> z, ReadOnlySpan<bool> observed)
    {
        if (observed[..RunEnd(z, 0)].Count(false) >= MinHeap)
        {
            return true;
        }

        int third = RanksFor(observed[..z.Length], events: 3);
        int thirteenth = RanksFor(observed[..z.Length], events: 13);
        return thirteenth > 0 && third >= 3L * (thirteenth - third);
    }

    public static void MarkHeaps(ReadOnlySpan<double> z, ReadOnlySpan<int> ks, Span<CandidateState> states)
    {
        Run run = default;
        for (int i = 0; i < ks.Length && ks[i] < z.Length; i++)
        {
            int k = ks[i];
            bool isTied = (k > 0 && z[k - 1] == z[k]) || (k + 1 < z.Length && z[k + 1] == z[k]);
            while (isTied && run.End <= k)
            {
                run = run.Next(z);
            }

            if (isTied && (z[k] == 0 || run.IsHeap))
            {
                states[i] = CandidateState.InHeap;
            }
        }
    }

    /// <summary>
    /// A top k with censored values needs ten events, or half the least k if that is less. A censored top adds nothing to an
    /// estimate, so below one it needs as many events as the least k, or half of those that there are.
    /// </summary>
    public static void MarkTooFewEvents(RankedSample sample, ReadOnlySpan<int> ks, double leastK, Span<CandidateState> states)
    {
        int last = Math.Min(ks[^1], sample.Count - 1);
        ReadOnlySpan<int> events = sample.ObservedCounts([last]);
        double needed = Math.Min(MinEvents, leastK / 2);
        if (HasCensoredTop(sample.Values[..(last + 1)], sample.Observed))
        {
            needed = Math.Max(needed, Math.Min(leastK, events[last] / 2.0));
        }

        for (int i = 0; i < ks.Length && ks[i] <= last; i++)
        {
            int k = ks[i];
            if (states[i] == CandidateState.Allowed && events[k] < Math.Min(k, needed))
            {
                states[i] = CandidateState.TooFewEvents;
            }
        }
    }

    /// <summary>How many ranks from the top hold this many events; 0 if there are fewer.</summary>
    public static int RanksFor(ReadOnlySpan<bool> observed, int events)
    {
        for (int rank = 0; rank < observed.Length; rank++)
        {
            events -= observed[rank] ? 1 : 0;
            if (events == 0)
            {
                return rank + 1;
            }
        }

        return 0;
    }

    /// <summary>The first rank after this one that holds a lower value.</summary>
    public static int RunEnd(ReadOnlySpan<double> z, int rank)
    {
        int end = rank + 1;
        while (end < z.Length && z[end] == z[rank])
        {
            end++;
        }

        return end;
    }

    /// <summary>The Number-th run of equal values from the top, with the length of the one before it.</summary>
    private readonly record struct Run(int Start, int End, int Number, int LengthBefore)
    {
        /// <summary>Long, over a quarter of all above it, and not merely a step of a rounded scale, whose runs grow gradually.</summary>
        public bool IsHeap => Length >= MinHeap && 4 * Length > Start && (HasFewValuesAbove || StandsOut);

        private long Length => End - Start;

        private bool HasFewValuesAbove => Number <= 5;

        private bool StandsOut => Length >= 5L * LengthBefore || Length * (Number - 1) >= 20L * Start;

        public Run Next(ReadOnlySpan<double> z) => new(End, RunEnd(z, End), Number + 1, End - Start);
    }
}
