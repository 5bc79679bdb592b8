namespace Tailsim.Estimators.Gamma;

/// <summary>1 − a₁/(a₀ − a₁), where a₀ and a₁ are the means of z_i and of z_i·(i − 1)/k over the top k + 1 values.</summary>
internal sealed class ParetoPwm : ThresholdEstimator
{
    public static EstimatorDefinition Definition { get; } =
        new("pareto-pwm", Target.ExtremeValueIndex, EstimatorGroups.HeavyTails, _ => new ParetoPwm())
        {
            Summary = "Probability-weighted moments of a Pareto tail, for 0 < γ < 1",
            Sources = ["Caeiro and Gomes (2011)"],
            PaperName = "Pareto PWM",
            IsFor = new GammaRange(0, 1, "0 < γ < 1"),
            Interval = IntervalKind.Formula,
            ReadsOnlyTop = true,
            Cost = 8,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        ReadOnlySpan<double> z = sample.Values;
        double sum = 0;
        double weightedSum = 0;
        int added = 0;
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            for (; added <= k; added++)
            {
                // In units of z₁, so that no sum overflows.
                double value = z[added] / z[0];
                sum += value;
                weightedSum += added * value;
            }

            double a0 = sum / (k + 1);
            double a1 = weightedSum / k / (k + 1);
            double gamma = 1 - a1 / (a0 - a1);
            path.Set(i, gamma, gamma is > 0 and < 0.5 ? Math.Sqrt(Variance(gamma) / k) : double.NaN);
        }
    }

    private static double Variance(double g) => g * g * (1 - g) * (2 - g) * (2 - g) / ((1 - 2 * g) * (3 - 2 * g));
}
