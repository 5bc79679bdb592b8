namespace Tailsim.Tests;

public class AutoRuleTests
{
    [Theory]
    [InlineData("hill", "burr gamma=1 rho=-1", 20)]
    [InlineData("hill", "normal mean=-1", 300)]
    [InlineData("hill", "normal mean=-3", 100)]
    [InlineData("hill-km", "pareto alpha=2", 25)]
    [InlineData("moment", "normal mean=3", 500)]
    [InlineData("gp-ml", "student-t df=3", 200)]
    [InlineData("weibull-ls", "gamma shape=4", 500)]
    [InlineData("quantile-weissman p=0.001", "frechet alpha=2", 1000)]
    [InlineData("u-pickands", "gp shape=0.2", 300)]
    public void OnCleanDataItIsTheUnscreenedRule(string estimator, string distribution, int n) =>
        Assert.All(Enumerable.Range(0, 30), replicate =>
        {
            RankedSample sample = RankedSample.Rank(Build.Values(distribution, n, replicate));
            int index = Unscreened(estimator, sample);
            var outcome = Build.Apply(Build.Method(estimator), sample);
            Assert.Equal(index, outcome.ChosenK[0]);
            Assert.Equal(Build.Estimate(estimator, sample, index), outcome.Estimates[0]);
        });

    [Theory]
    [InlineData("hill-efg", "pareto alpha=2", "pareto alpha=1", 100)]
    [InlineData("moment-km", "pareto alpha=1", "pareto alpha=2", 200)]
    [InlineData("weibull-censored", "weibull shape=2", "weibull shape=5", 500)]
    public void UnderRandomCensoringAChoiceWithTenEventsStands(string estimator, string distribution, string censoring, int n)
    {
        int sound = 0;
        for (int replicate = 0; replicate < 60; replicate++)
        {
            Distribution limits = Build.Distribution(censoring);
            RandomStream stream = Build.Stream(replicate, Purpose.Censoring);
            RankedSample sample = Censor(Build.Values(distribution, n, replicate), () => limits.Quantile(stream.NextUniform()));
            int before = Unscreened(estimator, sample);
            int k = (int)Build.Apply(Build.Method(estimator), sample).ChosenK[0];
            Assert.True(Events(sample, k) >= 10);
            if (Events(sample, before) >= 10)
            {
                Assert.Equal(before, k);
                sound++;
            }
        }

        Assert.InRange(sound, 30, 60);
    }

    [Theory]
    [InlineData(200, 0.2)]
    [InlineData(200, 0.5)]
    [InlineData(5000, 0.02)]
    [InlineData(5000, 0.3)]
    public void ItPassesOverTheValuesCensoredAtALimit(int n, double share) =>
        Assert.All(Enumerable.Range(0, 20), replicate =>
        {
            RankedSample sample = Censor(Build.Values("pareto alpha=2", n, replicate), () => 1 / Math.Sqrt(share));
            var outcome = Build.Apply(Build.Method("hill-efg"), sample);
            int events = Events(sample, (int)outcome.ChosenK[0]);
            Assert.True(events >= 15);
            Check.WithinError(0.5, outcome.Estimates[0], 0.5 / Math.Sqrt(events));
        });

    [Theory]
    [InlineData("hill", 0.2)]
    [InlineData("hill", 0.05)]
    [InlineData("hill", 1)]
    [InlineData("gp-ml", 0.2)]
    [InlineData("moment", 0.9)]
    [InlineData("weibull-ratio", 0.2)]
    [InlineData("quantile-weissman p=0.001", 0.2)]
    public void ALimitThatIsNotDeclaredGivesNoEstimate(string estimator, double share)
    {
        double[] capped = [.. Build.Values("pareto alpha=2", 400).Select(x => Math.Min(x, 1 / Math.Sqrt(share)))];
        Assert.Equal(Cause.TiedValues, Failure(estimator, RankedSample.Rank(capped)));
    }

    [Theory]
    [InlineData("gp-ml", 0)]
    [InlineData("hill", 0)]
    [InlineData("hill", 0.5)]
    [InlineData("pickands", 0)]
    public void ItStaysAboveAFloorThatMostValuesLieOn(string estimator, double floor) =>
        Assert.All(Enumerable.Range(0, 20), replicate =>
        {
            double[] values = [.. Build.Values("pareto alpha=2", 40, replicate), .. Enumerable.Repeat(floor, 360)];
            Assert.InRange(Build.Apply(Build.Method(estimator), RankedSample.Rank(values)).ChosenK[0], 11, 39);
        });

    [Fact]
    public void ItStaysAboveOneHeapAfterAnother()
    {
        double[] values = [.. Build.Values("pareto alpha=2", 40), .. Enumerable.Repeat(0.9, 100), .. Enumerable.Repeat(0.8, 260)];
        Assert.InRange(Build.Apply(Build.Method("gp-ml"), RankedSample.Rank(values)).ChosenK[0], 11, 39);
    }

    [Theory]
    [InlineData(400, 0)]
    [InlineData(400, 2)]
    [InlineData(3000, 0)]
    public void BelowTheEndOfAStudyItNeedsAsManyEventsAsTheLeastK(int n, int strayEvents) =>
        Assert.All(Enumerable.Range(0, 20), replicate =>
        {
            bool[] observed = [.. Enumerable.Range(0, n).Select(rank => rank >= 0.4 * n || rank < strayEvents)];
            RankedSample sample = RankedSample.Rank(Build.Values("exponential", n, replicate), observed);
            Assert.True(Events(sample, (int)Build.Apply(Build.Method("moment-efg"), sample).ChosenK[0]) >= Math.Pow(n, 2.0 / 3) - 1);
        });

    [Theory]
    [InlineData(0, 30)]
    [InlineData(0.6, 200)]
    public void ItNeverPutsTheThresholdInAHeapBetweenOtherValues(double value, int count) =>
        Assert.All(Enumerable.Range(0, 30), replicate =>
        {
            double[] values = [.. Build.Values("student-t df=3", 400, replicate), .. Enumerable.Repeat(value, count)];
            double threshold = Build.Apply(Build.Method("gp-ml"), RankedSample.Rank(values)).ChosenThreshold[0];
            Assert.True(threshold > value || threshold < value);
        });

    [Theory]
    [InlineData("hill", "pareto alpha=2", 0.1)]
    [InlineData("moment", "uniform", 0.01)]
    [InlineData("gp-ml", "exponential", 0.1)]
    [InlineData("gp-ml", "exponential", 0.5)]
    [InlineData("hill", "pareto alpha=2", 1)]
    public void OrdinaryRoundingStillGivesAnEstimate(string estimator, string distribution, double unit) =>
        Assert.All(Enumerable.Range(0, 20), replicate =>
        {
            double[] rounded = [.. Build.Values(distribution, 1000, replicate).Select(x => Math.Round(x / unit) * unit)];
            Assert.True(double.IsFinite(Build.Apply(Build.Method(estimator), RankedSample.Rank(rounded)).Estimates[0]));
        });

    [Theory]
    [InlineData("hill")]
    [InlineData("gp-ml")]
    public void FourDistinctValuesAreTooCoarse(string estimator)
    {
        double[] values = [.. Build.Values("uniform", 300).Select(u => Math.Ceiling(4 * u * u))];
        Assert.Equal(Cause.TiedValues, Failure(estimator, RankedSample.Rank(values)));
    }

    [Theory]
    [InlineData(4, Cause.TooFewEvents)]
    [InlineData(0, Cause.AllCensored)]
    public void TooFewEventsGiveNoEstimate(int events, Cause cause)
    {
        bool[] observed = [.. Enumerable.Range(0, 400).Select(rank => rank % 50 == 49 && rank < 50 * events)];
        Assert.Equal(cause, Failure("moment-leurgans", RankedSample.Rank(Build.Values("exponential", 400), observed)));
    }

    [Fact]
    public void AGivenKWithinATiedTopHasNoInterval()
    {
        var outcome = Build.Apply(Build.Method("hill", 2, 4), RankedSample.Rank([9, 9, 9, 5, 4, 3]));
        Assert.True(double.IsNaN(outcome.Lower[0]));
        Assert.True(outcome.Lower[1] < outcome.Upper[1]);
    }

    private static int Events(RankedSample sample, int k) => sample.Observed[..k].Count(true);

    private static Cause Failure(string estimator, RankedSample sample)
    {
        var outcome = Build.Apply(Build.Method(estimator), sample);
        Assert.True(double.IsNaN(outcome.Estimates[0]) && double.IsNaN(outcome.ChosenK[0]) && double.IsNaN(outcome.Lower[0]));
        return Causes.Of(outcome.Estimates[0]);
    }

    private static RankedSample Censor(double[] values, Func<double> nextLimit)
    {
        double[] limits = [.. values.Select(_ => nextLimit())];
        return RankedSample.Rank([.. values.Zip(limits, Math.Min)], [.. values.Zip(limits, (value, limit) => value <= limit)]);
    }

    /// <summary>The rule of version 0.1, written out plainly. Stored results rest on it, so it must never change.</summary>
    private static int Unscreened(string estimator, RankedSample sample)
    {
        int n = sample.Count;
        bool byK = Build.Method(estimator).Definition.Index == IndexKind.K;
        double first = byK ? 5 : 3;
        double last = byK ? 0.75 * n : 3.0 * n / 10;
        int[] ascending = [.. Enumerable.Range(0, 100).Select(i => (int)Math.Round(first * Math.Pow(last / first, i / 99.0))).Distinct()];
        double[] path = Build.Estimator(estimator).Evaluate(sample, ascending).Estimates.ToArray();
        List<(double Estimate, double Width)> stretch = [];
        int chosen = byK ? ascending[^1] : ascending[0];
        double least = double.PositiveInfinity;
        double? previous = null;
        foreach ((int index, double estimate) in byK ? ascending.Zip(path) : ascending.Zip(path).Reverse())
        {
            double k = byK ? index : 3.0 * n / index;
            double width = k - previous ?? 1;
            previous = k;
            if (!double.IsNaN(estimate))
            {
                stretch.Add((estimate, width));
                double deviation = k < Math.Pow(n, 2.0 / 3) ? double.PositiveInfinity : Deviation(stretch);
                chosen = deviation <= least ? index : chosen;
                least = Math.Min(least, deviation);
            }
        }

        return chosen;
    }

    private static double Deviation(List<(double Estimate, double Width)> stretch)
    {
        double total = stretch.Sum(point => point.Width);
        double below = 0;
        foreach ((double median, double width) in stretch.OrderBy(point => point.Estimate))
        {
            below += width;
            if (below >= total / 2)
            {
                return stretch.Sum(point => point.Width * Math.Abs(point.Estimate - median)) / total;
            }
        }

        return double.NaN;
    }
}
