using System.Runtime.CompilerServices;
using Tailsim.Analysis.Measures;
using Tailsim.Numerics;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Verdicts;

/// <summary>
/// The Monte Carlo variance of a weighted sum of measures over rows. The influences are added replicate by replicate before they
/// are squared, so rows that share samples are paired. One per thread.
/// </summary>
internal sealed class Contrast(SummaryTable summary, StoredRun stored)
{
    // Fewer estimates say too little about their own spread.
    private const int MinDefined = 10;

    private readonly RowCache rows = new(stored);
    private readonly RowBuffer buffer = new();
    private readonly MeasureCalculator calculator = new();

    // Of the positive and the negative weights. An unseen outcome may come in all the rows of one side at once.
    private readonly double[] unseenErrors = new double[2];
    private double[] influences = [];

    // The smallest number of replicates with a value in any row; int.MaxValue if nothing simulated was added.
    private int defined;

    public double Variance => defined < MinDefined ? double.NaN : Elementary.Dot(Influences, Influences) * defined / (defined - 1);

    /// <summary>What outcomes too rare to have been seen may add to the variance: see <see cref="Aggregate.UnseenError"/>.</summary>
    public double UnseenVariance => unseenErrors.Sum(error => error * error);

    /// <summary>Satterthwaite's degrees of freedom. They fall when a few outliers make most of the variance.</summary>
    public int Freedom
    {
        get
        {
            double total = Elementary.Dot(Influences, Influences) + UnseenVariance;
            double concentration = Moments.CentralSums(Influences, mean: 0).Fourths / total / total;
            double freedom = 2 / (concentration - 1.0 / defined);
            return Math.Clamp(freedom > 0 && freedom < defined ? (int)freedom : defined - 1, 1, 1000);
        }
    }

    /// <summary>
    /// The share by which the interval is stretched: upwards if positive, and downwards if negative. A run that misses the rare large
    /// losses underestimates their skewness too, so the usual correction (Johnson 1978) is too weak for long tails. The constants come
    /// from simulation: see docs/measures.md. A share has <see cref="UnseenVariance"/> in its place.
    /// </summary>
    public double SkewAllowance
    {
        get
        {
            (double squares, double cubes, _) = Moments.CentralSums(Influences, mean: 0);
            if (!(squares > 0) || UnseenVariance > 0)
            {
                return 0;
            }

            // The standard deviation over the mean absolute deviation: 1.25 for normal values, and 1.46 for their squares.
            double tailLength = Math.Sqrt(squares * defined) / SumOfSizes(Influences);
            double skewness = cubes / Math.Pow(squares, 1.5);
            return 6 * skewness * Math.Clamp(tailLength - 1.5, 0, 0.5);
        }
    }

    /// <summary>The largest number of replicates in any row; 0 if nothing simulated was added.</summary>
    public int Replicates { get; private set; }

    private ReadOnlySpan<double> Influences => influences.AsSpan(0, Replicates);

    public void Clear()
    {
        Array.Clear(influences, 0, Replicates);
        Array.Clear(unseenErrors);
        Replicates = 0;
        defined = int.MaxValue;
    }

    /// <summary>Adds weight × measure at a row, and returns the measure's value.</summary>
    public double Add(SummaryRow row, Measure measure, double weight)
    {
        if (measure.Aggregates.Count == 0)
        {
            return summary.Value(row, measure.Formula);
        }

        int rowsBefore = measure.ReadsPreviousRow && row.PositionInGrid > 0 ? 1 : 0;
        rows.Read(row.Estimator, row.PositionInGrid - rowsBefore, rowsBefore + 1, measure.Channels, buffer);
        Measured measured = calculator.Calculate(measure, new RowData(row, buffer, rowsBefore), name => summary.Value(row, name));

        Replicates = Math.Max(Replicates, buffer.Replicates);
        Aggregate.AddInfluences(calculator.Influences, weight, Buffers.Take(ref influences, Replicates));
        unseenErrors[weight > 0 ? 0 : 1] += Math.Abs(weight) * measured.UnseenError;
        defined = Math.Min(defined, measured.Count);

        // The summary's value may differ in the last digit, and a claim must quote the number that the summary shows.
        return measure.Parts.All(summary.Measures.InSummary.Contains) ? summary.Value(row, measure.Formula) : measured.Value;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double SumOfSizes(ReadOnlySpan<double> values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += Math.Abs(value);
        }

        return sum;
    }
}
