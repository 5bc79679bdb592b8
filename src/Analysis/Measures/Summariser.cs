using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Measures;

/// <summary>Summarises stored estimates a few rows at a time. A row is read whole, so how it was cut into blocks leaves no trace.</summary>
internal sealed class Summariser(Plan plan, MeasureSet measures, int threads)
{
    private const long MostBufferBytes = 256_000_000;

    // Reads of under 256 kB are mostly overhead.
    private const int LeastValuesRead = 32768;

    private readonly Workload workload = new(plan);

    /// <summary>An upper estimate of what all threads hold.</summary>
    public long Bytes => plan.Settings.Max(setting => Threads * (RowsAtOnce(setting) * RowBytes(setting) + OwnMeasureBytes(setting)));

    /// <summary>Fewer than were offered, if a row is so long that they would not fit.</summary>
    private int Threads { get; } = (int)Math.Clamp(MostBufferBytes / plan.Settings.Max(one => RowBytes(one, measures)), 1, threads);

    public (SummaryTable Summary, List<string> Warnings) Summarise(
        StoredRun stored,
        Action<double> progress,
        CancellationToken cancellation
    )
    {
        IReadOnlyList<SummaryRow> rows = SummaryRow.Of(plan);
        Dictionary<SettingInfo, int> rowsAtOnce = plan.Settings.ToDictionary(setting => setting.Info, RowsAtOnce);
        SummaryRow[][] batches = [.. rows.GroupBy(row => row.Estimator).SelectMany(own => own.Chunk(rowsAtOnce[own.Key.Setting]))];
        var summaries = new RowSummary[rows.Count];
        int done = 0;
        void SummariseBatch((RowBuffer Buffer, OwnMeasureCalculator Calculator) thread, SummaryRow[] batch)
        {
            stored[batch[0].Estimator].Read(batch[0].PositionInGrid, batch.Length, measures.Channels, thread.Buffer);
            foreach ((int i, SummaryRow row) in batch.Index())
            {
                summaries[row.Position] = RowSummary.Of(row, measures, thread.Buffer, i, thread.Calculator);
            }

            int doneNow = Interlocked.Add(ref done, batch.Length);
            progress((double)doneNow / rows.Count);
        }

        Workers.Run(batches, Threads, () => (new RowBuffer(), new OwnMeasureCalculator()), SummariseBatch, cancellation);
        double[][] values = Array.ConvertAll(summaries, summary => summary.Values);
        double[] firstEstimates = Array.ConvertAll(summaries, summary => summary.FirstEstimate);
        return (new SummaryTable(rows, measures, values, firstEstimates), Warnings(summaries));
    }

    private static long RowBytes(Setting setting, MeasureSet measures) =>
        (long)sizeof(double) * setting.Replicates * measures.Channels.Count();

    private long RowBytes(Setting setting) => RowBytes(setting, measures);

    /// <summary>Each aggregate holds its terms twice, and a measure its influences.</summary>
    private long OwnMeasureBytes(Setting setting)
    {
        int copies = measures.Own.Select(measure => 2 * measure.Aggregates.Count + 1).DefaultIfEmpty().Max();
        return (long)sizeof(double) * setting.Replicates * copies;
    }

    private int RowsAtOnce(Setting setting)
    {
        long fit = Math.Max(1, MostBufferBytes / RowBytes(setting) / Threads);
        int worthReading = Math.Max(8, LeastValuesRead / workload.PortionSize(setting));
        return (int)Math.Min(Math.Min(setting.Rows, fit), worthReading);
    }

    private List<string> Warnings(RowSummary[] summaries)
    {
        List<string> warnings = [.. plan.Settings.SelectMany(Cautions.For)];
        foreach (IGrouping<EstimatorInfo, RowSummary> own in summaries.GroupBy(summary => summary.Row.Estimator))
        {
            warnings.AddRange(new SummaryWarnings([.. own], measures).All());
        }

        return warnings;
    }
}
