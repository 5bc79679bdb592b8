using Tailsim.Estimators.SecondOrder;
using static Tailsim.Tests.PlainSample;

namespace Tailsim.Tests;

/// <summary>The one-pass paths of the estimators of docs/competitors.md against their plain definitions.</summary>
[Trait("Category", "Kernel")]
public class CompetitorTests
{
    private const int N = 70;

    private static readonly string[] Kinds = ["smooth", "rounded", "signed", "capped"];

    private static readonly Dictionary<string, Func<PlainSample, int, double>> Definitions = new()
    {
        ["second-order-rho"] = (s, k) => s.Rho(k, s.Tau()),
        ["second-order-rho tau=1"] = (s, k) => s.Rho(k, 1),
        ["second-order-beta"] = (s, k) => s.Beta(k, s.SecondOrder().Rho),
        ["second-order-beta rho=-2"] = (s, k) => s.Beta(k, -2),
        ["hill-corrected"] = CorrectedHill,
        ["quantile-weissman-corrected p=0.002"] = CorrectedWeissman,
        ["hill-generalised"] = (s, k) => Mean(k, i => Math.Log(s.Z(i + 1) * s.H(i))) - Math.Log(s.Z(k + 2) * s.H(k + 1)),
        ["mixed-moment"] = MixedMoment,
        ["mean-of-order-p order=0"] = (s, k) => s.H(k),
        ["mean-of-order-p order=1.5"] = (s, k) => (1 - 1 / Mean(k, i => Math.Exp(1.5 * s.E(i, k)))) / 1.5,
        ["mean-of-order-p order=-4"] = (s, k) => (1 - 1 / Mean(k, i => Math.Exp(-4 * s.E(i, k)))) / -4,
        ["zipf"] = Zipf,
        ["pareto-pwm"] = (s, k) => 1 - 1 / (Mean(k + 1, s.Z) / Mean(k + 1, i => s.Z(i) * (i - 1) / k) - 1),
        ["hill-trimmed trim=0"] = (s, k) => s.H(k),
        ["hill-trimmed trim=4"] = (s, k) => k <= 4 ? double.NaN : (4 * s.E(5, k) + Through(5, k).Sum(i => s.E(i, k))) / (k - 4),
        ["epd"] = (s, k) => Epd(s, k, -1),
        ["epd rho=estimated"] = (s, k) => Epd(s, k, s.SecondOrder().Rho),
        ["hill-truncated"] = TruncatedHill,
    };

    public static TheoryData<string> Names => [.. Definitions.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void ThePathIsThePlainDefinitionAtEveryKAndScale(string estimator)
    {
        int[] grid = [.. Through(1, N - 1)];
        foreach ((int replicate, string kind) in Kinds.Index())
        {
            double[] values = Draw(kind, N, replicate);
            var plain = new PlainSample(values);
            double[] expected = [.. grid.Select(k => Definitions[estimator](plain, k))];
            foreach (double scale in (double[])[1, 3e-200, 7e250])
            {
                RankedSample sample = RankedSample.Rank([.. values.Select(value => scale * value)]);
                double[] path = Build.Estimator(estimator).Evaluate(sample, grid).Estimates.ToArray();
                double unit = estimator.StartsWith("quantile", StringComparison.Ordinal) ? scale : 1;
                foreach (int k in grid)
                {
                    double wanted = double.IsFinite(expected[k - 1]) ? expected[k - 1] : double.NaN;
                    Check.Close(wanted, path[k - 1] / unit, 1e-8, $"{kind} × {scale} at k = {k}");
                    Assert.False(double.IsNaN(wanted) && Causes.Of(path[k - 1]) == Cause.NotFinite, $"{kind} at k = {k} has no cause");
                }
            }
        }
    }

    [Theory]
    [InlineData("second-order-rho", 1, Cause.ZeroDenominator)]
    [InlineData("second-order-beta", 1, Cause.TooFewValues)]
    [InlineData("hill-corrected", 6, Cause.ThresholdNotPositive)]
    [InlineData("hill-generalised", 3, Cause.TiedValues)]
    [InlineData("hill-generalised", 5, Cause.ThresholdNotPositive)]
    [InlineData("hill-generalised", 7, Cause.TooFewValues)]
    [InlineData("mixed-moment", 1, Cause.ZeroDenominator)]
    [InlineData("zipf", 1, Cause.TooFewValues)]
    [InlineData("zipf", 7, Cause.ThresholdNotPositive)]
    [InlineData("hill-trimmed trim=3", 3, Cause.TooFewValues)]
    [InlineData("epd", 1, Cause.ZeroDenominator)]
    [InlineData("hill-truncated", 2, Cause.NoSolution)]
    public void AnUndefinedEstimateCarriesItsCause(string estimator, int k, Cause cause)
    {
        double estimate = Build.Estimate(estimator, RankedSample.Rank([9, 9, 7, 5, 4, 1, 0, -1]), k);
        Assert.Equal((true, cause), (double.IsNaN(estimate), Causes.Of(estimate)));
    }

    /// <summary>On a tail with no bias, against the spread of the estimates themselves.</summary>
    [Theory]
    [InlineData("hill-corrected rho=-1", "pareto alpha=2", 100)]
    [InlineData("hill-generalised", "pareto alpha=2", 1000)]
    [InlineData("hill-generalised", "uniform lower=100 upper=101", 1000)]
    [InlineData("mixed-moment", "pareto alpha=2", 1000)]
    [InlineData("mixed-moment", "gp shape=-0.25 location=100", 1000)]
    [InlineData("mean-of-order-p order=0.5", "pareto alpha=2", 1000)]
    [InlineData("mean-of-order-p order=-2", "pareto alpha=2", 1000)]
    [InlineData("zipf", "pareto alpha=2", 1000)]
    [InlineData("pareto-pwm", "pareto alpha=4", 1000)]
    [InlineData("hill-trimmed trim=500", "pareto alpha=2", 1000)]
    [InlineData("epd rho=-2", "pareto alpha=2", 1000)]
    [Trait("Category", "Slow")]
    public void AStandardErrorIsTheSpreadOfTheEstimates(string estimator, string population, int k)
    {
        const int Replicates = 500;
        PathEvaluator evaluator = Build.Estimator(estimator);
        List<double> estimates = [];
        List<double> errors = [];
        for (int replicate = 0; replicate < Replicates; replicate++)
        {
            EstimatePath path = evaluator.Evaluate(RankedSample.Rank(Build.Values(population, 1200, replicate)), [k]);
            estimates.Add(path.Estimates[0]);
            errors.Add(path.StandardErrors[0]);
        }

        double mean = estimates.Average();
        double spread = Math.Sqrt(estimates.Sum(estimate => Math.Pow(estimate - mean, 2)) / (Replicates - 1));
        Check.WithinError(spread, errors.Average(), spread / Math.Sqrt(2 * Replicates));
    }

    [Theory]
    [InlineData("mean-of-order-p order=1.5")]
    [InlineData("pareto-pwm")]
    public void ThereIsNoStandardErrorWhereTheVarianceIsInfinite(string estimator)
    {
        EstimatePath path = Build.Estimator(estimator).Evaluate(RankedSample.Rank(Build.Values("pareto alpha=1", 500)), [300]);
        Assert.Equal((true, double.NaN), (path.IsDefined(0), path.StandardErrors[0]));
    }

    /// <summary>A planted fit can reach the results only if none of them works it out again.</summary>
    [Fact]
    public void RhoAndBetaAreFoundOncePerSample()
    {
        double[] values = Draw("smooth", 400, 0);
        RankedSample sample = RankedSample.Rank(values);
        Build.Estimate("hill-corrected", sample, 50);
        Dictionary<SecondOrderKeys, SecondOrderFit> fits = SecondOrderFitter.Fits.Of(sample);
        fits[Assert.Single(fits).Key] = new SecondOrderFit(Rho: -3, Beta: 0, Positives: 400);

        Assert.All(["second-order-beta", "epd"], name =>
            Assert.Equal(Build.Estimate($"{name} rho=-3", sample, 50), Build.Estimate($"{name} rho=estimated", sample, 50))
        );
        double hill = Build.Estimate("hill", sample, 50);
        Check.Close(hill, Build.Estimate("hill-corrected", sample, 50), 1e-13);
        Check.Close(hill, Build.Apply(Build.MethodAt("hill-corrected", values[50]), sample).Estimates[0], 1e-13);
        double weissman = Build.Estimate("quantile-weissman p=0.001", sample, 50);
        Check.Close(weissman, Build.Estimate("quantile-weissman-corrected p=0.001", sample, 50), 1e-13);
        Assert.Equal(399, RuleTests.Choose("amse", sample));
        Assert.Equal(RuleTests.Choose("double-bootstrap rho=-3", sample), RuleTests.Choose("double-bootstrap", sample));
        Assert.Single(fits);

        Assert.NotEqual(hill, Build.Estimate("hill-corrected power=0.99", sample, 50), 1e-6);
        sample.Load(values, 400, 400);
        Assert.NotEqual(hill, Build.Estimate("hill-corrected", sample, 50), 1e-6);
    }

    private static double CorrectedHill(PlainSample s, int k)
    {
        (double rho, double beta) = s.SecondOrder();
        return s.H(k) * (1 - beta * Math.Pow((double)s.Count / k, rho) / (1 - rho));
    }

    private static double CorrectedWeissman(PlainSample s, int k)
    {
        (double rho, double beta) = s.SecondOrder();
        double r = (k + 1) / ((s.Count + 1) * 0.002);
        double correction = beta * Math.Pow((double)s.Count / k, rho) * (Math.Pow(r, rho) - 1) / rho;
        return s.Z(k + 1) * Math.Exp(CorrectedHill(s, k) * (Math.Log(r) + correction));
    }

    private static double MixedMoment(PlainSample s, int k)
    {
        double l = 1 - Mean(k, i => s.Z(k + 1) / s.Z(i));
        double phi = (s.H(k) - l) / (l * l);
        return (phi - 1) / (1 + 2 * Math.Min(phi - 1, 0));
    }

    private static double Zipf(PlainSample s, int k)
    {
        double X(int i) => Math.Log((k + 1.0) / i);
        double meanX = Mean(k, X);
        return Mean(k, i => (X(i) - meanX) * Math.Log(s.Z(i))) / Mean(k, i => Math.Pow(X(i) - meanX, 2));
    }

    private static double Epd(PlainSample s, int k, double rho)
    {
        double hill = s.H(k);
        double e = Mean(k, i => Math.Exp(rho * s.E(i, k) / hill));
        double delta = hill * (1 - 2 * rho) * Math.Pow(1 - rho, 3) * (e - 1 / (1 - rho)) / Math.Pow(rho, 4);
        return hill - delta * rho / (1 - rho);
    }

    private static double TruncatedHill(PlainSample s, int k)
    {
        double ratio = s.H(k) / s.E(1, k);
        double low = 0;
        double high = 2.0 * k;
        for (int step = 0; step < 60; step++)
        {
            double t = (low + high) / 2;
            (low, high) = 1 / t - 1 / (Math.Exp(t) - 1) > ratio ? (t, high) : (low, t);
        }

        return ratio < 0.5 ? s.E(1, k) / low : double.NaN;
    }
}
