namespace Tailsim.Estimators.Kernels;

/// <summary>
/// Sums of the excesses y_i = z_i − z_(k+1) as k grows. Lowering the threshold adds the same amount to every excess,
/// so each step costs O(1) and nothing cancels.
/// </summary>
internal struct ExcessSums
{
    private int reached;

    /// <summary>How many excesses are positive.</summary>
    public int Count { get; private set; }

    /// <summary>Σ y_i.</summary>
    public double Plain { get; private set; }

    /// <summary>Σ (i − 1)·y_i.</summary>
    public double Ranked { get; private set; }

    public void LowerTo(ReadOnlySpan<double> z, int k)
    {
        while (reached < k)
        {
            reached++;
            double drop = z[reached - 1] - z[reached];
            if (drop > 0)
            {
                Count = reached;
                Plain += reached * drop;
                Ranked += reached * (reached - 1.0) / 2 * drop;
            }
        }
    }
}
