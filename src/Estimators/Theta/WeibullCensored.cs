using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.Theta;

/// <summary>
/// Σ log(z_i/z_(k+1)) over Σ log(Λ_i/Λ_(k+1)), with Λ the Nelson–Aalen hazard: Worms and Worms (2019), equation (7).
/// Its standard error is the estimate over the root of the number of events in the top k.
/// </summary>
internal sealed class WeibullCensored : ThresholdEstimator
{
    private readonly HazardSums hazardSums = new();
    private readonly PlottingPositions positions = new();

    public static EstimatorDefinition Definition { get; } =
        new("weibull-censored", Target.WeibullTailCoefficient, EstimatorGroups.WeibullTails, _ => new WeibullCensored())
        {
            Summary = "Log-excesses over those of the Nelson–Aalen hazard",
            Sources = ["Worms and Worms (2019)"],
            PaperName = "Worms–Worms",
            IsFor = GammaRange.WeibullTail,
            Interval = IntervalKind.Formula,
            HasAsymptotic = true,
            UsesStatus = true,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        ReadOnlySpan<int> events = sample.ObservedCounts(grid);
        ReadOnlySpan<double> hazard = sample.Hazards();
        hazardSums.Compute(hazard, events);
        path.SetRatios(
            grid,
            numerators: sample.LogExcessSums(grid),
            denominators: hazardSums.LogExcessSums,
            relativeErrors: hazardSums.InverseRootEvents
        );

        // With no event from the threshold down, Λ_(k+1) is 0; with none above it, every Λ_i equals Λ_(k+1).
        path.SetUndefined(GridEnds.LastWhereZero(grid, hazard), Cause.ZeroDenominator);
        path.SetUndefined(GridEnds.FirstWhereZero(grid, events), Cause.AllCensored);
        if (path.WantsAsymptotic)
        {
            UseTheorem1(sample, grid, path);
        }
    }

    /// <summary>
    /// The theorem's variance is θ²·L^(1−a)/(k·a·c̃), with L = log(n/k). The paper estimates neither constant. Its ratio RL
    /// tends to a, which is at most 1, and Λ_(k+1) is about c̃·L^a.
    /// </summary>
    private void UseTheorem1(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        positions.Cover(sample.Count, grid);
        ReadOnlySpan<double> hazard = sample.Hazards();
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            if (path.IsDefined(i))
            {
                double a = Math.Min(1, hazardSums.LogExcessSums[k] / positions.Denominators[k]);
                path.StandardErrors[i] = path.Estimates[i] * Math.Sqrt(positions.LogRatios[k] / (k * a * hazard[k]));
            }
        }
    }
}
