using System.Runtime.CompilerServices;

namespace Tailsim.Estimators.Kernels;

/// <summary>The least-squares line through the points added so far, by Welford's (1962) updates.</summary>
internal struct RunningLine
{
    private int count;
    private double meanX;
    private double sxx;
    private double sxy;

    public double MeanY { get; private set; }

    public readonly double Slope => sxy / sxx;

    public readonly double Intercept => MeanY - Slope * meanX;

    /// <summary>In units of the variance of one y.</summary>
    public readonly double InterceptVariance => 1.0 / count + meanX * meanX / sxx;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double x, double y)
    {
        count++;
        double dx = x - meanX;
        meanX += dx / count;
        MeanY += (y - MeanY) / count;
        sxx += dx * (x - meanX);
        sxy += dx * (y - MeanY);
    }
}
