using CsCheck;

namespace Tailsim.Tests;

/// <summary>What holds for every estimator, and the standard errors.</summary>
[Trait("Category", "Kernel")]
public class PathTests
{
    public static TheoryData<string> All =>
        [
            .. EstimatorCatalogue
                .All.Where(definition => !definition.NeedsPopulation && !definition.NeedsDrawnOrder)
                .Where(definition => !definition.Parameters.Any(key => key.IsRequired))
                .Select(definition => definition.Name + Build.TargetKey(definition)),
            "moment-type1-km alpha=1.5",
            "mean-of-order-p order=0.5",
        ];

    [Theory]
    [MemberData(nameof(All))]
    [Trait("Category", "Slow")]
    public void AnEstimateDoesNotDependOnTheGridOrOnEarlierSamples(string estimator)
    {
        double[] values = Build.Values("student-t df=4", 1500);
        bool[] observed = [.. values.Select((_, i) => i % 3 != 1)];
        int[] grid = [.. Enumerable.Range(0, 160).Select(i => i * i / 16)];
        PathEvaluator reused = Build.Estimator(estimator);
        reused.Evaluate(Build.ReferenceSample("censored-tied"), grid);
        double[] path = reused.Evaluate(RankedSample.Rank(values, observed), grid).Estimates.ToArray();
        Assert.Contains(path, double.IsFinite);
        Assert.All(Enumerable.Range(0, grid.Length), i =>
            Assert.Equal(
                BitConverter.DoubleToInt64Bits(Build.Estimate(estimator, RankedSample.Rank(values, observed), grid[i])),
                BitConverter.DoubleToInt64Bits(path[i])
            )
        );
    }

    [Theory]
    [MemberData(nameof(All))]
    public void TiesZerosAndNegativesGiveACauseOrASaneNumberInAnyRowOrder(string estimator)
    {
        bool extrapolates = Build.Method(estimator).Definition.Target is Target.Quantile or Target.Shortfall;
        double[] Path((int Value, bool Seen, int Weight)[] rows, double unit)
        {
            RankedSample sample = RankedSample.Rank(
                [.. rows.Select(row => row.Value * unit)],
                [.. rows.Select(row => row.Seen)],
                [.. rows.Select(row => (double)row.Weight)]
            );
            return Build.Estimator(estimator).Evaluate(sample, [.. Enumerable.Range(1, 26)]).Estimates.ToArray();
        }

        void CheckRows((int Value, bool Seen, int Weight)[] rows)
        {
            double[] path = Path(rows, unit: 1);
            Assert.Equal(path, Path([.. Enumerable.Reverse(rows)], unit: 1));

            // A true extrapolation can be huge. One that comes from rounding noise changes with the unit.
            double[] tripled = Path(rows, unit: 3);
            foreach (int i in Enumerable.Range(0, path.Length).Where(i => Math.Abs(path[i]) >= 1e8))
            {
                Assert.True(extrapolates, $"{path[i]} at index {i + 1}");
                Assert.Equal(3, tripled[i] / path[i], 1e-5);
            }
        }

        Gen.Select(Gen.Int[-2, 9], Gen.Bool, Gen.Int[1, 3])
            .Array[1, 25]
            .Array[40]
            .Sample(samples => Assert.All(samples, CheckRows), seed: "0000tailsim0", iter: 1);
    }

    [Theory]
    [InlineData("hill", 7, Cause.ThresholdNotPositive)]
    [InlineData("hill-efg", 1, Cause.AllCensored)]
    [InlineData("weibull-censored", 1, Cause.AllCensored)]
    [InlineData("moment", 2, Cause.ZeroDenominator)]
    [InlineData("moment-type1", 1, Cause.ZeroDenominator)]
    [InlineData("moment-type2-leurgans", 1, Cause.ZeroDenominator)]
    [InlineData("weibull-ls", 1, Cause.ZeroDenominator)]
    [InlineData("pickands", 4, Cause.TiedValues)]
    [InlineData("pickands", 3, Cause.TooFewValues)]
    [InlineData("u-pickands", 4, Cause.TiedValues)]
    [InlineData("gp-ml", 2, Cause.TooFewValues)]
    [InlineData("hill", 9, Cause.TooFewValues)]
    public void AnUndefinedEstimateCarriesItsCause(string estimator, int index, Cause cause)
    {
        RankedSample sample = RankedSample.Rank([9, 9, 7, 5, 4, 2, 1, 0, -1], [false, true, true, true, false, true, true, true, true]);
        double estimate = Build.Estimate(estimator, sample, index);
        Assert.True(double.IsNaN(estimate));
        Assert.Equal(cause, Causes.Of(estimate));
    }

    [Theory]
    [InlineData("moment-type1-km")]
    [InlineData("moment-type2-leurgans")]
    public void TheMomentRecurrenceAgreesWithTheDirectSums(string estimator)
    {
        RankedSample sample = Build.ReferenceSample("censored-bounded");
        Assert.All(Enumerable.Range(10, 90), k =>
            Check.Close(
                Build.Estimate($"{estimator} alpha=3.000000000001", sample, k),
                Build.Estimate($"{estimator} alpha=3", sample, k),
                1e-9
            )
        );
    }

    [Fact]
    public void StandardErrorsFollowTheirFormulas()
    {
        const int K = 40;
        RankedSample sample = Build.ReferenceSample("censored-light");
        int n = sample.Count;
        bool[] delta = sample.Observed.ToArray();
        double share = delta.Take(K).Average(seen => seen ? 1 : 0);
        double Estimate(string name) => Build.Estimate(name, sample, K);
        double Error(string name) => Build.Estimator(name).Evaluate(sample, [K]).StandardErrors[0];
        static double V(double g) =>
            g >= 0 ? 1 + g * g : Math.Pow(1 - g, 2) * (1 - 2 * g) * (1 - g + 6 * g * g) / ((1 - 3 * g) * (1 - 4 * g));

        Assert.All(["hill", "weibull-ratio", "weibull-girard", "weibull-spacings"], name =>
            Check.Close(Estimate(name) / Math.Sqrt(K), Error(name), 1e-12)
        );
        Assert.All(["hill-efg", "weibull-censored"], name => Check.Close(Estimate(name) / Math.Sqrt(K * share), Error(name), 1e-12));
        Check.Close(Math.Sqrt(V(Estimate("moment")) / K), Error("moment"), 1e-12);
        double efg = Estimate("moment-efg");
        Check.Close(Math.Sqrt((V(efg * share) + efg * efg * share * (1 - share)) / K) / share, Error("moment-efg"), 1e-12);
        Check.Close((1 + Estimate("gp-ml")) / Math.Sqrt(K), Error("gp-ml"), 1e-12);

        double[] x = [.. Enumerable.Range(1, K).Select(j => Math.Log((double)n / K) / Math.Log((double)n / j))];
        double mean = x.Average();
        double spread = x.Sum(value => Math.Pow(value - mean, 2));
        Check.Close(
            Estimate("weibull-spacings") * Math.Sqrt(x.Sum(value => Math.Pow(1.0 / K - mean * (value - mean) / spread, 2))),
            Error("weibull-ls"),
            1e-12
        );

        double[] events = [.. Enumerable.Range(K + 1, n - K).Where(j => delta[j - 1]).Select(j => 1.0 / j)];
        double variance =
            Math.Pow(Math.Log(Math.Log(1000) / events.Sum()), 2) / (K * share)
            + events.Sum(jump => jump * jump) / Math.Pow(events.Sum(), 2);
        Check.Close(Estimate("weibull-censored") * Math.Sqrt(variance), Error("quantile-weibull-censored p=0.001"), 1e-12);
        Assert.All(["hill-km", "pickands", "quantile-weissman p=0.01"], name => Assert.True(double.IsNaN(Error(name))));

        sample = Build.ReferenceSample("survey");
        double[] w = sample.Weights[..K].ToArray();
        Check.Close(Estimate("hill-ht") * Math.Sqrt(w.Sum(weight => weight * weight)) / w.Sum(), Error("hill-ht"), 1e-12);
        sample = Build.ReferenceSample("offset");
        Assert.True(Estimate("gp-ml") < -0.5 && double.IsNaN(Error("gp-ml")));
    }

    [Fact]
    public void ThePopulationEstimatorAveragesTheSampledUnitsOverThePopulationsThreshold()
    {
        RankedSample sample = RankedSample.Rank([16, 4, 2], weights: [2, 5, 3]);
        sample.PlaceIn(RankedSample.Rank([32, 16, 8, 4, 3, 2]), [1, 3, 5]);
        Check.Close((2 * Math.Log(16.0 / 3) + 5 * Math.Log(4.0 / 3)) / 7, Build.Estimate("hill-ht-population", sample, 4), 1e-14);
        Assert.True(double.IsNaN(Build.Estimate("hill-ht-population", sample, 1)));
    }
}
