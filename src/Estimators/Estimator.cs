namespace Tailsim.Estimators;

/// <summary>Turns a ranked sample into a path of estimates. Each thread has its own instance, which may keep buffers.</summary>
public abstract class Estimator
{
    /// <summary>Gives every position of the path an estimate, or a cause for having none.</summary>
    /// <remarks>
    /// On a grid of thresholds it is called once for each. Then k is the number of values over the threshold, which may be n,
    /// and Values[k] is the threshold itself.
    /// </remarks>
    /// <param name="sample">The data, largest first.</param>
    /// <param name="grid">The values of k (from 1 to n − 1) or of m (from 3 to n), in ascending order.</param>
    /// <param name="path">Where the estimates go. Position i belongs to grid[i].</param>
    public abstract void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path);

    /// <summary>How many of n values, from the top, are read on a grid from min to max. A simulation draws no more.</summary>
    internal virtual int Depth(int n, int min, int max) => n;

    /// <summary>Estimates at all the descending thresholds in one call, on the original sample. False if not supported.</summary>
    internal virtual bool TryEstimateAt(RankedSample sample, ReadOnlySpan<double> thresholds, EstimatePath path) => false;
}

/// <summary>An estimator that reads no value below the threshold z_(k+1).</summary>
internal abstract class ThresholdEstimator : Estimator
{
    internal sealed override int Depth(int n, int min, int max) => max + 1;
}
