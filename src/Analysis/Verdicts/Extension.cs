using Tailsim.Analysis.Measures;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Verdicts;

/// <summary>More replicates of some rows of a finished run, for which nothing else is computed.</summary>
internal sealed class Extension
{
    private readonly IReadOnlySet<SummaryRow> rows;

    public Extension(Plan whole, IReadOnlySet<SummaryRow> rows, Func<Setting, int> replicates)
    {
        this.rows = rows;
        ILookup<EstimatorInfo, int> positions = rows.ToLookup(row => row.Estimator, row => row.PositionInGrid);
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

    /// <summary>The summary in which these rows rest on all their replicates.</summary>
    public SummaryTable Summarise(SummaryTable summary, StoredRun stored, WorkContext work)
    {
        Dictionary<SummaryRow, double[]> values = [];
        void SummariseRow((RowBuffer Buffer, OwnMeasureCalculator Calculator) thread, SummaryRow row)
        {
            stored.Read(row.Estimator, row.PositionInGrid, rows: 1, summary.Measures.Channels, thread.Buffer);
            double[] own = RowSummary.Of(row, summary.Measures, thread.Buffer, position: 0, thread.Calculator).Values;
            lock (values)
            {
                values[row] = own;
            }
        }

        Workers.Run([.. rows], work.Threads, () => (new RowBuffer(), new OwnMeasureCalculator()), SummariseRow, work.Cancellation);
        return summary.With(values);
    }
}
