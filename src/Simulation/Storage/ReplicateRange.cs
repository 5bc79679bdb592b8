namespace Tailsim.Simulation.Storage;

/// <summary>The replicates First … End − 1, counted from 0.</summary>
/// <remarks>A class, because the managed build would compile every collection of a struct anew at each start.</remarks>
internal sealed record ReplicateRange(int First, int Count)
{
    public int End => First + Count;

    /// <summary>
    /// The disjoint ranges that cover the most replicates, ascending. Folders copied together, or grown in different steps, hold
    /// overlapping ones.
    /// </summary>
    public static List<ReplicateRange> BestCover(IEnumerable<ReplicateRange> ranges)
    {
        // Weighted interval scheduling: covered[i] is the most that the first i ranges, by their ends, can cover.
        ReplicateRange[] byEnd = [.. ranges.OrderBy(range => range.End).ThenBy(range => range.First)];
        int[] covered = new int[byEnd.Length + 1];
        int[] before = new int[byEnd.Length];
        for (int i = 0; i < byEnd.Length; i++)
        {
            before[i] = i;
            while (before[i] > 0 && byEnd[before[i] - 1].End > byEnd[i].First)
            {
                before[i]--;
            }

            covered[i + 1] = Math.Max(covered[i], covered[before[i]] + byEnd[i].Count);
        }

        List<ReplicateRange> chosen = [];
        int left = byEnd.Length;
        while (left > 0)
        {
            if (covered[left] > covered[left - 1])
            {
                chosen.Add(byEnd[left - 1]);
                left = before[left - 1];
            }
            else
            {
                left--;
            }
        }

        chosen.Reverse();
        return chosen;
    }

    /// <summary>How many replicates lie in any of these ranges.</summary>
    public static int CountUnion(IEnumerable<ReplicateRange> ranges)
    {
        int count = 0;
        int reached = 0;
        foreach (ReplicateRange range in ranges.OrderBy(range => range.First))
        {
            count += Math.Max(0, range.End - Math.Max(reached, range.First));
            reached = Math.Max(reached, range.End);
        }

        return count;
    }

    /// <summary>Whether it shares a replicate with any of the others, which are ascending and disjoint.</summary>
    public bool Overlaps(List<ReplicateRange> others)
    {
        int next = FirstEndingAfter(others, First);
        return next < others.Count && others[next].First < End;
    }

    /// <summary>The parts of this range that lie in none of the others, which are ascending and disjoint.</summary>
    public IEnumerable<ReplicateRange> Without(List<ReplicateRange> others)
    {
        int next = First;
        for (int i = FirstEndingAfter(others, First); i < others.Count && others[i].First < End; i++)
        {
            if (others[i].First > next)
            {
                yield return new(next, others[i].First - next);
            }

            next = others[i].End;
        }

        if (next < End)
        {
            yield return new(next, End - next);
        }
    }

    /// <summary>The position of the first of these ascending, disjoint ranges that ends after a replicate.</summary>
    private static int FirstEndingAfter(List<ReplicateRange> ranges, int replicate) =>
        ~ranges.BinarySearch(new ReplicateRange(0, 0), Comparer<ReplicateRange>.Create((range, _) => range.End > replicate ? 1 : -1));
}
