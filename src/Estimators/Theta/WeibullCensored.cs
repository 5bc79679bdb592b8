using System.Runtime.CompilerServices;
using Tailsim.Estimators.Kernels;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Theta;

/// <summary>Σ log(z_i/z_(k+1)) over Σ log(Λ_i/Λ_(k+1)), with Λ the Nelson–Aalen hazard: Worms and Worms (2019), equation (7).</summary>
internal sealed class WeibullCensored : ThresholdEstimator
{
    private readonly PlottingPositions positions = new();
    private double[] denominators = [];
    private double[] relativeErrors = [];

    public static EstimatorDefinition Definition { get; } =
        new("weibull-censored", Target.WeibullTailCoefficient, _ => new WeibullCensored())
        {
            Summary = "Log-excesses over those of the Nelson–Aalen hazard",
            Source = "Worms and Worms (2019)",
            PaperName = "Worms–Worms",
            Group = EstimatorGroups.WeibullTails,
            IsFor = GammaRange.WeibullTail,
            NeedsValuesBelow = true,
            Interval = IntervalKind.Formula,
            UsesStatus = true,
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        positions.Cover(sample.Count, grid);
        ReadOnlySpan<double> excess = sample.LogExcessSums(grid);
        ReadOnlySpan<double> hazard = sample.Hazards();
        ReadOnlySpan<double> inverseRoot = positions.InverseRoots;
        ReadOnlySpan<int> observed = sample.ObservedCounts(grid);
        Span<double> denominator = Buffers.Take(ref denominators, excess.Length);
        Span<double> relativeError = Buffers.Take(ref relativeErrors, excess.Length);

        // Σ_(i≤k) log(Λ_i/Λ_(k+1)) = Σ_(j≤k) j·log(Λ_j/Λ_(j+1)).
        LogRatios.OfNeighbours(hazard, denominator[1..]);
        double sum = 0;
        double j = 1;
        for (int k = 1; k < denominator.Length; k++, j++)
        {
            denominator[k] = sum += j * denominator[k];
            relativeError[k] = inverseRoot[observed[k]];
        }

        path.SetRatios(grid, excess, denominator, relativeError);
        for (int i = grid.Length - 1; i >= 0 && hazard[grid[i]] == 0; i--)
        {
            path.SetUndefined(i, Cause.ZeroDenominator);
        }

        for (int i = 0; i < grid.Length && observed[grid[i]] == 0; i++)
        {
            path.SetUndefined(i, Cause.AllCensored);
        }
    }
}
