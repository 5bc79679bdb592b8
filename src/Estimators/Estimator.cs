namespace Tailsim.Estimators;

/// <summary>Turns a ranked sample into a path of estimates. Each thread has its own instance, which may keep buffers.</summary>
public abstract class Estimator
{
    /// <summary>Gives every position of the path an estimate, or a cause for having none.</summary>
    /// <param name="sample">The data, largest first.</param>
    /// <param name="grid">The values of k (from 1 to n − 1) or of m (from 3 to n), never falling. Position i of the path belongs to grid[i].</param>
    /// <param name="path">Where the estimates go.</param>
    public abstract void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path);

    /// <summary>How many of n values, from the top, are read on a grid from least to most. A simulation draws no more.</summary>
    internal virtual int Depth(int n, int least, int most) => n;
}

/// <summary>An estimator that reads no value below the threshold z_(k+1).</summary>
internal abstract class ThresholdEstimator : Estimator
{
    internal sealed override int Depth(int n, int least, int most) => most + 1;
}
