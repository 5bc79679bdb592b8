using Tailsim.Distributions.Draws;

namespace Tailsim.Estimators.Intervals;

/// <summary>The bootstrap intervals of a path, from the resamples that suit the estimator. Threads do not change the result.</summary>
internal sealed class Bootstrap(EstimatorDefinition definition, Arguments arguments, IntervalChoice choice, int threads)
{
    private readonly RowBootstrap ofRows = new(definition, arguments, choice, threads);
    private readonly ParametricBootstrap?[] ofModel = new ParametricBootstrap?[Math.Max(1, threads)];
    private Interval[] intervals = [];

    /// <summary>One for each position of the path. The result is overwritten by the next call.</summary>
    public Interval[] Run(RankedSample sample, PathGrid grid, EstimatePath path)
    {
        Array.Resize(ref intervals, grid.Length);
        if (!AnyDefined(path))
        {
            Array.Fill(intervals, Interval.None(""));
        }
        else if (definition.Interval == IntervalKind.ParametricBootstrap)
        {
            int[] numbers = [.. Enumerable.Range(0, ofModel.Length)];
            Workers.Run(numbers, numbers.Length, thread => FillOnThread(thread, sample, grid.Indices, path), CancellationToken.None);
        }
        else
        {
            ofRows.Fill(sample, grid, path.Estimates, intervals);
        }

        return intervals;
    }

    private static bool AnyDefined(EstimatePath path) => Enumerable.Range(0, path.Length).Any(path.IsDefined);

    private void FillOnThread(int thread, RankedSample sample, int[] blockSizes, EstimatePath path)
    {
        ofModel[thread] ??= new ParametricBootstrap(definition, arguments);
        RandomStream stream = sample.Seed.For(Purpose.Bootstrap);
        for (int i = thread; i < blockSizes.Length; i += ofModel.Length)
        {
            intervals[i] = ofModel[thread]!.Around(path.Estimates[i], sample.Count, blockSizes[i], choice, stream);
        }
    }
}
