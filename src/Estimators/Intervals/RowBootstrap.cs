using Tailsim.Distributions.Draws;
using Tailsim.Estimators.Kernels;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Intervals;

/// <summary>
/// Applies an estimator to resamples of the rows, or of the blocks if it is one of block maxima. The k, m or threshold is that
/// of the sample: no rule chooses again.
/// </summary>
internal sealed class RowBootstrap(EstimatorDefinition definition, Arguments arguments, IntervalChoice choice, int threads)
{
    // A grid with more resampled estimates than this is taken in parts, each on the same resamples.
    private const int MaxStored = 4_000_000;

    private readonly Resampler?[] resamplers = new Resampler?[Math.Clamp(threads, 1, choice.Resamples)];
    private double[] resampled = [];

    /// <summary>An interval for each estimate that is defined. The sample must be drawn whole.</summary>
    public void Fill(RankedSample sample, PathGrid grid, ReadOnlySpan<double> estimates, Span<Interval> intervals)
    {
        int partLength = Math.Max(1, MaxStored / choice.Resamples);
        for (int from = 0; from < grid.Length; from += partLength)
        {
            Range part = from..Math.Min(grid.Length, from + partLength);
            FillPart(sample, grid.Part(part), estimates[part], intervals[part]);
        }
    }

    private void FillPart(RankedSample sample, PathGrid grid, ReadOnlySpan<double> estimates, Span<Interval> intervals)
    {
        Buffers.Take(ref resampled, grid.Length * choice.Resamples);
        int[] threadNumbers = [.. Enumerable.Range(0, resamplers.Length)];
        Workers.Run(threadNumbers, resamplers.Length, thread => EstimateOnThread(thread, sample, grid), CancellationToken.None);
        for (int i = 0; i < grid.Length; i++)
        {
            Span<double> atPosition = resampled.AsSpan(i * choice.Resamples, choice.Resamples);
            intervals[i] = double.IsNaN(estimates[i]) ? Interval.None("") : ResampledEstimates.Summarise(atPosition, estimates[i], choice);
        }
    }

    private void EstimateOnThread(int thread, RankedSample sample, PathGrid grid)
    {
        resamplers[thread] ??= new Resampler(definition, arguments);
        UInt128 key = sample.Seed.Key + (uint)sample.Seed.Replicate;
        for (int b = thread; b < choice.Resamples; b += resamplers.Length)
        {
            ReadOnlySpan<double> estimates = resamplers[thread]!.Estimate(sample, grid, key, b);
            for (int i = 0; i < estimates.Length; i++)
            {
                resampled[i * choice.Resamples + b] = estimates[i];
            }
        }
    }

    private sealed class Resampler(EstimatorDefinition definition, Arguments arguments)
    {
        private readonly PathEvaluator evaluator = new(definition, arguments);
        private readonly Resample resample = new();
        private double[] byBlockSize = [];

        public ReadOnlySpan<double> Estimate(RankedSample sample, PathGrid grid, UInt128 key, int b)
        {
            RandomStream stream = RandomStream.For(key, b, Purpose.Bootstrap);
            if (!definition.UsesBlockMaxima)
            {
                // Single rows would break up the clusters that the extremal index describes.
                int blockSize = definition.Target == Target.ExtremalIndex ? (int)Math.Pow(sample.Count, 2.0 / 3) : 1;
                RankedSample rows = definition.NeedsDrawnOrder
                    ? resample.OfBlocks(sample, blockSize, stream)
                    : resample.OfRows(sample, Depth(sample, grid), stream);
                rows.Seed = new SampleSeed(~key, b);
                return evaluator.Evaluate(rows, grid).Estimates;
            }

            Span<double> estimates = Buffers.Take(ref byBlockSize, grid.Length);
            for (int i = 0; i < grid.Length; i++)
            {
                RankedSample blocks = resample.OfBlocks(sample, grid.Indices[i], stream);
                blocks.Seed = new SampleSeed(~key, b);
                estimates[i] = evaluator.Evaluate(blocks, [grid.Indices[i]]).Estimates[0];
            }

            return estimates;
        }

        private int Depth(RankedSample sample, PathGrid grid)
        {
            int n = sample.Count;
            if (definition.ReadsEveryStatus || definition.NeedsPopulation)
            {
                return n;
            }

            if (grid.Thresholds is not { } thresholds)
            {
                return evaluator.Depth(n, grid.Indices[0], grid.Indices[^1]);
            }

            // A resample's count over the threshold is binomial, and passes this bound with a probability under 1e-20.
            int k = Ranking.CountOver(sample.Values, thresholds[^1]);
            return evaluator.Depth(n, 1, (int)Math.Min(n, k + 10 * Math.Sqrt(k) + 50));
        }
    }
}
