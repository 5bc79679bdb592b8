namespace Tailsim.Estimators.Gamma;

internal enum MomentCombination
{
    Hill,
    Moment,
    Type1,
    Type2,
}

internal enum CensoringTreatment
{
    None,
    Efg,
    KaplanMeier,
    Leurgans,
}

/// <summary>
/// The sixteen estimators of γ from the moments M_a of the log-excesses: four ways to combine the moments by four
/// treatments of censoring (Worms and Worms 2015).
/// </summary>
internal sealed class MomentEstimator(MomentCombination combination, CensoringTreatment treatment, double alpha) : ThresholdEstimator
{
    // A denominator of order 1 that comes out smaller than this is rounding noise, as when one value has all the weight.
    private const double Noise = 1e-12;

    private readonly LogExcessMoments moments = new(
        treatment,
        combination switch
        {
            MomentCombination.Hill => [1],
            MomentCombination.Moment => [1, 2],
            MomentCombination.Type1 => [alpha, alpha + 1, alpha + 2],
            _ => [1, alpha, alpha + 1],
        }
    );

    /// <summary>g = 1 − ½/(1 − M₁²/M₂), the negative part of γ; NaN at a zero denominator.</summary>
    public static double NegativePart(double m1, double m2) => 1 - 0.5 / UnlessNoise(1 - m1 * m1 / m2);

    /// <summary>k times the asymptotic variance of moment at γ = g.</summary>
    public static double Variance(double g) =>
        g >= 0 ? 1 + g * g : (1 - g) * (1 - g) * (1 - 2 * g) * (1 - g + 6 * g * g) / ((1 - 3 * g) * (1 - 4 * g));

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        ReadOnlySpan<int> observed = sample.ObservedCounts(grid);
        moments.Compute(sample, grid);
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            double share = treatment == CensoringTreatment.Efg ? (double)observed[k] / k : 1;
            double gamma = Combine(moments.At(i)) / share;
            if (share == 0 || double.IsNaN(gamma))
            {
                bool noWeight = observed[k] == 0 && treatment is CensoringTreatment.Efg or CensoringTreatment.KaplanMeier;
                path.SetUndefined(i, noWeight ? Cause.AllCensored : Cause.ZeroDenominator);
            }
            else
            {
                path.Set(i, gamma, HasFormula(combination, treatment) ? StandardError(gamma, k, share) : double.NaN);
            }
        }
    }

    private static double UnlessNoise(double denominator) => Math.Abs(denominator) > Noise ? denominator : double.NaN;

    public static bool HasFormula(MomentCombination combination, CensoringTreatment treatment) =>
        combination is MomentCombination.Hill or MomentCombination.Moment && treatment is CensoringTreatment.None or CensoringTreatment.Efg;

    private double Combine(ReadOnlySpan<double> m) =>
        combination switch
        {
            MomentCombination.Hill => m[0],
            MomentCombination.Moment => m[0] + NegativePart(m[0], m[1]),
            MomentCombination.Type1 => Type1(m[0], m[1], m[2]),
            _ => Type2(m[0], m[1], m[2]),
        };

    /// <summary>1/(1/V + α + 1), with V = 1 − (α + 2)/(α + 1)·M_(α+1)²/(M_α·M_(α+2)).</summary>
    private double Type1(double mAlpha, double mAlphaPlus1, double mAlphaPlus2)
    {
        double v = 1 - (alpha + 2) / (alpha + 1) * (mAlphaPlus1 / mAlpha) * (mAlphaPlus1 / mAlphaPlus2);
        return 1 / UnlessNoise(1 / UnlessNoise(v) + alpha + 1);
    }

    /// <summary>(1 − (α + 1)R)/((α + 1)(1 − R)), with R = M₁·M_α/M_(α+1).</summary>
    private double Type2(double m1, double mAlpha, double mAlphaPlus1)
    {
        double r = m1 * mAlpha / mAlphaPlus1;
        return (1 - (alpha + 1) * r) / ((alpha + 1) * UnlessNoise(1 - r));
    }

    /// <summary>Einmahl, Fils-Villetard and Guillou (2008); a share of 1 gives the errors without censoring.</summary>
    private double StandardError(double gamma, int k, double share)
    {
        if (combination == MomentCombination.Hill)
        {
            return gamma / Math.Sqrt(k * share);
        }

        return Math.Sqrt((Variance(gamma * share) + gamma * gamma * share * (1 - share)) / k) / share;
    }
}
