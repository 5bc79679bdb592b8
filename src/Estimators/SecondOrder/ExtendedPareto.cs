using Tailsim.Estimators.Kernels;

namespace Tailsim.Estimators.SecondOrder;

/// <summary>
/// H − δρ/(1 − ρ), with δ = H(1 − 2ρ)(1 − ρ)³(E − 1/(1 − ρ))/ρ⁴ and E the mean of exp(ρ·e_i/H). The variance is γ²(1 − ρ)²/(ρ²k).
/// H changes with k, so E has no recurrence, and costs O(k) per k.
/// </summary>
internal sealed class ExtendedPareto(SecondOrderKeys keys) : Estimator
{
    private readonly SecondOrderFitter fitter = new(keys);
    private readonly LogDrops logDrops = new();

    public static EstimatorDefinition Definition { get; } =
        new("epd", Target.ExtremeValueIndex, EstimatorGroups.HeavyTails, keys => new ExtendedPareto(SecondOrderKeys.From(keys)))
        {
            Summary = "Fits the extended Pareto distribution, in closed form",
            Sources = ["Beirlant, Joossens and Segers (2009)"],
            PaperName = "EPD",
            IsFor = GammaRange.Positive,
            Parameters = SecondOrderKeys.With(SecondOrderKeys.RhoKey(byDefault: -1)),
            Interval = IntervalKind.Formula,
            Cost = 30,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        double rho = keys.Rho ?? fitter.Fit(sample).Rho;
        ReadOnlySpan<double> excessSums = sample.LogExcessSums(grid);
        ReadOnlySpan<double> drops = logDrops.From(sample.LogSpacings(grid));
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            double hill = excessSums[k] / k;
            if (double.IsNaN(rho) || hill == 0)
            {
                path.SetUndefined(i, hill == 0 ? Cause.ZeroDenominator : Causes.Of(rho));
                continue;
            }

            double e = ExponentialSums.Of(drops[..k], origin: drops[k], rate: rho / hill) / k;
            double delta = hill * (1 - 2 * rho) * Math.Pow(1 - rho, 3) * (e - 1 / (1 - rho)) / Math.Pow(rho, 4);
            double gamma = hill - delta * rho / (1 - rho);
            path.Set(i, gamma, gamma > 0 ? gamma * (1 - rho) / (-rho * Math.Sqrt(k)) : double.NaN);
        }
    }

    internal override int Depth(int n, int least, int most) => keys.Rho is null ? n : most + 1;
}
