using Tailsim.Distributions;
using Tailsim.Distributions.Draws;
using Tailsim.Distributions.Families;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Intervals;

/// <summary>The standard error of an estimator that is invariant to location and scale, from samples of GP(γ̂). Resampling rows would make ties.</summary>
internal sealed class ParametricBootstrap(EstimatorDefinition definition, Arguments arguments)
{
    // The variance is m/n times a constant, up to a share of order m/n, so larger samples are scaled from this many blocks.
    private const int MostBlocks = 50;

    private readonly PathEvaluator evaluator = new(definition, arguments);
    private readonly RankedSample sample = new();
    private double[] values = [];
    private (double Gamma, QuantileTable? Table) model;

    /// <summary>NaN if the estimate is, or if most resamples give none.</summary>
    public double StandardError(double gamma, int n, int m, int resamples, RandomStream stream)
    {
        if (double.IsNaN(gamma))
        {
            return double.NaN;
        }

        // With the finite end of the support at 0, no gap near it is lost to rounding.
        model =
            model.Table is not null && model.Gamma == gamma
                ? model
                : (gamma, new QuantileTable(Math.Abs(gamma) < 0.1 ? new GeneralisedPareto(gamma, 1, 0) : new PowerLaw(gamma)));
        int size = (int)Math.Min(n, (long)MostBlocks * m);
        int depth = evaluator.Depth(size, m, m);
        int defined = 0;
        double mean = 0;
        double squares = 0;
        for (int b = 0; b < resamples; b++)
        {
            OrderStatistics.Draw(ref stream, model.Table!, size, Buffers.Take(ref values, depth));
            sample.Load(values, depth, size);
            if (evaluator.Evaluate(sample, [m]).Estimates[0] is var estimate && !double.IsNaN(estimate))
            {
                double step = estimate - mean;
                mean += step / ++defined;
                squares += step * (estimate - mean);
            }
        }

        return 2 * defined > resamples ? Math.Sqrt(squares / (defined - 1) * size / n) : double.NaN;
    }

    /// <summary>GP(γ) shifted by 1/γ.</summary>
    private sealed class PowerLaw(double gamma) : Distribution
    {
        public override double ExtremeValueIndex => gamma;

        public override double Survival(double x) => Math.Min(1, Math.Pow(Math.Max(0, gamma * x), -1 / gamma));

        public override double Quantile(double exceedance) => Math.Pow(exceedance, -gamma) / gamma;
    }
}
