using Tailsim.Formulas;
using Tailsim.Numerics;

namespace Tailsim.Analysis.Measures;

/// <summary>
/// A mean, standard deviation or quantile over the replicates that have a value, with each one's influence on it.
/// The influences sum to 0, and their squares, times Count/(Count − 1), to the square of its Monte Carlo error. One per thread.
/// </summary>
internal sealed class Aggregate
{
    private double[] terms = [];
    private double[] present = [];
    private int replicates;

    public double Value { get; private set; }

    /// <summary>How many replicates had a value.</summary>
    public int Count { get; private set; }

    /// <summary>One for each replicate; 0 where it had no value.</summary>
    public ReadOnlySpan<double> Influences => terms.AsSpan(0, replicates);

    public double Error => ErrorFrom(Influences, Count);

    public static double ErrorFrom(ReadOnlySpan<double> influences, int count) =>
        count < 2 ? double.NaN : Math.Sqrt(Elementary.Dot(influences, influences) * count / (count - 1));

    /// <summary>Room for each replicate's value, or NaN if it has none. Fill it, and then call <see cref="Compute"/>.</summary>
    public Span<double> Start(int replicateCount)
    {
        replicates = replicateCount;
        return Buffers.Take(ref terms, replicates);
    }

    public void Compute(Function function, double probability)
    {
        Span<double> values = Present();
        if (values.IsEmpty)
        {
            Value = double.NaN;
            terms.AsSpan(0, replicates).Clear();
        }
        else if (function == OwnMeasure.Mean)
        {
            ComputeMean(values);
        }
        else if (function == OwnMeasure.Deviation)
        {
            ComputeDeviation(values);
        }
        else
        {
            ComputeQuantile(values, probability);
        }
    }

    private Span<double> Present()
    {
        Span<double> values = Buffers.Take(ref present, replicates);
        Count = 0;
        foreach (double term in Influences)
        {
            if (!double.IsNaN(term))
            {
                values[Count] = term;
                Count++;
            }
        }

        return values[..Count];
    }

    private void ComputeMean(ReadOnlySpan<double> values)
    {
        // The mean is taken from differences to the first value, which an infinite one would spoil.
        double mean = double.IsFinite(values[0]) ? Moments.Mean(values) : values.ToArray().Sum();
        Value = mean;
        SetInfluences(value => (value - mean) / Count);
    }

    private void ComputeDeviation(ReadOnlySpan<double> values)
    {
        double mean = Moments.Mean(values);
        double squares = Moments.CentralSums(values, mean).Squares;
        Value = Math.Sqrt(squares / (Count - 1));
        double slope = Value == 0 ? 0 : 1 / (2 * Value * (Count - 1));
        SetInfluences(value => slope * ((value - mean) * (value - mean) - squares / Count));
    }

    /// <summary>A replicate acts on a quantile only through the side on which it falls.</summary>
    private void ComputeQuantile(Span<double> values, double probability)
    {
        var quantile = new SampleQuantile(probability, Count);
        double[] atRanks = Selection.At(values, quantile.Ranks);
        Value = quantile.Value(atRanks);
        foreach (ref double value in values)
        {
            value = value.CompareTo(Value);
        }

        double meanSide = Moments.Mean(values);
        double spread = Math.Sqrt(Moments.CentralSums(values, meanSide).Squares * Count / (Count - 1));
        double error = quantile.IsBounded ? quantile.Error(atRanks) : double.NaN;
        double scale = error == 0 ? 0 : error / spread;
        SetInfluences(value => scale * (value.CompareTo(Value) - meanSide));
    }

    private void SetInfluences(Func<double, double> influenceOf)
    {
        foreach (ref double term in terms.AsSpan(0, replicates))
        {
            term = double.IsNaN(term) ? 0 : influenceOf(term);
        }
    }
}
