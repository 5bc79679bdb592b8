namespace Tailsim.Estimators.Gamma;

/// <summary>(1/k)·Σ_(i≤k) V_i − V_(k+1), with V_j = log(z_(j+1)·H_j); under censoring, that divided by the uncensored share p̂.</summary>
internal sealed class GeneralisedHill(bool dividesByShare) : Estimator
{
    public static EstimatorDefinition Definition { get; } =
        new("hill-generalised", Target.ExtremeValueIndex, EstimatorGroups.AnyTail, _ => new GeneralisedHill(dividesByShare: false))
        {
            Summary = "The slope of the generalised quantile plot",
            Sources = ["Beirlant, Vynckier and Teugels (1996)"],
            PaperName = "Generalised Hill",
            Interval = IntervalKind.Formula,
            Cost = 20,
        };

    public static EstimatorDefinition EfgDefinition { get; } =
        new("hill-generalised-efg", Target.ExtremeValueIndex, EstimatorGroups.Censored, _ => new GeneralisedHill(dividesByShare: true))
        {
            Summary = "hill-generalised, divided by the uncensored share",
            Sources = ["Einmahl, Fils-Villetard and Guillou (2008)"],
            PaperName = "Generalised Hill (EFG)",
            Interval = IntervalKind.Formula,
            UsesStatus = true,
            FailsUnderFixedLimit = true,
            Cost = 20,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        ReadOnlySpan<int> usable = WhereDefined(sample, grid, path);
        if (usable.IsEmpty)
        {
            return;
        }

        ReadOnlySpan<double> spacings = sample.LogSpacings([usable[^1] + 1]);
        ReadOnlySpan<double> excessSums = sample.LogExcessSums([usable[^1] + 1]);
        ReadOnlySpan<int> observed = sample.ObservedCounts(usable);

        // Σ_(i≤k) (V_i − V_(k+1)) = Σ_(j≤k) j·(V_j − V_(j+1)), in which the scale of the data does not appear.
        double sum = 0;
        int j = 1;
        for (int i = 0; i < usable.Length; i++)
        {
            int k = usable[i];
            for (; j <= k; j++)
            {
                double hillRatio = excessSums[j] / j / (excessSums[j + 1] / (j + 1));
                sum += j * (spacings[j] + Math.Log(hillRatio));
            }

            double share = dividesByShare ? (double)observed[k] / k : 1;
            if (share == 0)
            {
                path.SetUndefined(i, Cause.AllCensored);
                continue;
            }

            double gamma = sum / k / share;
            path.Set(i, gamma, Math.Sqrt((Variance(gamma * share) + gamma * gamma * share * (1 - share)) / k) / share);
        }
    }

    internal override int Depth(int n, int least, int most) => most + 2;

    private static double Variance(double g) => g >= 0 ? 1 + g * g : (1 - g) * (1 + g + 2 * g * g) / (1 - 2 * g);

    /// <summary>V_(k+1) needs a positive z_(k+2), and V₁ needs z₁ > z₂.</summary>
    private static ReadOnlySpan<int> WhereDefined(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        ReadOnlySpan<int> usable = sample.WherePositive(grid, path, thresholdRaisedBy: -1);
        while (!usable.IsEmpty && usable[^1] > sample.Count - 2)
        {
            usable = usable[..^1];
        }

        for (int i = usable.Length; i < grid.Length; i++)
        {
            path.SetUndefined(i, grid[i] > sample.Count - 2 ? Cause.TooFewValues : Cause.ThresholdNotPositive);
        }

        if (!usable.IsEmpty && sample.Values[0] == sample.Values[1])
        {
            path.SetUndefined(..usable.Length, Cause.TiedValues);
            return [];
        }

        return usable;
    }
}
