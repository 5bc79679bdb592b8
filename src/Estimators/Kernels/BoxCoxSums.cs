using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>Sums of powers of z_i/z_(k+1) over i ≤ k, carried from one k to the next. No term cancels another.</summary>
internal struct BoxCoxSums(double order)
{
    private int known;

    /// <summary>Σ (z_i/z_(k+1))^order.</summary>
    public double Powers { get; private set; }

    /// <summary>Σ ((z_i/z_(k+1))^order − 1)/order, which at order 0 is the sum of the log-excesses.</summary>
    public double Transforms { get; private set; }

    /// <summary>Lowers the threshold to z_(k+1). Element j − 1 of the spacings is log(z_j/z_(j+1)).</summary>
    public void AdvanceTo(int k, ReadOnlySpan<double> spacings)
    {
        for (; known < k; known++)
        {
            double factor = Math.Exp(order * spacings[known]);
            Powers = factor * (Powers + 1);
            Transforms = factor * Transforms + (known + 1) * Elementary.BoxCox(spacings[known], order);
        }
    }
}
