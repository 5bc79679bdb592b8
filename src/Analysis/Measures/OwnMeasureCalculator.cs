using Tailsim.Formulas;
using Tailsim.Numerics;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Measures;

/// <summary>A measure at one row, with its Monte Carlo error and the fewest replicates behind any part of it.</summary>
internal readonly record struct Measured(double Value, double Error, int Count);

/// <summary>
/// Works out a scenario's own measures. The error comes from the delta method: each replicate's influences on the
/// aggregates are added before they are squared, so the aggregates' covariances count. One per thread.
/// </summary>
internal sealed class OwnMeasureCalculator
{
    private readonly List<Aggregate> aggregates = [];
    private double[] influences = [];
    private int replicates;

    /// <summary>Each replicate's influence on the measure last worked out.</summary>
    public ReadOnlySpan<double> Influences => influences.AsSpan(0, replicates);

    /// <summary>The buffer holds the row at this position, with the replicates in their order.</summary>
    public Measured Calculate(OwnMeasure measure, SummaryRow row, RowBuffer buffer, int position)
    {
        replicates = buffer.Replicates;
        Dictionary<Call, Aggregate> parts = [];
        foreach (Call call in measure.Aggregates)
        {
            if (aggregates.Count == parts.Count)
            {
                aggregates.Add(new Aggregate());
            }

            Aggregate aggregate = aggregates[parts.Count];
            FillTerms(aggregate.Start(replicates), call.First, row, buffer, position);
            aggregate.Compute(call.Function, probability: call.Second?.Evaluate(row.Constant) ?? 0.5);
            parts[call] = aggregate;
        }

        double ValueWith(Call? moved, double step) =>
            measure.Formula.Root.Evaluate(row.Constant, call => parts[call].Value + (call == moved ? step : 0));

        Buffers.Take(ref influences, replicates).Clear();
        foreach ((Call call, Aggregate aggregate) in parts.Where(part => part.Value.Error != 0))
        {
            double step = Math.Max(1e-4 * aggregate.Error, 1e-9 * Math.Abs(aggregate.Value));
            double slope = call == measure.Formula.Root ? 1 : (ValueWith(call, step) - ValueWith(call, -step)) / (2 * step);
            AddInfluences(aggregate.Influences, slope);
        }

        int count = parts.Values.Min(aggregate => aggregate.Count);
        double value = ValueWith(moved: null, step: 0);
        return new Measured(value, double.IsFinite(value) ? Aggregate.ErrorFrom(Influences, count) : double.NaN, count);
    }

    /// <summary>A replicate whose estimate is undefined has no term, whatever the formula reads.</summary>
    private static void FillTerms(Span<double> terms, Term formula, SummaryRow row, RowBuffer buffer, int position)
    {
        Func<int, double> Bind(string name)
        {
            if (OwnMeasure.Variables.TryGetValue(name, out Channels channel))
            {
                ArraySegment<double> values = buffer.Values(channel, position);
                return replicate => values[replicate];
            }

            double constant = row.Constant(name);
            return _ => constant;
        }

        Func<int, double> termOf = formula.Compile(Bind);
        ReadOnlySpan<double> estimates = buffer.Estimates(position);
        for (int replicate = 0; replicate < terms.Length; replicate++)
        {
            terms[replicate] = double.IsNaN(estimates[replicate]) ? double.NaN : termOf(replicate);
        }
    }

    private void AddInfluences(ReadOnlySpan<double> onAggregate, double slope)
    {
        for (int replicate = 0; replicate < onAggregate.Length; replicate++)
        {
            influences[replicate] += slope * onAggregate[replicate];
        }
    }
}
