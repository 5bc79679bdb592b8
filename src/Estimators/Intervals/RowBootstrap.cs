using Tailsim.Distributions.Draws;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Intervals;

/// <summary>Resamples the rows of a ranked sample. A resample is drawn ranked, from the top, so row order cannot matter and nothing is sorted.</summary>
internal static class RowBootstrap
{
    /// <summary>The standard deviation and the central 95% of the resamples' estimates, at each index.</summary>
    public static Interval[] Run(
        RankedSample sample,
        EstimatorDefinition definition,
        Arguments arguments,
        int[] grid,
        int resamples,
        UInt128 key,
        int threads
    )
    {
        double[][] estimates = [.. grid.Select(_ => new double[resamples])];
        Workers.Run(
            [.. Enumerable.Range(0, resamples)],
            threads,
            () => new Resampler(sample, definition, arguments, grid),
            (resampler, b) =>
            {
                Span<double> path = resampler.Estimate(RandomStream.For(key, b, Purpose.Bootstrap));
                for (int i = 0; i < path.Length; i++)
                {
                    estimates[i][b] = path[i];
                }
            },
            CancellationToken.None
        );
        return Array.ConvertAll(estimates, Percentile);
    }

    private static Interval Percentile(double[] estimates)
    {
        double[] defined = [.. estimates.Where(estimate => !double.IsNaN(estimate))];
        double lost = (double)(estimates.Length - defined.Length) / estimates.Length;
        if (lost >= 0.5)
        {
            return Interval.None(Interval.MostlyUndefined);
        }

        double variance = Moments.CentralSums(defined, Moments.Mean(defined)).Squares / (defined.Length - 1);
        Array.Sort(defined);
        double lower = Selection.Quantile(defined, 0.025);
        double upper = Selection.Quantile(defined, 0.975);
        if (lower == upper)
        {
            return Interval.None("no interval: nearly all resamples give one value");
        }

        string note = lost > 0.025 ? $"the interval leaves out {Numbers.Fixed(100 * lost, 0)}% of resamples that give no estimate" : "";
        return new Interval(Math.Sqrt(variance), lower, upper, note);
    }

    private sealed class Resampler
    {
        private readonly RankedSample original;
        private readonly RankedSample resample = new();
        private readonly PathEvaluator evaluator;
        private readonly int[] grid;
        private readonly double[] values;
        private readonly bool[]? observed;
        private readonly double[]? weights;

        public Resampler(RankedSample sample, EstimatorDefinition definition, Arguments arguments, int[] grid)
        {
            (original, this.grid, evaluator) = (sample, grid, new PathEvaluator(definition, arguments));
            values = new double[
                definition is { UsesStatus: true, ReadsOnlyTop: false } ? sample.Count : evaluator.Depth(sample.Count, grid[0], grid[^1])
            ];
            observed = definition.UsesStatus ? new bool[values.Length] : null;
            weights = definition.UsesWeights ? new double[values.Length] : null;
        }

        public Span<double> Estimate(RandomStream stream)
        {
            int n = original.Count;
            ReadOnlySpan<double> z = original.Values;
            ReadOnlySpan<double> w = weights is null ? [] : original.Weights;
            ReadOnlySpan<bool> delta = observed is null ? [] : original.Observed;
            OrderStatistics.DrawLevels(ref stream, n, values);
            for (int i = 0; i < values.Length; i++)
            {
                int row = Math.Min(n - 1, (int)(n * (1 - Math.Exp(-values[i]))));
                values[i] = z[row];
                observed?[i] = delta[row];
                weights?[i] = w[row];
            }

            resample.Load(values, values.Length, n, observed, weights);
            return evaluator.Evaluate(resample, grid).Estimates;
        }
    }
}
