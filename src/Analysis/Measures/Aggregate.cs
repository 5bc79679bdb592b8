using System.Runtime.CompilerServices;
using Tailsim.Formulas;
using Tailsim.Numerics;

namespace Tailsim.Analysis.Measures;

/// <summary>
/// A mean, standard deviation or quantile over the replicates that have a value, with each one's influence on it.
/// The influences sum to 0, and their squares, times Count/(Count − 1), to the square of its Monte Carlo error. One per thread.
/// </summary>
internal sealed class Aggregate
{
    private static readonly Function Mean = new("mean", 1);
    private static readonly Function Deviation = new("sd", 1);

    private double[] terms = [];
    private double[] present = [];
    private int replicates;

    public static IReadOnlyList<Function> Functions { get; } = [Mean, new("median", 1), Deviation, new("quantile", 2)];

    public double Value { get; private set; }

    /// <summary>How many replicates had a value.</summary>
    public int Count { get; private set; }

    /// <summary>One for each replicate; 0 where it had no value.</summary>
    public ReadOnlySpan<double> Influences => terms.AsSpan(0, replicates);

    public double Error { get; private set; }

    /// <summary>
    /// For a share, such as coverage, the error that outcomes too rare to have been seen may add; otherwise 0. Its square is the gain
    /// in variance from two more replicates of each outcome (Agresti and Coull 1998), so it is positive even if every interval covers.
    /// </summary>
    public double UnseenError { get; private set; }

    public static double ErrorFrom(ReadOnlySpan<double> influences, int count) =>
        count < 2 ? double.NaN : Math.Sqrt(Elementary.Dot(influences, influences) * count / (count - 1));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddInfluences(ReadOnlySpan<double> influences, double weight, Span<double> sums)
    {
        for (int replicate = 0; replicate < influences.Length; replicate++)
        {
            sums[replicate] += weight * influences[replicate];
        }
    }

    /// <summary>The call is one of <see cref="Functions"/>.</summary>
    public void Compute(Call call, RowData data)
    {
        replicates = data.Buffer.Replicates;
        data.Evaluate(call.First, data.Row.Constant, Buffers.Take(ref terms, replicates));
        Span<double> values = Present();
        if (values.IsEmpty)
        {
            Value = double.NaN;
            terms.AsSpan(0, replicates).Clear();
        }
        else if (call.Function == Mean)
        {
            ComputeMean(values);
        }
        else if (call.Function == Deviation)
        {
            ComputeDeviation(values);
        }
        else
        {
            ComputeQuantile(values, probability: call.Second?.Evaluate(data.Row.Constant) ?? 0.5);
        }

        Error = ErrorFrom(Influences, Count);
        UnseenError = call.Function == Mean && IsIndicator(call.First) ? UnseenErrorOf(Value, Count) : 0;
    }

    private static bool IsIndicator(Term term) =>
        term is Call { Function.Name: "*" or "min" or "max" } both
            ? IsIndicator(both.First) && IsIndicator(both.Second!)
            : term is Call call && Function.Comparisons.Contains(call.Function);

    private static double UnseenErrorOf(double share, int count)
    {
        double adjusted = (share * count + 2) / (count + 4);
        return Math.Sqrt(Math.Max(0, adjusted * (1 - adjusted) - share * (1 - share)) / count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<double> Present()
    {
        Span<double> values = Buffers.Take(ref present, replicates);
        int count = 0;
        foreach (double term in Influences)
        {
            if (!double.IsNaN(term))
            {
                values[count] = term;
                count++;
            }
        }

        Count = count;
        return values[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ComputeMean(ReadOnlySpan<double> values)
    {
        // The mean is taken from differences to the first value, which an infinite one would spoil.
        double mean = double.IsFinite(values[0]) ? Moments.Mean(values) : values.ToArray().Sum();
        Value = mean;
        double count = Count;
        foreach (ref double term in terms.AsSpan(0, replicates))
        {
            term = double.IsNaN(term) ? 0 : (term - mean) / count;
        }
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
