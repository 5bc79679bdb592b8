using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Gamma;

/// <summary>(φ − 1)/(1 + 2·min(φ − 1, 0)), with φ = (M₁ − L)/L² and L the mean of 1 − z_(k+1)/z_i.</summary>
internal sealed class MixedMoment : ThresholdEstimator
{
    private const double Noise = 1e-12;

    public static EstimatorDefinition Definition { get; } =
        new("mixed-moment", Target.ExtremeValueIndex, EstimatorGroups.AnyTail, _ => new MixedMoment())
        {
            Summary = "From the means of the log-excesses and of the threshold's ratios to the values",
            Sources = ["Fraga Alves, Gomes, de Haan and Neves (2009)"],
            PaperName = "Mixed moment",
            Interval = IntervalKind.Formula,
            ReadsOnlyTop = true,
            Cost = 30,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        ReadOnlySpan<double> spacings = sample.LogSpacings(grid);
        ReadOnlySpan<double> excessSums = sample.LogExcessSums(grid);
        var sums = new BoxCoxSums(order: -1);
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            sums.AdvanceTo(k, spacings);
            double l = sums.Transforms / k;
            double phi = (excessSums[k] / k - l) / (l * l);
            double denominator = 1 + 2 * Math.Min(phi - 1, 0);
            if (l == 0 || denominator < Noise)
            {
                path.SetUndefined(i, Cause.ZeroDenominator);
                continue;
            }

            double gamma = (phi - 1) / denominator;
            path.Set(i, gamma, Math.Sqrt(Variance(gamma) / k));
        }
    }

    private static double Variance(double g) => g >= 0 ? (1 + g) * (1 + g) : MomentEstimator.Variance(g);
}
