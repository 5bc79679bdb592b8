namespace Tailsim.Estimators.Kernels;

internal static class Ranking
{
    /// <summary>
    /// Sorts the values from the top, and gives the row that each came from. Among equal values, censored ones come first,
    /// and then heavier weights.
    /// </summary>
    public static int[] Sort(double[] values, bool[]? observed, double[]? weights)
    {
        int[] rows = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(values, rows);
        Array.Reverse(values);
        Array.Reverse(rows);
        Comparison<int> amongEqual = (a, b) =>
        {
            int byStatus = observed?[a].CompareTo(observed[b]) ?? 0;
            return byStatus != 0 ? byStatus : weights?[b].CompareTo(weights[a]) ?? 0;
        };
        int from = 0;
        for (int to = 1; to <= values.Length; to++)
        {
            if (to == values.Length || values[to] != values[from])
            {
                rows.AsSpan(from..to).Sort(amongEqual);
                from = to;
            }
        }

        return rows;
    }

    public static T[]? Permute<T>(T[]? column, int[] rows) => column is null ? null : Array.ConvertAll(rows, row => column[row]);

    /// <summary>The rank of each row, from the row of each rank.</summary>
    public static int[] Invert(int[] rows)
    {
        int[] ranks = new int[rows.Length];
        for (int rank = 0; rank < rows.Length; rank++)
        {
            ranks[rows[rank]] = rank;
        }

        return ranks;
    }

    /// <summary>How many of the descending values exceed the threshold.</summary>
    public static int CountOver(ReadOnlySpan<double> descending, double threshold)
    {
        int over = 0;
        int notOver = descending.Length;
        while (over < notOver)
        {
            int middle = over + (notOver - over) / 2;
            if (descending[middle] > threshold)
            {
                over = middle + 1;
            }
            else
            {
                notOver = middle;
            }
        }

        return over;
    }

    /// <summary>For each K of an ascending grid, the largest k with w₁ + … + w_k ≤ K.</summary>
    public static void ToSampleRanks(ReadOnlySpan<double> weights, ReadOnlySpan<int> populationRanks, Span<int> sampleRanks)
    {
        double total = 0;
        int k = 0;
        for (int i = 0; i < populationRanks.Length; i++)
        {
            // Ten weights of 1/0.1 must stand for 100 units, whichever way they were rounded.
            while (k < weights.Length && total + weights[k] <= populationRanks[i] * (1 + 1e-10))
            {
                total += weights[k];
                k++;
            }

            sampleRanks[i] = k;
        }
    }
}
