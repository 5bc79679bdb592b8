using Tailsim.Estimators;
using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Measures;

/// <summary>Summarises stored estimates a few columns at a time. A column is read whole, so how it was cut into blocks leaves no trace.</summary>
internal static class Summariser
{
    private const long MostBufferBytes = 256_000_000;

    /// <summary>The memory that summarising a setting takes, and the threads and the columns at a time that keep it bounded.</summary>
    public static (int Threads, int Columns, long Bytes) Size(Setting setting, int threads)
    {
        long columnBytes = (long)sizeof(double) * setting.Replicates;
        long fit = Math.Max(1, MostBufferBytes / columnBytes);
        threads = (int)Math.Min(threads, fit);

        // Reads of under 256 kB are mostly overhead.
        int columns = (int)Math.Min(Math.Min(setting.Columns, fit / threads), Math.Max(8, 32768 / Workload.BlockSize(setting)));
        return (threads, columns, threads * columns * columnBytes);
    }

    public static (SummaryTable Summary, List<string> Warnings) Summarise(
        Plan plan,
        IReadOnlyList<StoredEstimates> stored,
        int threads,
        Action<double> progress,
        CancellationToken cancellation
    )
    {
        IReadOnlyList<SummaryRow> cells = SummaryRow.Of(plan);
        double[][] rows = new double[cells.Count][];
        double[] first = new double[cells.Count];
        long[] intervals = new long[cells.Count];
        int[] causes = new int[cells.Count * Causes.Count];
        List<(StoredEstimates Estimates, int FirstRow, int From, int Count)> groups = [];
        int firstRow = 0;
        int done = 0;
        threads = stored.Min(estimates => Size(estimates.Setting, threads).Threads);
        foreach (StoredEstimates estimates in stored)
        {
            int step = Size(estimates.Setting, threads).Columns;
            int columns = estimates.Setting.Columns;
            for (int from = 0; from < columns; from += step)
            {
                groups.Add((estimates, firstRow, from, Math.Min(step, columns - from)));
            }

            firstRow += columns;
        }

        Workers.Run(
            groups,
            threads,
            () => new ColumnBuffer(),
            (buffer, group) =>
            {
                group.Estimates.Read(group.From, group.Count, buffer);
                for (int i = 0; i < group.Count; i++)
                {
                    int row = group.FirstRow + group.From + i;
                    (first[row], intervals[row]) = (buffer.Column(i)[0], buffer.Intervals[i]);
                    rows[row] = StandardMeasures.Of(
                        buffer.Column(i),
                        cells[row].Estimator.Truth,
                        buffer.Intervals[i],
                        buffer.Covering[i],
                        causes.AsSpan(row * Causes.Count, Causes.Count)
                    );
                }

                progress((double)Interlocked.Add(ref done, group.Count) / cells.Count);
            },
            cancellation
        );

        var summary = new SummaryTable(cells, rows, first);
        return (
            summary,
            [
                .. plan.Settings.SelectMany(Cautions.For),
                .. cells.GroupBy(cell => cell.Estimator).SelectMany(line => Warnings([.. line], causes, intervals)),
            ]
        );
    }

    private static IEnumerable<string> Warnings(SummaryRow[] line, int[] causes, long[] intervals)
    {
        string subject = $"{line[0].Setting}: {line[0].Estimator.Label}";
        if (double.IsNaN(line[0].Estimator.Truth))
        {
            yield return $"{subject} has no known truth here, so its bias and MSE are empty";
        }

        int replicates = line[0].Setting.Replicates;
        foreach (Cause cause in Enum.GetValues<Cause>())
        {
            int Count(SummaryRow cell) => causes[cell.Position * Causes.Count + (int)cause];
            if (line.Where(cell => Count(cell) > 0).ToArray() is [_, ..] hit)
            {
                yield return $"{subject} is undefined ({cause.Describe()}){Where(hit)}, in {(hit.Length > 1 ? "up to " : "")}{Numbers.Count(hit.Max(Count))} of {Numbers.Count(replicates, "replicate")}";
            }
        }

        int Defined(SummaryRow cell) => replicates - causes[(cell.Position * Causes.Count)..((cell.Position + 1) * Causes.Count)].Sum();
        if (line.Where(cell => intervals[cell.Position] > 0 && 2 * intervals[cell.Position] < Defined(cell)).ToArray() is [_, ..] sparse)
        {
            yield return $"{subject} has no interval for most of its estimates{Where(sparse)}, so its coverage there rests on as few as {Numbers.Count(sparse.Min(cell => intervals[cell.Position]), "replicate")}";
        }
    }

    private static string Where(SummaryRow[] cells) =>
        cells[0].IndexKey is var key && cells[0].IsAuto ? ""
        : cells.Length == 1 ? $" at {key} = {cells[0].Coordinate(key)}"
        : $" at {cells.Length} values of {key} from {cells[0].Coordinate(key)} to {cells[^1].Coordinate(key)}";
}
