namespace Tailsim.Estimators.Kernels;

/// <summary>Runs declustering: a cluster of values over a threshold ends where <c>run</c> rows in a row are not over it.</summary>
internal static class RunClusters
{
    /// <summary>The position of each cluster's largest value, or of the first of several, in time order.</summary>
    /// <param name="series">The values in time order.</param>
    /// <param name="threshold">Values strictly over it belong to clusters.</param>
    /// <param name="run">How many rows separate two clusters; at least 1.</param>
    /// <param name="rows">Each value's row number, if rows are missing. A missing row counts as not over the threshold.</param>
    public static int[] Peaks(ReadOnlySpan<double> series, double threshold, int run, ReadOnlySpan<int> rows = default)
    {
        List<int> peaks = [];
        int lastRow = 0;
        for (int i = 0; i < series.Length; i++)
        {
            if (!(series[i] > threshold))
            {
                continue;
            }

            int row = rows.IsEmpty ? i : rows[i];
            if (peaks.Count == 0 || Separates(row - lastRow, run))
            {
                peaks.Add(i);
            }
            else if (series[i] > series[peaks[^1]])
            {
                peaks[^1] = i;
            }

            lastRow = row;
        }

        return [.. peaks];
    }

    /// <summary>Whether two successive values over the threshold, whose rows differ by this much, are in different clusters.</summary>
    public static bool Separates(int interval, int run) => interval > run;
}
