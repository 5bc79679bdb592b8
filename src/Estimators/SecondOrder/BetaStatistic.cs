namespace Tailsim.Estimators.SecondOrder;

/// <summary>
/// β̂ = (k/n)^ρ·(d·D₀ − D₁)/(d·D₁ − D₂) (Gomes and Martins 2002), where d, D₀, D₁ and D₂ are the means of w_i, U_i, w_i·U_i and
/// w_i²·U_i, with w_i = (i/k)^(−ρ) and U_i = i·log(z_i/z_(i+1)). Its sums are carried from one k to the next.
/// </summary>
internal struct BetaStatistic(double rho)
{
    private const double Noise = 1e-13;

    private int known;
    private double sumW;
    private double sumU;
    private double sumWU;
    private double sumWWU;

    /// <summary>At a k of 2 or more, and no less than that of the last call.</summary>
    public double At(int k, int n, ReadOnlySpan<double> spacings)
    {
        AdvanceTo(k, spacings);
        double d = sumW / k;
        double denominator = d * sumWU - sumWWU;
        if (Math.Abs(denominator) <= Noise * sumWWU)
        {
            return Causes.Encode(Cause.ZeroDenominator);
        }

        return Math.Pow((double)k / n, rho) * (d * sumU - sumWU) / denominator;
    }

    // From k − 1 to k every weight shrinks by one factor. Sums of i^(−ρ) would overflow at the very low ρ̂ that some samples give.
    private void AdvanceTo(int k, ReadOnlySpan<double> spacings)
    {
        for (; known < k; known++)
        {
            double shrink = Math.Pow(known / (known + 1.0), -rho);
            double u = (known + 1) * spacings[known];
            sumW = shrink * sumW + 1;
            sumU += u;
            sumWU = shrink * sumWU + u;
            sumWWU = shrink * shrink * sumWWU + u;
        }
    }
}
