namespace Tailsim.Simulation.Storage;

/// <summary>The replicates First … End − 1, counted from 0.</summary>
internal readonly record struct ReplicateRange(int First, int Count)
{
    public int End => First + Count;

    /// <summary>The ranges that cover most without overlapping, ascending. Folders copied together, or grown in different steps, hold overlapping ones.</summary>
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
        for (int i = byEnd.Length; i > 0; i = covered[i] > covered[i - 1] ? before[i - 1] : i - 1)
        {
            if (covered[i] > covered[i - 1])
            {
                chosen.Add(byEnd[i - 1]);
            }
        }

        chosen.Reverse();
        return chosen;
    }

    /// <summary>The position of the first of these ascending, disjoint ranges that ends after a replicate.</summary>
    public static int FirstEndingAfter(List<ReplicateRange> ranges, int replicate) =>
        ~ranges.BinarySearch(default, Comparer<ReplicateRange>.Create((range, _) => range.End > replicate ? 1 : -1));

    /// <summary>The parts of this range that lie in none of the others, which are ascending and disjoint.</summary>
    public IEnumerable<ReplicateRange> Without(List<ReplicateRange> others)
    {
        int next = First;
        for (int i = FirstEndingAfter(others, First); i < others.Count && others[i].First < End; next = others[i++].End)
        {
            if (others[i].First > next)
            {
                yield return new(next, others[i].First - next);
            }
        }

        if (next < End)
        {
            yield return new(next, End - next);
        }
    }
}
