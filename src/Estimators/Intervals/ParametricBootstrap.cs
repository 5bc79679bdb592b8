using Tailsim.Distributions;
using Tailsim.Distributions.Draws;
using Tailsim.Distributions.Families;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Intervals;

/// <summary>Samples of GP(γ̂), for an estimator that ignores location and scale, and fails on the ties of resampled rows.</summary>
internal sealed class ParametricBootstrap(EstimatorDefinition definition, Arguments arguments)
{
    // The variance is m/n times a constant, up to a share of order m/n, so larger samples are scaled from this many blocks.
    private const int MaxBlocks = 50;

    private readonly PathEvaluator evaluator = new(definition, arguments);
    private readonly RankedSample sample = new();
    private double[] values = [];
    private double[] resampled = [];
    private QuantileTable? table;
    private double tableGamma;

    public Interval Around(double gamma, int n, int m, IntervalChoice choice, RandomStream stream)
    {
        if (double.IsNaN(gamma))
        {
            return Interval.None("");
        }

        if (choice.Method == IntervalMethod.Parametric)
        {
            double error = StandardError(gamma, n, m, choice.Resamples, stream);
            double reach = ConfidenceLevel.Z(choice.Level) * error;
            return new Interval(error, gamma - reach, gamma + reach, double.IsNaN(error) ? Interval.MostlyUndefined : "");
        }

        Span<double> estimates = Draw(gamma, Size(n, m), m, choice.Resamples, stream);
        double shrink = Math.Sqrt((double)Size(n, m) / n);
        for (int b = 0; b < estimates.Length; b++)
        {
            estimates[b] = gamma + shrink * (estimates[b] - gamma);
        }

        return ResampledEstimates.Summarise(estimates, gamma, choice);
    }

    /// <summary>NaN if the estimate is, or if most resamples give none.</summary>
    public double StandardError(double gamma, int n, int m, int resamples, RandomStream stream)
    {
        if (double.IsNaN(gamma))
        {
            return double.NaN;
        }

        int size = Size(n, m);
        int defined = 0;
        double mean = 0;
        double squares = 0;
        foreach (double estimate in Draw(gamma, size, m, resamples, stream))
        {
            if (!double.IsNaN(estimate))
            {
                double step = estimate - mean;
                defined++;
                mean += step / defined;
                squares += step * (estimate - mean);
            }
        }

        return 2 * defined > resamples ? Math.Sqrt(squares / (defined - 1) * size / n) : double.NaN;
    }

    public static int Size(int n, int m) => (int)Math.Min(n, (long)MaxBlocks * m);

    private Span<double> Draw(double gamma, int size, int m, int resamples, RandomStream stream)
    {
        if (table is null || tableGamma != gamma)
        {
            // With the finite end of the support at 0, no gap near it is lost to rounding.
            table = new QuantileTable(Math.Abs(gamma) < 0.1 ? new GeneralisedPareto(gamma, 1, 0) : new PowerLaw(gamma));
            tableGamma = gamma;
        }

        int depth = evaluator.Depth(size, m, m);
        Span<double> estimates = Buffers.Take(ref resampled, resamples);
        for (int b = 0; b < resamples; b++)
        {
            OrderStatistics.Draw(ref stream, table, size, Buffers.Take(ref values, depth));
            sample.Load(values, depth, size);
            estimates[b] = evaluator.Evaluate(sample, [m]).Estimates[0];
        }

        return estimates;
    }

    /// <summary>GP(γ) shifted by 1/γ.</summary>
    private sealed class PowerLaw(double gamma) : Distribution
    {
        public override double ExtremeValueIndex => gamma;

        public override double Survival(double x) => Math.Min(1, Math.Pow(Math.Max(0, gamma * x), -1 / gamma));

        public override double Quantile(double exceedance) => Math.Pow(exceedance, -gamma) / gamma;
    }
}
