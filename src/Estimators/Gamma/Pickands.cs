namespace Tailsim.Estimators.Gamma;

/// <summary>log₂((z_q − z_2q)/(z_2q − z_4q)) with q = ⌊k/4⌋.</summary>
internal sealed class Pickands : ThresholdEstimator
{
    public static EstimatorDefinition Definition { get; } =
        new("pickands", Target.ExtremeValueIndex, EstimatorGroups.AnyTail, _ => new Pickands())
        {
            Summary = "From the gaps between three order statistics",
            Sources = ["Pickands (1975)"],
            PaperName = "Pickands",
            ReadsOnlyTop = true,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        ReadOnlySpan<double> z = sample.Values;
        for (int i = 0; i < grid.Length; i++)
        {
            int q = grid[i] / 4;
            if (q == 0)
            {
                path.SetUndefined(i, Cause.TooFewValues);
                continue;
            }

            double upper = z[q - 1] - z[2 * q - 1];
            double lower = z[2 * q - 1] - z[4 * q - 1];
            if (upper == 0 || lower == 0)
            {
                path.SetUndefined(i, Cause.TiedValues);
            }
            else
            {
                path.Set(i, Math.Log2(upper / lower));
            }
        }
    }
}
