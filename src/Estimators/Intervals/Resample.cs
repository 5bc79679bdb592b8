using Tailsim.Distributions.Draws;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Intervals;

/// <summary>Draws from a sample with replacement. A row keeps its status and its weight. Each result is overwritten by the next.</summary>
internal sealed class Resample
{
    private readonly RankedSample resample = new();
    private int[] rows = [];
    private int[] drawnOrder = [];
    private int[] nextRank = [];
    private int[] populationRanks = [];
    private double[] values = [];
    private double[] weights = [];
    private bool[] observed = [];

    /// <summary>The top of a resample of rows. It is drawn ranked, so the order of the rows cannot matter and nothing is sorted.</summary>
    public RankedSample OfRows(RankedSample original, int depth, RandomStream stream)
    {
        int n = original.Count;
        Span<double> levels = Buffers.Take(ref values, depth);
        Span<int> taken = Buffers.Take(ref rows, depth);
        OrderStatistics.DrawLevels(ref stream, n, levels);
        for (int i = 0; i < depth; i++)
        {
            taken[i] = Math.Min(n - 1, (int)(n * (1 - Math.Exp(-levels[i]))));
        }

        Load(original, taken);
        return resample;
    }

    /// <summary>A resample of the ⌊n/m⌋ blocks in drawn order, and so of their maxima. The rows that fill no block stay.</summary>
    public RankedSample OfBlocks(RankedSample original, int m, RandomStream stream)
    {
        int n = original.Count;
        int blocks = n / m;
        Span<int> order = Buffers.Take(ref drawnOrder, n);
        original.DrawnOrder.CopyTo(order);
        for (int block = 0; block < blocks; block++)
        {
            int source = (int)(blocks * stream.NextUniform());
            original.DrawnOrder.Slice(source * m, m).CopyTo(order[(block * m)..]);
        }

        Load(original, RankByCounting(order));
        resample.SetDrawnOrder(drawnOrder);
        return resample;
    }

    /// <summary>Gives the drawn rows in ascending order, and replaces each by its place among them.</summary>
    private Span<int> RankByCounting(Span<int> order)
    {
        Span<int> next = Buffers.Take(ref nextRank, order.Length + 1);
        next.Clear();
        foreach (int row in order)
        {
            next[row + 1]++;
        }

        for (int row = 1; row < next.Length; row++)
        {
            next[row] += next[row - 1];
        }

        Span<int> taken = Buffers.Take(ref rows, order.Length);
        for (int t = 0; t < order.Length; t++)
        {
            int row = order[t];
            order[t] = next[row];
            taken[next[row]] = row;
            next[row]++;
        }

        return taken;
    }

    private void Load(RankedSample original, ReadOnlySpan<int> taken)
    {
        Gather(original.Values, taken, ref values);
        bool[]? status = original.HasStatus ? Gather(original.Observed, taken, ref observed) : null;
        double[]? weight = original.HasWeights ? Gather(original.Weights, taken, ref weights) : null;
        resample.Load(values, taken.Length, original.Count, status, weight);
        resample.ResampledRanks = rows;
        if (original.Population is { } population)
        {
            resample.PlaceIn(population, Gather(original.PopulationRanks, taken, ref populationRanks));
        }
    }

    private static T[] Gather<T>(ReadOnlySpan<T> column, ReadOnlySpan<int> taken, ref T[] buffer)
    {
        Span<T> gathered = Buffers.Take(ref buffer, taken.Length);
        for (int i = 0; i < taken.Length; i++)
        {
            gathered[i] = column[taken[i]];
        }

        return buffer;
    }
}
