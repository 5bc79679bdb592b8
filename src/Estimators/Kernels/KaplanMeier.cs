namespace Tailsim.Estimators.Kernels;

/// <summary>The Kaplan–Meier estimate of the probability over a threshold, updated as the threshold rises from below n values.</summary>
internal struct KaplanMeier(int n)
{
    private int over = n;

    /// <summary>Π (1 − δ_j/j) over the ranks j at or below the threshold.</summary>
    public double Survival { get; private set; } = 1;

    /// <summary>Greenwood's variance of its logarithm, Σ δ_j/(j(j − 1)).</summary>
    public double LogVariance { get; private set; }

    /// <summary>Raises the threshold until this many ranked values, at least 1, are over it.</summary>
    public void RaiseTo(int count, ReadOnlySpan<bool> observed)
    {
        for (; over > count; over--)
        {
            double hazard = (observed[over - 1] ? 1.0 : 0.0) / over;
            Survival *= 1 - hazard;
            LogVariance += hazard / (over - 1);
        }
    }
}
