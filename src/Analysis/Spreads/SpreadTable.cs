using Tailsim.Analysis.Measures;
using Tailsim.Formulas;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Spreads;

/// <summary>Asks for the spread, at one row, of a formula in what each replicate gives, such as <c>estimate</c>.</summary>
internal sealed record WantedSpread(SummaryRow Row, Formula Of)
{
    public const string Estimate = "estimate";

    public (SummaryRow Row, string Formula) Key => (Row, Of.Text);

    /// <summary>What must be stored for such a formula.</summary>
    public static Channels ChannelsOf(Formula formula) =>
        formula.Names.Select(name => OwnMeasure.Variables.GetValueOrDefault(name)).Union() | Channels.Estimate;
}

/// <summary>The spreads that a scenario's figures show.</summary>
internal sealed class SpreadTable(IReadOnlyList<WantedSpread> wanted, IReadOnlyList<Spread> spreads)
{
    private const long MostBufferBytes = 256_000_000;

    private readonly Dictionary<(SummaryRow, string), Spread> byKey = wanted.Select(one => one.Key).Zip(spreads).ToDictionary();

    /// <summary>The one on which figures are tried before any work.</summary>
    public static SpreadTable Blank { get; } = new([], []);

    public IReadOnlyList<WantedSpread> Wanted => wanted;

    public Spread this[WantedSpread one] => byKey.GetValueOrDefault(one.Key, Spread.Empty);

    /// <summary>A row is read whole, so neither its blocks nor the threads leave a trace.</summary>
    public static SpreadTable Of(IReadOnlyList<WantedSpread> wanted, SummaryTable summary, StoredRun stored, WorkContext work)
    {
        var spreads = new Spread[wanted.Count];
        void Measure(RowBuffer buffer, int position)
        {
            (SummaryRow row, Formula formula) = wanted[position];
            stored[row.Estimator].Read(row.PositionInGrid, rows: 1, WantedSpread.ChannelsOf(formula), buffer);
            Apply(formula, buffer, name => summary.Value(row, name));
            spreads[position] = Digest.Of(buffer.Estimates(0));
        }

        long rowBytes = wanted.Select(RowBytes).DefaultIfEmpty(1).Max();
        int threads = (int)Math.Clamp(MostBufferBytes / rowBytes, 1, work.Threads);
        Workers.Run([.. Enumerable.Range(0, wanted.Count)], threads, () => new RowBuffer(), Measure, work.Cancellation);
        return new SpreadTable(wanted, spreads);
    }

    private static long RowBytes(WantedSpread one) =>
        (long)sizeof(double) * one.Row.Setting.Replicates * WantedSpread.ChannelsOf(one.Of).Count();

    /// <summary>Replaces each defined estimate by the formula's value on its replicate.</summary>
    private static void Apply(Formula formula, RowBuffer buffer, Func<string, double> constant)
    {
        Func<int, double> Bind(string name)
        {
            if (OwnMeasure.Variables.TryGetValue(name, out Channels channel))
            {
                ArraySegment<double> values = buffer.Values(channel, 0);
                return replicate => values[replicate];
            }

            double value = constant(name);
            return _ => value;
        }

        Func<int, double> valueOn = formula.Root.Compile(Bind);
        Span<double> estimates = buffer.Estimates(0);
        for (int replicate = 0; replicate < estimates.Length; replicate++)
        {
            estimates[replicate] = double.IsNaN(estimates[replicate]) ? double.NaN : valueOn(replicate);
        }
    }
}
