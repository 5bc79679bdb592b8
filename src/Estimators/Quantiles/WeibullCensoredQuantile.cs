using Tailsim.Estimators.Theta;

namespace Tailsim.Estimators.Quantiles;

/// <summary>
/// z_(k+1)·(L/Λ_(k+1))^θ̂ with L = log(1/p): Worms and Worms (2019), equation (9). Its interval is Gaussian on the log scale, with
/// the variance of θ̂ and that of Λ_(k+1), which is Σ_(j&gt;k) δ_j/j². Their Theorem 2 has only that of θ̂, times log² L.
/// </summary>
internal sealed class WeibullCensoredQuantile(double p) : ThresholdEstimator
{
    private readonly WeibullCensored tail = new();

    public static EstimatorDefinition Definition { get; } =
        new("quantile-weibull-censored", Target.Quantile, EstimatorGroups.Quantiles, keys => new WeibullCensoredQuantile(keys["p"]))
        {
            Summary = "Extrapolates with weibull-censored",
            Sources = ["Worms and Worms (2019)"],
            PaperName = "Worms–Worms quantile",
            IsFor = GammaRange.WeibullTail,
            Interval = IntervalKind.Formula,
            HasAsymptotic = true,
            UsesStatus = true,
            CostPerIndex = 30,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        tail.Estimate(sample, grid, path);
        path.ErrorsAreOnLogScale = true;
        ReadOnlySpan<double> hazard = sample.Hazards();
        ReadOnlySpan<bool> delta = sample.Observed;
        ReadOnlySpan<int> observed = sample.ObservedCounts(grid);
        double hazardVariance = 0;
        double l = -Math.Log(p);
        double logL = l > 1 ? Math.Log(l) : double.NaN;
        int j = sample.Count;
        for (int i = grid.Length - 1; i >= 0; i--)
        {
            int k = grid[i];
            for (; j > k; j--)
            {
                int events = delta[j - 1] ? 1 : 0;
                hazardVariance += events / ((double)j * j);
            }

            if (path.IsDefined(i))
            {
                double theta = path.Estimates[i];
                double reach = Math.Log(l / hazard[k]);
                double error = path.WantsAsymptotic
                    ? logL * path.StandardErrors[i]
                    : theta * Math.Sqrt(reach * reach / observed[k] + hazardVariance / (hazard[k] * hazard[k]));
                path.Set(i, sample.Values[k] * Math.Exp(theta * reach), error);
            }
        }
    }
}
