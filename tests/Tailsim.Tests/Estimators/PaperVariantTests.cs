namespace Tailsim.Tests;

/// <summary>What the five papers describe beside their main estimators.</summary>
public class PaperVariantTests : WorkspaceTest
{
    private const string Survey = """
        n: 2000
        population: {family: pareto, alpha: 2}
        survey: {design: poisson, copula: {family: frank, theta: 3}, inclusion: optimal, fraction: 0.3}
        k: [20, 100, 300, 900]
        estimators: [hill-ht-from-below, survey-inflation-population]
        """;

    /// <summary>The values are from NumPy's polyfit, and from SciPy's L-BFGS-B on all three parameters at once, from 12 starts.</summary>
    [Fact]
    public void EstimatesAreThoseOfGeneralPurposeFits() =>
        Assert.All(Table.Read(Repository.Reference("variants")), row =>
        {
            string estimator = $"{row["estimator"]} {row["keys"]}".TrimEnd();
            double estimate = Build.Estimate(estimator, Build.ReferenceSample(row["file"]), (int)row.Number("index"));
            double tolerance = row["estimator"] == "weibull-ml" ? 1e-5 : 1e-10;
            Check.Close(row.Number("estimate"), estimate, tolerance, string.Join(' ', row.Values));
        });

    /// <summary>Spacings that equal their means are the likeliest of all.</summary>
    [Theory]
    [InlineData("weibull-ml", 0.8, -1.7)]
    [InlineData("weibull-ml", -0.3, -0.6)]
    [InlineData("weibull-ls rho=-1.7", 0.8, -1.7)]
    public void ANoiselessModelIsRecovered(string estimator, double b, double rho)
    {
        const int N = 200;
        const int K = 60;
        double[] z = [.. Enumerable.Repeat(1.0, N)];
        for (int j = K; j >= 1; j--)
        {
            double logRatio = Math.Log((double)N / j);
            double mean = 0.5 + b * Math.Pow(logRatio / Math.Log((double)N / K), rho);
            z[j - 1] = z[j] * Math.Exp(mean / (j * logRatio));
        }

        Check.Close(0.5, Build.Estimate(estimator, RankedSample.Rank(z), K), 1e-7);
    }

    [Fact]
    public void TheCensoredTheoremsFollowTheirFormulas()
    {
        const int K = 40;
        RankedSample sample = Build.ReferenceSample("censored-light");
        bool[] delta = sample.Observed.ToArray();
        double hazard = Enumerable.Range(K + 1, sample.Count - K).Where(j => delta[j - 1]).Sum(j => 1.0 / j);
        double theta = Build.Estimate("weibull-censored", sample, K);
        double a = Math.Min(1, Build.Estimate("weibull-ratio", sample, K) / theta);
        double l = Math.Log((double)sample.Count / K);
        double c = hazard / Math.Pow(l, a);
        double error = theta / Math.Sqrt(a * c) / (Math.Sqrt(K) * Math.Pow(l, -(1 - a) / 2));
        Check.Close(theta + 1.959963984540054 * error, Asymptotic("weibull-censored", sample, K).Upper[0], 1e-10);
        var quantile = Asymptotic("quantile-weibull-censored p=0.001", sample, K);
        Check.Close(1.959963984540054 * error * Math.Log(Math.Log(1000)), Math.Log(quantile.Upper[0] / quantile.Estimates[0]), 1e-10);
        Assert.True(double.IsNaN(Asymptotic("quantile-weibull-censored p=0.5", sample, K).Upper[0]));
    }

    [Fact]
    public void TheUStatisticHasAnAsymptoticIntervalOnlyIfAsked()
    {
        RankedSample sample = Build.ReferenceSample("heavy");
        var outcome = Asymptotic("u-pickands", sample, 10);
        Check.Close(Math.Sqrt(UPickandsLimit.Variance(outcome.Estimates[0]) * 10 / sample.Count), outcome.StandardErrors[0], 1e-12);
        Assert.True(double.IsNaN(Build.Apply(Build.Method("u-pickands", 10), sample).Upper[0]));
    }

    [Fact]
    public void TheMapFromBelowAndTheInflationFollowTheirDefinitions()
    {
        Setting setting = Scenario.Load(Here.Write("study.yaml", Survey)).Settings[0];
        Sampler sampler = Sampler.For(setting.Sampling, setting.N);
        int[] grid = [20, 100, 300, 900];
        List<int> mapped = [];
        for (int replicate = 0; replicate < 20; replicate++)
        {
            sampler.Draw(replicate);
            RankedSample sample = sampler.Observed;
            double[] weights = sample.Weights.ToArray();
            double[] values = sample.Values.ToArray();
            double[] path = Build.Estimator("hill-ht-from-below").Evaluate(sample, grid).Estimates.ToArray();
            foreach ((int units, double estimate) in grid.Zip(path))
            {
                int n = weights.Length;
                int k = n - Enumerable.Range(1, n - 1).FirstOrDefault(i => weights[^i..].Sum() >= setting.N - units, n);
                mapped.Add(k);
                Assert.Equal(Build.Estimate("hill-ht", sample, k), estimate);
                double threshold = sampler.Complete.Values[units];
                double squares = weights.Where((_, i) => values[i] > threshold).Sum(weight => weight * weight);
                Check.Close(squares / units, Build.Estimate("survey-inflation-population", sample, units), 1e-12);
            }
        }

        Assert.Contains(0, mapped);
        Assert.Contains(mapped, k => k > 100);
    }

    private static Estimators.Methods.Outcome Asymptotic(string estimator, RankedSample sample, int index) =>
        Build.Apply(Build.Method(estimator, index) with { Interval = new IntervalChoice(IntervalMethod.Asymptotic, 0, 0.95) }, sample);
}
