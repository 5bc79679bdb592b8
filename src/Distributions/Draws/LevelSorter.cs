using System.Runtime.CompilerServices;

namespace Tailsim.Distributions.Draws;

/// <summary>Sorts n levels in linear time, since they are known to be standard exponential. Holds one thread's buffers.</summary>
internal sealed class LevelSorter(int n)
{
    private const int MaxMovesPerLevel = 30;

    private readonly int[] buckets = new int[n];
    private readonly int[] next = new int[n + 1];

    /// <summary>Writes the levels in ascending order, and for each its position among the unsorted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sort(ReadOnlySpan<double> levels, Span<double> sorted, Span<int> positions)
    {
        Array.Clear(next);
        long sharedBuckets = 0;
        for (int i = 0; i < levels.Length; i++)
        {
            // This approximates the distribution function well enough that no bucket expects more than 1.5 levels.
            buckets[i] = double.ConvertToIntegerNative<int>(n - n / (1 + levels[i]));
            sharedBuckets += next[buckets[i]];
            next[buckets[i]]++;
        }

        int before = 0;
        foreach (ref int start in next.AsSpan())
        {
            int count = start;
            start = before;
            before += count;
        }

        for (int i = 0; i < levels.Length; i++)
        {
            int place = next[buckets[i]];
            next[buckets[i]]++;
            sorted[place] = levels[i];
            positions[place] = i;
        }

        // A series with a long memory can crowd into a few buckets.
        if (sharedBuckets > (long)MaxMovesPerLevel * n)
        {
            sorted.Sort(positions);
        }
        else
        {
            SortByInsertion(sorted, positions);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SortByInsertion(Span<double> levels, Span<int> positions)
    {
        for (int i = 1; i < levels.Length; i++)
        {
            double level = levels[i];
            int position = positions[i];
            int place = i;
            for (; place > 0 && levels[place - 1] > level; place--)
            {
                levels[place] = levels[place - 1];
                positions[place] = positions[place - 1];
            }

            levels[place] = level;
            positions[place] = position;
        }
    }
}
