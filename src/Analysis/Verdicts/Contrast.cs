using Tailsim.Analysis.Measures;
using Tailsim.Formulas;
using Tailsim.Numerics;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Verdicts;

/// <summary>
/// The Monte Carlo error of a weighted sum of formulas over rows. Every measure is linearised into a sum over replicates,
/// and the terms are added replicate by replicate before squaring, so rows that share samples are paired. One per thread.
/// </summary>
internal sealed class Contrast(SummaryTable summary, StoredRun stored)
{
    // Fewer estimates say too little about their own spread.
    private const int LeastDefined = 10;

    private readonly RowCache rows = new(stored);
    private readonly RowBuffer buffer = new();
    private readonly OwnMeasureCalculator calculator = new();
    private double[] influence = [];
    private double unpairedVariance;
    private int replicates;

    public double Error =>
        Defined < LeastDefined ? double.NaN : Math.Sqrt(Elementary.Dot(Terms, Terms) * Defined / (Defined - 1) + unpairedVariance);

    /// <summary>Satterthwaite's degrees of freedom of the error: fewer than the replicates when a few wild ones make most of it.</summary>
    public int Freedom
    {
        get
        {
            double squares = Elementary.Dot(Terms, Terms);
            double spread = 0;
            foreach (double term in Terms)
            {
                double share = term * term / squares;
                spread += share * share;
            }

            double freedom = 2 / (spread - 1.0 / Defined);
            return Math.Clamp(freedom > 0 && freedom < Defined ? (int)freedom : Defined - 1, 1, 1000);
        }
    }

    /// <summary>The most replicates of any row added; 0 if nothing simulated was.</summary>
    public int Replicates => replicates;

    /// <summary>The fewest defined estimates in any row; int.MaxValue if nothing simulated was added.</summary>
    private int Defined { get; set; }

    private ReadOnlySpan<double> Terms => influence.AsSpan(0, replicates);

    public void Clear()
    {
        Array.Clear(influence, 0, replicates);
        unpairedVariance = 0;
        replicates = 0;
        Defined = int.MaxValue;
    }

    /// <summary>Adds weight × formula at a row, and returns the formula's value.</summary>
    public double Add(SummaryRow row, Formula formula, double weight)
    {
        string[] simulated = [.. formula.Names.Where(name => name == Claim.Roughness || summary.MeasuresWithError.Contains(name))];
        if (simulated.Length == 0)
        {
            return summary.Value(row, formula);
        }

        // Roughness needs the row before, which then comes first in the buffer.
        int position = simulated.Contains(Claim.Roughness) && row.PositionInGrid > 0 ? 1 : 0;
        Channels channels = simulated.Select(name => summary.Measures.FindOwn(name)?.Channels ?? Channels.Estimate).Union();
        rows.Read(row.Estimator, row.PositionInGrid - position, position + 1, channels, buffer);
        replicates = Math.Max(replicates, buffer.Replicates);
        Buffers.Take(ref influence, replicates);
        double roughness = position == 1 ? SquareSteps() : double.NaN;
        double Value(string name) => name == Claim.Roughness ? roughness : summary.Value(row, name);
        foreach (string measure in simulated)
        {
            double step = 1e-7 * Math.Max(Math.Abs(Value(measure)), 1e-7);
            double factor = weight * formula.Slope(Value, measure, step);
            if (summary.Measures.FindOwn(measure) is { } own)
            {
                AddOwn(own, row, position, factor);
            }
            else if (measure == "coverage")
            {
                AddCoverage(position, factor);
            }
            else
            {
                AddStandard(measure, Value, buffer.Estimates(measure == Claim.Roughness ? 0 : position), factor);
            }
        }

        return formula.Evaluate(Value);
    }

    /// <summary>Replaces the first row by its squared differences from the second, and returns their mean.</summary>
    private double SquareSteps()
    {
        Span<double> before = buffer.Estimates(0);
        Span<double> after = buffer.Estimates(1);
        double sum = 0;
        double count = 0;
        for (int i = 0; i < before.Length; i++)
        {
            before[i] = (after[i] - before[i]) * (after[i] - before[i]);
            if (!double.IsNaN(before[i]))
            {
                sum += before[i];
                count++;
            }
        }

        return sum / count;
    }

    private void AddOwn(OwnMeasure measure, SummaryRow row, int position, double weight)
    {
        Measured measured = calculator.Calculate(measure, row, buffer, position);
        Defined = Math.Min(Defined, measured.Count);
        ReadOnlySpan<double> own = calculator.Influences;
        for (int i = 0; i < own.Length; i++)
        {
            influence[i] += weight * own[i];
        }
    }

    /// <summary>Only counts are stored. Agresti and Coull's share keeps the error from vanishing when every interval covers.</summary>
    private void AddCoverage(int position, double weight)
    {
        double intervals = buffer.Intervals[position];
        double share = (buffer.Covering[position] + 2) / (intervals + 4);
        unpairedVariance += weight * weight * share * (1 - share) / intervals;
        Defined = (int)Math.Min(Defined, intervals);
    }

    private void AddStandard(string measure, Func<string, double> value, ReadOnlySpan<double> x, double weight)
    {
        int defined = x.Length - x.Count(double.NaN);
        Defined = Math.Min(Defined, defined);
        double truth = value("truth");
        double mean = value("mean");
        double median = value("median");
        double mse = value("mse");
        double variance = value("variance") * (defined - 1) / defined;
        double medianStep = value("median_bias_mcse") * Math.Sqrt(defined);
        double roughness = value(Claim.Roughness);
        Func<double, double> term = measure switch
        {
            "mean" or "bias" => estimate => estimate - mean,
            "median" or "median_bias" => estimate => Math.Sign(estimate - median) * medianStep,
            "variance" => estimate => (estimate - mean) * (estimate - mean) - variance,
            "mse" => estimate => (estimate - truth) * (estimate - truth) - mse,
            "rmse" => estimate => ((estimate - truth) * (estimate - truth) - mse) / (2 * Math.Sqrt(mse)),
            _ => squaredStep => squaredStep - roughness,
        };
        double weightOfOne = weight / defined;
        for (int i = 0; i < x.Length; i++)
        {
            influence[i] += double.IsNaN(x[i]) ? 0 : weightOfOne * term(x[i]);
        }
    }
}
