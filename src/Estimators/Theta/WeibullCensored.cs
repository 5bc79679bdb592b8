using System.Runtime.CompilerServices;

namespace Tailsim.Estimators;

/// <summary>Σ log(z_i/z_(k+1)) over Σ log(Λ_i/Λ_(k+1)), with Λ the Nelson–Aalen hazard: Worms and Worms (2019), equation (7).</summary>
internal sealed class WeibullCensored : ThresholdEstimator
{
    private double[] hazardSpacings = [];

    public static EstimatorDefinition Definition { get; } = new("weibull-censored", Target.WeibullTailCoefficient, _ => new WeibullCensored())
    {
        Summary = "Log-excesses over those of the Nelson–Aalen hazard",
        Source = "Worms and Worms (2019)",
        Interval = IntervalKind.Formula,
        UsesStatus = true,
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        ReadOnlySpan<double> excess = sample.LogExcessSums(grid), hazard = sample.Hazards();
        ReadOnlySpan<int> observed = sample.ObservedCounts(grid);
        Span<double> spacings = Buffers.Take(ref hazardSpacings, excess.Length - 1);
        for (int j = 1; j <= spacings.Length; j++)
        {
            spacings[j - 1] = (observed[j] - observed[j - 1]) / (j * hazard[j]);
        }

        Elementary.Log1p(spacings);
        double denominator = 0;
        for (int i = 0, j = 1; i < grid.Length; i++)
        {
            int k = grid[i];
            for (; j <= k; j++)
            {
                denominator += j * spacings[j - 1];
            }

            if (observed[k] == 0 || hazard[k] == 0)
            {
                path.SetUndefined(i, observed[k] == 0 ? Cause.AllCensored : Cause.ZeroDenominator);
                continue;
            }

            double theta = excess[k] / denominator;
            path.Set(i, theta, theta / Math.Sqrt(observed[k]));
        }
    }
}
