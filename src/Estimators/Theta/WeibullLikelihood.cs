using Tailsim.Estimators.Kernels;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Theta;

/// <summary>
/// θ from the joint maximum likelihood of θ, b and ρ in model (5) of Diebolt et al. (2008). As ρ tends to 0, θ and b cannot be
/// told apart, so ρ is kept to a range.
/// </summary>
internal sealed class WeibullLikelihood(double minRho, double maxRho) : ThresholdEstimator
{
    // The fit needs one more value than it has parameters.
    private const int LeastK = 4;

    private readonly PlottingPositions positions = new();
    private readonly SpacingLikelihood likelihood = new();
    private double[] ys = [];
    private double[] logXs = [];

    public static EstimatorDefinition Definition { get; } =
        new("weibull-ml", Target.WeibullTailCoefficient, EstimatorGroups.WeibullTails, Create)
        {
            Summary = "Bias-reduced, by the likelihood of θ, b and ρ on the log-spacings",
            Sources = ["Diebolt, Gardes, Girard and Guillou (2008)"],
            PaperName = "Weibull ML",
            IsFor = GammaRange.WeibullTail,
            Parameters =
            [
                WeibullLeastSquares.RhoKey("rho-from", "One end of the range in which ρ is sought", byDefault: -5),
                WeibullLeastSquares.RhoKey("rho-to", "Its other end", byDefault: -0.5),
            ],
            FitCost = new("weibull-ml", (_, k) => 2000.0 * k),
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        positions.Cover(sample.Count, grid);
        ReadOnlySpan<double> spacings = sample.LogSpacings(grid);
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            if (k < LeastK)
            {
                path.SetUndefined(i, Cause.TooFewValues);
            }
            else if (spacings[0] == 0 || spacings[k - 1] == 0)
            {
                // The mean at that end could go to 0, and the likelihood to infinity.
                path.SetUndefined(i, Cause.TiedValues);
            }
            else
            {
                path.Set(i, Theta(spacings[..k]));
            }
        }
    }

    private static WeibullLikelihood Create(Arguments keys) =>
        new(Math.Min(keys["rho-from"], keys["rho-to"]), Math.Max(keys["rho-from"], keys["rho-to"]));

    private double Theta(ReadOnlySpan<double> spacings)
    {
        int k = spacings.Length;
        ReadOnlySpan<double> logRatio = positions.LogRatios;
        Span<double> y = Buffers.Take(ref ys, k);
        Span<double> logX = Buffers.Take(ref logXs, k);
        for (int j = 1; j <= k; j++)
        {
            y[j - 1] = j * logRatio[j] * spacings[j - 1];
            logX[j - 1] = Math.Log(logRatio[k] / logRatio[j]);
        }

        return likelihood.Maximise(y, logX, minRho, maxRho).Theta;
    }
}
