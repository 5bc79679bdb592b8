using static Tailsim.Tests.PlainLikelihood;

namespace Tailsim.Tests;

public class CensoredFitTests
{
    [Theory]
    [Trait("Category", "Slow")]
    [InlineData("gp shape=0.5", 10)]
    [InlineData("gp shape=0", 60)]
    [InlineData("gp shape=-0.6", 30)]
    [InlineData("gp shape=2", 8)]
    public void NoOtherFitIsMoreLikely(string distribution, int k) =>
        Assert.All(Enumerable.Range(0, 12), replicate =>
            {
                double[] z = Build.Values(distribution, k + 1, replicate);
                bool[] observed = [.. z.Select((_, i) => (i + replicate) % 3 != 0)];
                RankedSample sample = RankedSample.Rank(z, observed);
                (double, bool)[] rows = [.. z[..k].Select((value, i) => (value - z[k], observed[i]))];
                double best = Max(g => Max(x => Gp(rows, g, Math.Max(0, -g * (z[0] - z[k])) + Math.Exp(x)), -25, 8), -1, 12);
                double scale = Build.Estimate("scale-gp-ml-censored", sample, k) * (1 + 1e-10);
                Check.Close(best, Gp(rows, Build.Estimate("gp-ml-censored", sample, k), scale), 1e-7);
            }
        );

    [Theory]
    [InlineData("gp-ml", "")]
    [InlineData("scale-gp-ml", "")]
    [InlineData("quantile-gp-ml", " p=0.001")]
    [InlineData("shortfall-gp-ml", " p=0.05")]
    [InlineData("probability-gp-ml", " over=8")]
    public void WithoutCensoringItIsGpMl(string name, string keys)
    {
        RankedSample sample = RankedSample.Rank(Build.Values("gp shape=0.3", 500));
        var plain = Build.Profile(name + keys, sample, 70);
        var censored = Build.Profile($"{name}-censored{keys}", sample, 70);
        Check.Close(plain.Estimates[0], censored.Estimates[0], 1e-12);
        Check.Close(plain.StandardErrors[0], censored.StandardErrors[0], 1e-12);
        Check.Close(plain.Upper[0], censored.Upper[0], 1e-7);
    }

    /// <summary>Limits of 3 on every third row and 12 on the others censor about 4% of the rows, and all the largest.</summary>
    [Theory]
    [Trait("Category", "Slow")]
    [InlineData("gp-ml-censored", 0.3)]
    [InlineData("scale-gp-ml-censored", 1.3)]
    [InlineData("probability-gp-ml-censored over=5", 0.047155)]
    public void UnderPolicyLimitsItIsUnbiasedAndItsErrorIsItsSpread(string estimator, double truth)
    {
        const int Samples = 400;
        Distribution law = Build.Distribution("gp shape=0.3");
        double[] limits = [.. Enumerable.Range(0, 3000).Select(i => i % 3 == 0 ? 3.0 : 12)];
        (double Estimate, double Error) One(int replicate)
        {
            double[] x = [.. Build.Series(0, limits.Length, replicate).Select(y => law.Quantile(-Elementary.Expm1(-1 / y)))];
            RankedSample sample = RankedSample.Rank([.. x.Zip(limits, Math.Min)], [.. x.Zip(limits, (value, limit) => value <= limit)]);
            var outcome = Build.Apply(Build.MethodAt(estimator, 1), sample);
            return (outcome.Estimates[0], outcome.StandardErrors[0]);
        }

        (double Estimate, double Error)[] results = [.. Enumerable.Range(0, Samples).Select(One)];
        double mean = results.Average(result => result.Estimate);
        double spread = Math.Sqrt(results.Average(result => Math.Pow(result.Estimate - mean, 2)));
        Check.WithinError(truth, mean, spread / Math.Sqrt(Samples));
        Check.WithinError(spread, results.Average(result => result.Error), spread / Math.Sqrt(2 * Samples));
    }

    [Theory]
    [InlineData(0, Cause.AllCensored)]
    [InlineData(2, Cause.TooFewEvents)]
    public void ItNeedsThreeEvents(int events, Cause cause)
    {
        double[] z = Build.Values("gp shape=0.3", 50);
        RankedSample sample = RankedSample.Rank(z, [.. z.Select((_, i) => i >= 20 - events)]);
        Assert.Equal(cause, Causes.Of(Build.Estimate("gp-ml-censored", sample, 20)));
    }
}
