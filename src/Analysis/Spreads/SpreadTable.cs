using Tailsim.Analysis.Measures;
using Tailsim.Formulas;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Spreads;

/// <summary>Asks for the spread, at one row, of a formula in what each replicate gives, such as <c>estimate</c>.</summary>
internal sealed record WantedSpread(SummaryRow Row, Formula Of)
{
    public (SummaryRow Row, string Formula) Key => (Row, Of.Text);
}

/// <summary>The spreads that a scenario's figures show. Those that it was not given are empty, as they are before any work.</summary>
internal sealed class SpreadTable(IReadOnlyList<WantedSpread> wanted, IReadOnlyList<Spread> spreads)
{
    private const long MaxBufferBytes = 256_000_000;

    private readonly Dictionary<(SummaryRow, string), Spread> byKey = wanted.Select(one => one.Key).Zip(spreads).ToDictionary();

    public IReadOnlyList<WantedSpread> Wanted => wanted;

    public Spread this[WantedSpread one] => byKey.GetValueOrDefault(one.Key, Spread.Empty);

    /// <summary>A row is read whole, so its spread depends neither on its blocks nor on the threads.</summary>
    public static SpreadTable Of(IReadOnlyList<WantedSpread> wanted, SummaryTable summary, StoredRun stored, WorkContext work)
    {
        var spreads = new Spread[wanted.Count];
        void Measure((RowBuffer Row, double[] Values) thread, int position)
        {
            (SummaryRow row, Formula formula) = wanted[position];
            stored.Read(row.Estimator, row.PositionInGrid, rows: 1, RowData.ChannelsOf(formula.Root), thread.Row);
            Span<double> values = thread.Values.AsSpan(0, thread.Row.Replicates);
            new RowData(row, thread.Row, Position: 0).Evaluate(formula.Root, name => summary.Value(row, name), values);
            spreads[position] = SpreadCalculator.Of(values);
        }

        int replicates = wanted.Select(one => one.Row.Setting.Replicates).DefaultIfEmpty(1).Max();
        long rowBytes = (long)sizeof(double) * replicates * (RowData.ChannelsOf(wanted.Select(one => one.Of.Root)).Count() + 1);
        (RowBuffer, double[]) NewBuffers() => (new RowBuffer(), new double[replicates]);
        int threads = (int)Math.Clamp(MaxBufferBytes / rowBytes, 1, work.Threads);
        Workers.Run([.. Enumerable.Range(0, wanted.Count)], threads, NewBuffers, Measure, work.Cancellation);
        return new SpreadTable(wanted, spreads);
    }
}
