using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators;

/// <summary>Applies an estimator over a grid. Indices beyond the sample give undefined estimates. One per thread.</summary>
/// <remarks>Each result is overwritten by the next call.</remarks>
internal sealed class PathEvaluator(EstimatorDefinition definition, Arguments arguments)
{
    private readonly Estimator estimator = definition.Create(arguments);
    private readonly EstimatePath path = new();
    private readonly EstimatePath single = new();
    private readonly ThresholdView view = new();

    public int Depth(int n, int min, int max) => definition.HasNoIndex ? n : Math.Min(n, estimator.Depth(n, min, max));

    /// <summary>Sets the interval that later calls ask the estimator for.</summary>
    public void AskFor(double level, bool profile)
    {
        path.Level = level;
        path.WantsProfile = profile;
        single.Level = level;
        single.WantsProfile = profile;
    }

    public void AskForAsymptotic(bool wanted)
    {
        path.WantsAsymptotic = wanted;
        single.WantsAsymptotic = wanted;
    }

    public EstimatePath Evaluate(RankedSample sample, PathGrid grid) =>
        grid.Thresholds is null ? Evaluate(sample, grid.Indices) : EvaluateAt(sample, grid.Thresholds);

    /// <summary>At ascending values of k or m.</summary>
    public EstimatePath Evaluate(RankedSample sample, ReadOnlySpan<int> grid)
    {
        (int min, int max) = Limits(sample);
        int from = 0;
        int to = grid.Length;
        while (from < to && grid[from] < min)
        {
            from++;
        }

        while (to > from && grid[to - 1] > max)
        {
            to--;
        }

        path.Reset(grid.Length);
        if (to > from)
        {
            estimator.Estimate(sample, grid[from..to], path);
        }

        if (from > 0)
        {
            // The estimator numbered its positions from the first index that it was given.
            for (int i = to - 1; i >= from; i--)
            {
                path.Copy(i, path, i - from);
            }

            path.SetUndefined(..from, Cause.TooFewValues);
        }

        path.SetUndefinedFrom(to, Cause.TooFewValues);
        return path;
    }

    /// <summary>At descending thresholds. The sample must be drawn as far as the estimator reads at the last.</summary>
    public EstimatePath EvaluateAt(RankedSample sample, ReadOnlySpan<double> thresholds)
    {
        path.Reset(thresholds.Length);
        if (estimator.TryEstimateAt(sample, thresholds, path))
        {
            return path;
        }

        int largestK = Ranking.CountOver(sample.Values, thresholds[^1]);
        view.Load(sample, definition.ReadsEveryStatus ? sample.Count : Depth(sample.Count, 1, largestK));
        for (int i = 0; i < thresholds.Length; i++)
        {
            int k = Ranking.CountOver(sample.Values, thresholds[i]);

            // The Weibull-tail estimators divide by log(n/k), so they need a value below the threshold.
            if (k == 0 || (k == sample.Count && definition.IsFor == GammaRange.WeibullTail))
            {
                path.SetUndefined(i, Cause.TooFewValues);
                continue;
            }

            single.Reset(1);
            estimator.Estimate(view.At(thresholds[i], k), [k], single);
            path.Copy(i, single, 0);
        }

        return path;
    }

    private (int Min, int Max) Limits(RankedSample sample)
    {
        if (definition.HasNoIndex)
        {
            return (0, 0);
        }

        int n = definition.NeedsPopulation ? sample.Population!.Count : sample.Count;
        return definition.Index == IndexKind.M ? (definition.MinBlockSize, n) : (1, n - 1);
    }
}
