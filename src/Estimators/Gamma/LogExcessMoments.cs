using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Gamma;

/// <summary>
/// The moments M_a = Σ w_i·e_i^a of the log-excesses e_i = log(z_i/z_(k+1)), along a grid. The weights are 1/k, or those of
/// <see cref="CensoringWeights"/>. Leurgans's are Kaplan and Meier's with δ₁ set to 1.
/// </summary>
internal sealed class LogExcessMoments(CensoringTreatment treatment, double[] orders)
{
    private readonly CensoringWeights weights = new();
    private readonly ExcessPowerMeans means = new(orders);

    /// <summary>The moments of the given orders at one position of the grid.</summary>
    public ReadOnlySpan<double> At(int position) => means.At(position);

    public void Compute(RankedSample sample, ReadOnlySpan<int> grid)
    {
        ReadOnlySpan<double> spacings = sample.LogSpacings(grid);
        bool reweighs = treatment is CensoringTreatment.KaplanMeier or CensoringTreatment.Leurgans;
        weights.Compute(reweighs ? sample.Observed : [], spacings.Length, largestCounts: treatment == CensoringTreatment.Leurgans);
        means.Compute(spacings, weights.Weights, weights.Totals, grid);
    }
}
