namespace Tailsim.Estimators.Gamma;

/// <summary>The γ of <see cref="GpFitter"/>. For γ &gt; −½ its variance is (1 + γ)²/c, with c positive excesses (Smith 1987).</summary>
internal sealed class GpMaximumLikelihood : ThresholdEstimator
{
    private readonly GpFitter fitter = new();
    private readonly GpProfileInterval profile = new();

    public static EstimatorDefinition Definition { get; } =
        new("gp-ml", Target.ExtremeValueIndex, EstimatorGroups.AnyTail, _ => new GpMaximumLikelihood())
        {
            Summary = "Generalised Pareto maximum likelihood, over γ ≥ −1",
            Sources = ["Smith (1987)"],
            PaperName = "GP ML",
            Interval = IntervalKind.Formula,
            HasProfile = true,
            ReadsOnlyTop = true,
            FitCost = FitCost.GpLikelihood,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        for (int i = 0; i < grid.Length; i++)
        {
            int k = grid[i];
            GpFit fit = fitter.Fit(sample, k);
            if (!fit.IsDefined)
            {
                path.SetUndefined(i, Causes.Of(fit.Gamma));
                continue;
            }

            path.Set(i, fit.Gamma, fit.Gamma > -0.5 ? (1 + fit.Gamma) / Math.Sqrt(fit.Count) : double.NaN);
            if (fit.IsAtBound)
            {
                path.Details(i).IsAtBound = true;
            }

            if (path.WantsProfile)
            {
                (double lower, double upper) = profile.Of(sample.Values[..fit.Count], sample.Values[k], path.Level);
                path.SetBounds(i, lower, upper);
            }
        }
    }
}
