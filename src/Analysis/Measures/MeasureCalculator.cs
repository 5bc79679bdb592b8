using Tailsim.Formulas;
using Tailsim.Numerics;

namespace Tailsim.Analysis.Measures;

/// <summary>A measure at one row.</summary>
/// <param name="Value">NaN if it has none.</param>
/// <param name="Error">Its Monte Carlo error.</param>
/// <param name="Count">The smallest number of replicates behind any of its aggregates.</param>
/// <param name="UnseenError">See <see cref="Aggregate.UnseenError"/>.</param>
internal readonly record struct Measured(double Value, double Error, int Count, double UnseenError);

/// <summary>
/// Computes a measure with each replicate's influence on it, by the delta method. A replicate's influences on the aggregates are
/// added before they are squared, so the error includes the aggregates' covariances. One per thread.
/// </summary>
internal sealed class MeasureCalculator
{
    private readonly List<Aggregate> aggregates = [];
    private double[] influences = [];
    private int replicates;

    /// <summary>Each replicate's influence on the measure that was computed last.</summary>
    public ReadOnlySpan<double> Influences => influences.AsSpan(0, replicates);

    /// <summary>The constant gives the values of the other names in the measure's formula.</summary>
    public Measured Calculate(Measure measure, RowData data, Func<string, double> constant)
    {
        replicates = data.Buffer.Replicates;
        Dictionary<Call, Aggregate> computed = [];
        foreach (Call call in measure.Aggregates)
        {
            if (aggregates.Count == computed.Count)
            {
                aggregates.Add(new Aggregate());
            }

            Aggregate aggregate = aggregates[computed.Count];
            aggregate.Compute(call, data);
            computed[call] = aggregate;
        }

        double ValueWith(Call? moved, double step) =>
            measure.Evaluate(data.Row, constant, call => computed[call].Value + (call == moved ? step : 0));
        double Slope(Call call, double error)
        {
            double step = Math.Max(1e-4 * error, 1e-9 * Math.Abs(computed[call].Value));
            return call == measure.Formula.Root ? 1 : (ValueWith(call, step) - ValueWith(call, -step)) / (2 * step);
        }

        Buffers.Take(ref influences, replicates).Clear();
        double unseenError = 0;
        foreach ((Call call, Aggregate aggregate) in computed)
        {
            if (aggregate.Error != 0)
            {
                Aggregate.AddInfluences(aggregate.Influences, Slope(call, aggregate.Error), influences);
            }

            if (aggregate.UnseenError > 0)
            {
                unseenError += Math.Abs(Slope(call, aggregate.UnseenError)) * aggregate.UnseenError;
            }
        }

        int count = computed.Values.Min(aggregate => aggregate.Count);
        double value = ValueWith(moved: null, step: 0);
        return new Measured(value, double.IsFinite(value) ? Aggregate.ErrorFrom(Influences, count) : double.NaN, count, unseenError);
    }
}
