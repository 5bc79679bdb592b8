namespace Tailsim.Estimators.SecondOrder;

/// <summary>The path of <see cref="RhoStatistic"/>. A null tau is chosen on each sample.</summary>
internal sealed class SecondOrderRho(int? tau) : Estimator
{
    private readonly RhoStatistic statistic = new();

    public static EstimatorDefinition Definition { get; } =
        new("second-order-rho", Target.SecondOrderRho, EstimatorGroups.SecondOrder, keys => new SecondOrderRho((int?)keys.Find("tau")))
        {
            Summary = "From three moments of the log-excesses; needs k near n",
            Sources = ["Fraga Alves, Gomes and de Haan (2003)"],
            PaperName = "Fraga Alves–Gomes–de Haan",
            IsFor = GammaRange.Positive,
            Parameters = [SecondOrderKeys.TauKey],
            NeedsLargeK = true,
            Cost = 60,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        ReadOnlySpan<double> estimates = statistic.Along(sample, grid, tau ?? statistic.SteadierTau(sample));
        for (int i = 0; i < grid.Length; i++)
        {
            path.SetOrPassOn(i, estimates[i]);
        }
    }

    internal override int Depth(int n, int least, int most) => tau is null ? n : most + 1;
}
