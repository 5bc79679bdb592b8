using Tailsim.Analysis.Measures;
using Tailsim.Formulas;
using Tailsim.Numerics;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Verdicts;

/// <summary>
/// The Monte Carlo error of a weighted sum of formulas over rows. Every measure is linearised into a sum over replicates,
/// and the terms are added replicate by replicate before squaring, so rows that share samples are paired. One per thread.
/// </summary>
internal sealed class Contrast(SummaryTable summary, Func<SummaryRow, (StoredEstimates Estimates, int Column)> locate)
{
    // Fewer estimates say too little about their own spread.
    private const int LeastDefined = 10;

    private readonly ColumnBuffer buffer = new();
    private double[] influence = [];
    private double unpairedVariance;
    private int replicates;

    /// <summary>The fewest defined estimates in any row; int.MaxValue if nothing simulated was added.</summary>
    private int Defined { get; set; }

    public double Error
    {
        get
        {
            ReadOnlySpan<double> terms = influence.AsSpan(0, replicates);
            return Defined < LeastDefined
                ? double.NaN
                : Math.Sqrt(Elementary.Dot(terms, terms) * Defined / (Defined - 1) + unpairedVariance);
        }
    }

    /// <summary>Satterthwaite's degrees of freedom of the error: fewer than the replicates when a few wild ones make most of it.</summary>
    public int Freedom
    {
        get
        {
            ReadOnlySpan<double> terms = influence.AsSpan(0, replicates);
            double squares = Elementary.Dot(terms, terms);
            double spread = 0;
            foreach (double term in terms)
            {
                spread += Math.Pow(term * term / squares, 2);
            }

            double freedom = 2 / (spread - 1.0 / Defined);
            return Math.Clamp(freedom > 0 && freedom < Defined ? (int)freedom : Defined - 1, 1, 1000);
        }
    }

    public void Clear()
    {
        Array.Clear(influence, 0, replicates);
        (unpairedVariance, replicates, Defined) = (0, 0, int.MaxValue);
    }

    /// <summary>Adds weight × formula at a row, and returns the formula's value.</summary>
    public double Add(SummaryRow cell, Formula formula, double weight)
    {
        string[] simulated = [.. formula.Names.Where(name => name == Claim.Roughness || StandardMeasures.WithError.Contains(name))];
        if (simulated.Length == 0)
        {
            return summary.Value(cell, formula);
        }

        (StoredEstimates estimates, int column) = locate(cell);
        bool steps = simulated.Contains(Claim.Roughness) && cell.Position > 0 && summary.Rows[cell.Position - 1].Estimator == cell.Estimator;
        estimates.Read(steps ? column - 1 : column, steps ? 2 : 1, buffer);
        replicates = Math.Max(replicates, cell.Setting.Replicates);
        Buffers.Take(ref influence, replicates);
        double roughness = steps ? SquareSteps() : double.NaN;
        double Value(string name) => name == Claim.Roughness ? roughness : summary.Value(cell, name);
        foreach (string measure in simulated)
        {
            double step = 1e-7 * Math.Max(Math.Abs(Value(measure)), 1e-7);
            AddMeasure(
                measure,
                Value,
                buffer.Column(steps && measure != Claim.Roughness ? 1 : 0),
                weight * formula.Slope(Value, measure, step)
            );
        }

        return formula.Evaluate(Value);
    }

    /// <summary>Replaces the first column by its squared differences from the second, and returns their mean.</summary>
    private double SquareSteps()
    {
        Span<double> before = buffer.Column(0);
        Span<double> after = buffer.Column(1);
        double sum = 0;
        double count = 0;
        for (int i = 0; i < before.Length; i++)
        {
            before[i] = (after[i] - before[i]) * (after[i] - before[i]);
            (sum, count) = double.IsNaN(before[i]) ? (sum, count) : (sum + before[i], count + 1);
        }

        return sum / count;
    }

    private void AddMeasure(string measure, Func<string, double> value, ReadOnlySpan<double> x, double weight)
    {
        if (measure == "coverage")
        {
            // Only counts are stored. Agresti and Coull's share keeps the error from vanishing when every interval covers.
            double intervals = buffer.Intervals[^1];
            double share = (buffer.Covering[^1] + 2) / (intervals + 4);
            unpairedVariance += weight * weight * share * (1 - share) / intervals;
            Defined = (int)Math.Min(Defined, intervals);
            return;
        }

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
        for (int i = 0; i < x.Length; i++)
        {
            influence[i] += double.IsNaN(x[i]) ? 0 : weight / defined * term(x[i]);
        }
    }
}
