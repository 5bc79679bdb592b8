namespace Tailsim.Estimators;

/// <summary>Applies an estimator over an ascending grid, parts of which the sample may be too small for. One per thread.</summary>
internal sealed class PathEvaluator(EstimatorDefinition definition, Arguments arguments)
{
    private readonly Estimator estimator = definition.Create(arguments);
    private readonly EstimatePath path = new();

    public int Depth(int n, int least, int most) => Math.Min(n, estimator.Depth(n, least, most));

    /// <summary>The result is overwritten by the next call.</summary>
    public EstimatePath Evaluate(RankedSample sample, ReadOnlySpan<int> grid)
    {
        int n = definition.NeedsPopulation ? sample.Population!.Count : sample.Count;
        (int least, int most) = definition.Index == IndexKind.M ? (3, n) : (1, n - 1);
        int from = 0;
        int to = grid.Length;
        while (from < to && grid[from] < least)
        {
            from++;
        }

        while (to > from && grid[to - 1] > most)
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
            path.Estimates[..(to - from)].CopyTo(path.Estimates[from..]);
            path.StandardErrors[..(to - from)].CopyTo(path.StandardErrors[from..]);
            for (int i = 0; i < from; i++)
            {
                path.SetUndefined(i, Cause.TooFewValues);
            }
        }

        path.SetUndefinedFrom(to, Cause.TooFewValues);
        return path;
    }
}
