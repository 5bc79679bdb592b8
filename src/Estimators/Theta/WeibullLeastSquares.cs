using Tailsim.Estimators.Kernels;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Theta;

/// <summary>
/// The intercept of the least-squares line of y_j = j·log(n/j)·log(z_j/z_(j+1)) on (log(n/j)/log(n/k))^ρ: at ρ = −1, θ with a hat
/// in Diebolt et al. (2008). Regressing on log(n/j)^ρ gives the same intercept, and sums that carry over from k to k + 1.
/// </summary>
internal sealed class WeibullLeastSquares(double rho) : ThresholdEstimator
{
    private double[] slopes = [];
    private double[] powers = [];

    public static Parameter Rho { get; } = RhoKey("rho", "The index ρ that is assumed for the bias function", byDefault: -1);

    public static EstimatorDefinition Definition { get; } =
        new("weibull-ls", Target.WeibullTailCoefficient, EstimatorGroups.WeibullTails, keys => new WeibullLeastSquares(keys["rho"]))
        {
            Summary = "Bias-reduced, by least squares on the log-spacings",
            Sources = ["Diebolt, Gardes, Girard and Guillou (2008)"],
            PaperName = "Weibull LS",
            IsFor = GammaRange.WeibullTail,
            Parameters = [Rho],
            Interval = IntervalKind.Formula,
        };

    public PlottingPositions Positions { get; } = new();

    /// <summary>The slope b̂ at each position of the last path.</summary>
    public ReadOnlySpan<double> Slopes => slopes;

    public static Parameter RhoKey(string name, string description, double byDefault) =>
        new(name, description)
        {
            Default = byDefault,
            AtLeast = -20,
            AtMost = -0.01,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        Positions.Cover(sample.Count, grid);
        Buffers.Take(ref slopes, grid.Length);
        ReadOnlySpan<double> spacings = sample.LogSpacings(grid);
        ReadOnlySpan<double> logRatio = Positions.LogRatios;
        ReadOnlySpan<double> power = rho == -1 ? logRatio : Powers(grid);
        RunningLine line = default;
        int j = 1;
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            for (; j <= k; j++)
            {
                line.Add(x: 1 / power[j], y: j * logRatio[j] * spacings[j - 1]);
            }

            if (k == 1)
            {
                path.SetUndefined(i, Cause.ZeroDenominator);
                continue;
            }

            slopes[i] = line.Slope / power[k];
            path.Set(i, line.Intercept, line.MeanY * Math.Sqrt(line.InterceptVariance));
        }
    }

    /// <summary>Element j is log(n/j)^−ρ.</summary>
    private ReadOnlySpan<double> Powers(ReadOnlySpan<int> grid)
    {
        Span<double> power = Buffers.Take(ref powers, grid.IsEmpty ? 0 : grid[^1] + 1);
        for (int j = 1; j < power.Length; j++)
        {
            power[j] = Math.Pow(Positions.LogRatios[j], -rho);
        }

        return power;
    }
}
