namespace Tailsim.Tests;

public class CautiousTests
{
    [Theory]
    [InlineData("gp-ml", 10_000, 300)]
    [InlineData("shortfall-gp-ml p=0.001", 10_000, 300)]
    [InlineData("weibull-ratio", 10_000, 300)]
    [InlineData("hill", 10_000, 100)]
    [InlineData("quantile-weissman p=0.001", 10_000, 100)]
    [InlineData("shortfall-weissman p=0.001", 10_000, 100)]
    [InlineData("gev-ml", 10_000, 100)]
    [InlineData("second-order-rho", 10_000, 9908)]
    [InlineData("hill", 49, 10)]
    [InlineData("gp-ml", 20, 10)]
    public void TheIndexFollowsTheSizeAndTheKindOfFit(string estimator, int n, int index) =>
        Assert.Equal(new IndexChoice(index), Choose(estimator, Build.Values("pareto alpha=3", n)));

    [Fact]
    public void ZerosDoNotCountAndNorDoNegativeValuesForHill()
    {
        double[] positive = Build.Values("pareto alpha=3", 400);
        double[] values = [.. positive, .. new double[5000], .. positive.Select(x => -x), .. positive[..100].Select(x => -2 * x)];
        Assert.Equal((90, 20), (Choose("gp-ml", values).Index, Choose("hill", values).Index));
    }

    [Fact]
    public void UnderCensoringItCountsEvents()
    {
        double[] values = Build.Values("pareto alpha=3", 1000);
        Assert.Equal(600 + 60, Choose("gp-ml-censored", values, [.. values.Select((_, rank) => rank >= 600)]).Index);
        Assert.Equal(Cause.TooFewEvents, Choose("gp-ml-censored", values, [.. values.Select((_, rank) => rank % 200 == 0)]).Failure);
    }

    [Theory]
    [InlineData("exponential rate=0.5", 1500)]
    [InlineData("pareto alpha=1", 300)]
    [InlineData("normal mean=50 sd=4", 2000)]
    public void OnRoundedDataTheThresholdLiesBetweenTwoSteps(string distribution, int n) =>
        Assert.All(Enumerable.Range(0, 20), replicate =>
            {
                double[] values = [.. Build.Values(distribution, n, replicate).Select(value => Math.Round(value))];
                RankedSample sample = RankedSample.Rank(values);
                var outcome = Build.Apply(Build.Method("gp-ml") with { Rule = RuleChoice.Cautious }, sample);
                double threshold = outcome.ChosenThreshold[0];
                Assert.Equal(0.5, threshold % 1);
                Assert.Equal(values.Count(value => value > threshold), outcome.ChosenK[0]);
                Assert.InRange(outcome.ChosenK[0], 1.5 * Math.Sqrt(n), 6 * Math.Sqrt(n));
                Assert.Equal(Build.Apply(Build.MethodAt("gp-ml", threshold), sample).Estimates[0], outcome.Estimates[0]);
            }
        );

    [Fact]
    public void ItStaysAboveAHeap()
    {
        double[] values = [.. Build.Values("pareto alpha=3", 40), .. Enumerable.Repeat(1.0, 60), .. Build.Values("uniform", 800)];
        Assert.Equal(40, Choose("gp-ml", values).Index);
    }

    [Fact]
    public void CoarseOrCappedValuesGiveACause()
    {
        Assert.Equal(Cause.TiedValues, Choose("gp-ml", [.. Enumerable.Range(0, 500).Select(i => 1.0 + i % 4)]).Failure);
        Assert.Equal(Cause.TiedValues, Choose("gp-ml", [.. Build.Values("pareto alpha=1", 500).Select(x => Math.Min(x, 20))]).Failure);
    }

    [Theory]
    [InlineData(40, false)]
    [InlineData(1000, false)]
    [InlineData(1000, true)]
    public void ItServesEveryEstimatorThatNeedsOnlyASample(int n, bool isRounded)
    {
        double[] values = [.. Build.Series(0.3, n).Select(x => isRounded ? Math.Round(Math.Pow(x, 0.4), 1) : Math.Pow(x, 0.4))];
        RankedSample sample = RankedSample.Rank(values, keepsDrawnOrder: true);
        Assert.All(EstimatorCatalogue.All.Where(definition => !definition.NeedsPopulation), definition =>
            {
                string keys = definition.Name == "mean-of-order-p" ? " order=0.5" : Build.TargetKey(definition);
                var outcome = Build.Apply(Build.Method(definition.Name + keys) with { Rule = RuleChoice.Cautious }, sample);
                Assert.Null(RuleDefinition.Cautious.Refusal(definition));
                Assert.InRange(outcome.ChosenK[0], 5, n - 1);
                double estimate = outcome.Estimates[0];
                Assert.False(double.IsNaN(estimate) && Causes.Of(estimate) is Cause.TooFewValues or Cause.RuleFailed);
            }
        );
    }

    private static IndexChoice Choose(string estimator, double[] values, bool[]? observed = null) =>
        Cautious.Choose(RankedSample.Rank(values, observed), Build.Method(estimator).Definition);
}
