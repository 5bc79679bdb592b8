using Tailsim.Analysis.Measures;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Verdicts;

/// <summary>More replicates of some rows of a finished run. The other rows get none.</summary>
internal sealed class ExtraReplicates
{
    private readonly IReadOnlySet<SummaryRow> rows;

    public ExtraReplicates(Plan whole, IReadOnlySet<SummaryRow> rows, Func<Setting, int> replicates)
    {
        this.rows = rows;
        ILookup<EstimatorRecord, int> positions = rows.ToLookup(row => row.Estimator, row => row.PositionInGrid);
        PlannedMethod Thinned(PlannedMethod estimator) => estimator.ThinnedTo([.. positions[estimator.Info].Order()]);

        List<Setting> settings = [];
        foreach (Setting setting in whole.Settings)
        {
            PlannedMethod[] needed = [.. setting.Estimators.Where(estimator => positions.Contains(estimator.Info)).Select(Thinned)];
            if (needed.Length > 0)
            {
                settings.Add(new Setting(setting.Info, setting.Sampling, needed) { Replicates = replicates(setting) });
            }
        }

        Plan = whole with { Settings = settings };
    }

    public Plan Plan { get; }

    /// <summary>A copy of the summary in which these rows use all their replicates.</summary>
    public SummaryTable Summarise(SummaryTable summary, StoredRun stored, WorkContext work)
    {
        RowValues[] values = [.. summary.Values!];
        void SummariseRow((RowBuffer Buffer, MeasureCalculator Calculator) thread, SummaryRow row)
        {
            stored.Read(row.Estimator, row.PositionInGrid, rows: 1, summary.Measures.Channels, thread.Buffer);
            values[row.Position] = MeasuredRow.Of(new RowData(row, thread.Buffer, Position: 0), summary.Measures, thread.Calculator).Values;
        }

        Workers.Run([.. rows], work.Threads, () => (new RowBuffer(), new MeasureCalculator()), SummariseRow, work.Cancellation);
        return summary with { Values = values };
    }
}
