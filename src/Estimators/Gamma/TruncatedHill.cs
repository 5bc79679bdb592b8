using Tailsim.Estimators.Kernels;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Gamma;

/// <summary>e₁/t, where t > 0 solves 1/t − 1/(exp(t) − 1) = H/e₁. The left side falls from ½ to 0, so there is one root or none.</summary>
internal sealed class TruncatedHill : ThresholdEstimator
{
    // H/e₁ is exactly ½ on some tied samples, and rounding must not turn that into a root.
    private const double Noise = 1e-12;

    private readonly LogDrops logDrops = new();
    private readonly Func<double, double> equation;
    private double ratio;

    private TruncatedHill() => equation = t => LeftSide(t) - ratio;

    public static EstimatorDefinition Definition { get; } =
        new("hill-truncated", Target.ExtremeValueIndex, EstimatorGroups.HeavyTails, _ => new TruncatedHill())
        {
            Summary = "The index of a Pareto tail that is cut off above",
            Sources = ["Aban, Meerschaert and Panorska (2006)"],
            PaperName = "Truncated Hill",

            // This estimator is for γ > 0, but a truncated sample looks bounded to every other estimator.
            IsFor = GammaRange.Any,
            ReadsOnlyTop = true,
            Cost = 100,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        ReadOnlySpan<double> excessSums = sample.LogExcessSums(grid);
        ReadOnlySpan<double> drops = logDrops.From(sample.LogSpacings(grid));
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            double e1 = drops[k];
            ratio = excessSums[k] / k / e1;
            if (e1 == 0 || ratio > 0.5 - Noise)
            {
                path.SetUndefined(i, e1 == 0 ? Cause.ZeroDenominator : Cause.NoSolution);
                continue;
            }

            // The left side lies between ½ − t/12 and 1/t. The margins keep the signs safe from rounding.
            double low = 11 * (0.5 - ratio);
            double high = 1.01 / ratio;
            path.Set(i, e1 / Root.Between(equation, low, equation(low), high, equation(high), tolerance: 1e-14 * low));
        }
    }

    /// <summary>Near 0 the two terms cancel, and the series takes over.</summary>
    private static double LeftSide(double t) =>
        t < 0.05 ? 0.5 - t / 12 + Math.Pow(t, 3) / 720 - Math.Pow(t, 5) / 30240 : 1 / t - 1 / Elementary.Expm1(t);
}
