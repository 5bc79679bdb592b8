namespace Tailsim.Estimators.SecondOrder;

/// <summary>The path of <see cref="BetaStatistic"/>, with the one ρ̂ of the sample at every k.</summary>
internal sealed class SecondOrderBeta(SecondOrderKeys keys) : Estimator
{
    private readonly SecondOrderFitter fitter = new(keys);

    public static EstimatorDefinition Definition { get; } =
        new("second-order-beta", Target.Other, EstimatorGroups.SecondOrder, keys => new SecondOrderBeta(SecondOrderKeys.From(keys)))
        {
            Summary = "The scale β of the bias A(t) = γβt^ρ; needs k near n",
            Sources = ["Gomes and Martins (2002)"],
            PaperName = "Gomes–Martins",
            IsFor = GammaRange.Positive,
            Parameters = SecondOrderKeys.Parameters,
            NeedsLargeK = true,
            Cost = 60,
        };

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        grid = sample.WherePositive(grid, path);
        double rho = keys.Rho ?? fitter.Fit(sample).Rho;
        if (double.IsNaN(rho))
        {
            path.SetUndefined(..grid.Length, Causes.Of(rho));
            return;
        }

        ReadOnlySpan<double> spacings = sample.LogSpacings(grid);
        var beta = new BetaStatistic(rho);
        for (int i = 0; i < grid.Length; i++)
        {
            path.SetOrPassOn(i, grid[i] < 2 ? Causes.Encode(Cause.TooFewValues) : beta.At(grid[i], sample.Count, spacings));
        }
    }

    internal override int Depth(int n, int least, int most) => keys.Rho is null ? n : most + 1;
}
