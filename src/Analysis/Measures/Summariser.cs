using Tailsim.Simulation.Estimates;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Measures;

/// <summary>Summarises stored estimates a few rows at a time. A row is read whole, so its values do not depend on its blocks.</summary>
internal sealed class Summariser(Plan plan, MeasureSet measures, int threads)
{
    private const long MaxBufferBytes = 256_000_000;

    // Reads of under 256 kB are mostly overhead.
    private const int MinValuesRead = 32768;

    private readonly Workload workload = new(plan);

    /// <summary>An upper estimate of what all threads hold.</summary>
    public long Bytes => plan.Settings.Max(setting => Threads * (RowsAtOnce(setting) * RowBytes(setting) + MeasureBytes(setting)));

    /// <summary>Fewer threads than were asked for, if that many rows would not fit in memory.</summary>
    private int Threads { get; } = (int)Math.Clamp(MaxBufferBytes / plan.Settings.Max(one => RowBytes(one, measures)), 1, threads);

    /// <summary>Fills in the plan's blank summary.</summary>
    public (SummaryTable Summary, List<string> Warnings) Summarise(
        SummaryTable blank,
        StoredRun stored,
        Action<double> progress,
        CancellationToken cancellation
    )
    {
        IReadOnlyList<SummaryRow> rows = blank.Rows;
        Dictionary<SettingRecord, int> rowsAtOnce = plan.Settings.ToDictionary(setting => setting.Info, RowsAtOnce);
        SummaryRow[][] batches = [.. rows.GroupBy(row => row.Estimator).SelectMany(own => own.Chunk(rowsAtOnce[own.First().Setting]))];
        var measured = new MeasuredRow[rows.Count];
        int done = 0;
        void SummariseBatch((RowBuffer Buffer, MeasureCalculator Calculator) thread, SummaryRow[] batch)
        {
            stored.Read(batch[0].Estimator, batch[0].PositionInGrid, batch.Length, measures.Channels, thread.Buffer);
            foreach ((int i, SummaryRow row) in batch.Index())
            {
                measured[row.Position] = MeasuredRow.Of(new RowData(row, thread.Buffer, i), measures, thread.Calculator);
            }

            int doneNow = Interlocked.Add(ref done, batch.Length);
            progress((double)doneNow / rows.Count);
        }

        Workers.Run(batches, Threads, () => (new RowBuffer(), new MeasureCalculator()), SummariseBatch, cancellation);
        return (blank with { Values = Array.ConvertAll(measured, row => row.Values) }, Warnings(measured));
    }

    private static long RowBytes(Setting setting, MeasureSet measures) =>
        (long)sizeof(double) * setting.Replicates * measures.Channels.Count();

    private long RowBytes(Setting setting) => RowBytes(setting, measures);

    private long MeasureBytes(Setting setting) =>
        (long)setting.Replicates * measures.Calculated.Select(measure => measure.BytesPerReplicate).DefaultIfEmpty().Max();

    private int RowsAtOnce(Setting setting)
    {
        long fit = Math.Max(1, MaxBufferBytes / RowBytes(setting) / Threads);
        int worthReading = Math.Max(8, MinValuesRead / workload.PortionSize(setting));
        return (int)Math.Min(Math.Min(setting.Rows, fit), worthReading);
    }

    private List<string> Warnings(MeasuredRow[] measured)
    {
        List<string> warnings = [.. plan.Settings.SelectMany(Cautions.For)];
        foreach (IGrouping<EstimatorRecord, MeasuredRow> own in measured.GroupBy(row => row.Row.Estimator))
        {
            warnings.AddRange(new SummaryWarnings([.. own], measures).All());
        }

        return warnings;
    }
}
