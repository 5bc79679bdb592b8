using System.Collections;
using Tailsim.Estimators.Blocks;
using Tailsim.Estimators.Fits;

namespace Tailsim.Tests;

[Trait("Category", "Kernel")]
public class TailFitTests
{
    [Theory]
    [InlineData("plotting")]
    [InlineData("unbiased")]
    public void ThePwmPathIsTheDefinitionAtEveryKWithTies(string weights)
    {
        double[] z = [.. Build.Values("student-t df=5", 300).Select(value => Math.Round(value, 1))];
        int[] grid = [.. Enumerable.Range(10, 289)];
        double[] gammas = Build.Estimator($"gp-pwm weights={weights}").Evaluate(RankedSample.Rank(z), grid).Estimates.ToArray();
        double[] scales = Build.Estimator($"scale-gp-pwm weights={weights}").Evaluate(RankedSample.Rank(z), grid).Estimates.ToArray();
        for (int position = 0; position < grid.Length; position++)
        {
            double[] y = [.. z.Select(value => value - z[grid[position]]).Where(excess => excess > 0)];
            double Weight(int i) => weights == "plotting" ? (i - 0.65) / y.Length : (i - 1.0) / (y.Length - 1);
            double a0 = y.Average();
            double a1 = y.Select((excess, i) => excess * Weight(i + 1)).Average();
            Check.Close(2 - a0 / (a0 - 2 * a1), gammas[position], 1e-12);
            Check.Close(2 * a0 * a1 / (a0 - 2 * a1), scales[position], 1e-12);
        }
    }

    [Theory]
    [InlineData("gp-ml", -40)]
    [InlineData("gp-pwm", -40)]
    [InlineData("moment", 0)]
    public void EstimatesAndBoundsFollowAChangeOfUnits(string fit, double shift)
    {
        const double Factor = 250;
        double[] z = [.. Build.Values("gp shape=-0.25", 2000).Select(value => Math.Round(value, 2))];
        double[] moved = [.. z.Select(value => shift + Factor * value)];
        static double[] Result(string estimator, double[] values)
        {
            var outcome = Build.Apply(Build.Method(estimator, 600), RankedSample.Rank(values));
            return [outcome.Estimates[0], outcome.Lower[0], outcome.Upper[0]];
        }

        void Compare(string estimator, string movedEstimator, Func<double, double> change) =>
            Assert.All(Result(estimator, z).Zip(Result(movedEstimator, moved)), pair =>
            {
                Assert.False(double.IsNaN(pair.First));
                Check.Close(change(pair.First), pair.Second, 1e-7, estimator);
            });

        foreach (string estimator in new[] { $"quantile-{fit} p=0.001", $"shortfall-{fit} p=0.001", $"endpoint-{fit}" })
        {
            Compare(estimator, estimator, value => shift + Factor * value);
        }

        Compare($"scale-{fit}", $"scale-{fit}", value => Factor * value);
        Compare($"probability-{fit} over=2", $"probability-{fit} over={Numbers.Exact(shift + 2 * Factor)}", value => value);
    }

    [Theory]
    [InlineData("gp-pwm", 2, Cause.TooFewValues)]
    [InlineData("scale-gp-pwm", 4, Cause.TiedValues)]
    [InlineData("quantile-moment p=0.01", 1, Cause.ZeroDenominator)]
    [InlineData("quantile-moment p=0.01", 8, Cause.ThresholdNotPositive)]
    [InlineData("shortfall-weissman p=0.01", 8, Cause.ThresholdNotPositive)]
    [InlineData("shortfall-weissman p=0.01", 7, Cause.OutsideRange)]
    [InlineData("endpoint-gp-pwm", 7, Cause.OutsideRange)]
    [InlineData("probability-gp-ml over=0.5", 7, Cause.OutsideRange)]
    [InlineData("gp-ml-efg", 5, Cause.AllCensored)]
    public void AnUndefinedEstimateCarriesItsCause(string estimator, int k, Cause cause)
    {
        double[] z = [900, 30, 5, 5, 5, 3, 2, 1, 0];
        double estimate = Build.Estimate(estimator, RankedSample.Rank(z, [.. z.Select(value => value < 5)]), k);
        Assert.True(double.IsNaN(estimate));
        Assert.Equal(cause, Causes.Of(estimate));
    }

    [Fact]
    public void EqualExcessesLeaveTheUnbiasedMomentsNoDenominator()
    {
        double estimate = Build.Estimate("gp-pwm weights=unbiased", RankedSample.Rank([0.7, 0.7, 0.7, 0]), 3);
        Assert.Equal(Cause.ZeroDenominator, Causes.Of(estimate));
    }

    [Fact]
    public void AThresholdBelowEveryValueFitsThemAll()
    {
        double[] z = Build.Values("gp shape=0.1", 200);
        double gamma = Build.Estimate("gp-pwm", RankedSample.Rank([.. z, 0]), 200);
        double scale = Build.Estimate("scale-gp-pwm", RankedSample.Rank([.. z, 0]), 200);
        var outcome = Build.Apply(Build.MethodAt("quantile-gp-pwm p=0.01", 0), RankedSample.Rank(z));
        Check.Close(scale * (Math.Pow(100, gamma) - 1) / gamma, outcome.Estimates[0], 1e-12);
    }

    /// <summary>The fit that the first estimator leaves on the sample is replaced; one that fitted afresh would miss that.</summary>
    [Theory]
    [InlineData("gp-ml", "scale-gp-ml")]
    [InlineData("gp-ml-efg", "quantile-gp-ml p=0.001")]
    [InlineData("gp-pwm", "shortfall-gp-pwm p=0.001")]
    [InlineData("scale-moment", "probability-moment over=9")]
    [InlineData("gev-ml", "quantile-gev-ml p=0.001")]
    [InlineData("gev-pwm", "quantile-gev-pwm p=0.001")]
    public void AFitIsComputedOnceOnASample(string first, string second)
    {
        const int Index = 30;
        double alone = Build.Estimate(second, Build.ReferenceSample("burr"), Index);
        RankedSample sample = Build.ReferenceSample("burr");
        Build.Estimate(first, sample, Index);
        Assert.Equal(alone, Build.Estimate(second, sample, Index));

        IDictionary fits = Assert.Single(sample.SharedTables.Values);
        object key = Assert.Single(fits.Keys.Cast<object>());
        fits[key] = fits[key] is GpFit ? GpFit.Undefined(Cause.NoSolution) : GevFit.Undefined(Cause.NoSolution);
        Assert.True(double.IsNaN(Build.Estimate(second, sample, Index)));
        Assert.True(double.IsFinite(alone));
    }

    [Theory]
    [InlineData(-0.3)]
    [InlineData(0)]
    [InlineData(1e-6)]
    [InlineData(0.6)]
    public void GradientsAgreeWithDifferences(double gamma)
    {
        const double Step = 1e-6;
        var fit = new TailFit(gamma, Scale: 2, Threshold: 5, LogShare: -2);
        TailMeasure[] measures = [new TailQuantile(0.001), new TailShortfall(0.001), new TailProbability(8), new TailEndpoint()];
        foreach (TailMeasure measure in measures.Where(measure => measure.WhyUndefined(fit) is null))
        {
            FitVector gradient = measure.Gradient(fit);
            foreach (FitVector axis in new FitVector[] { new(1, 0, 0), new(0, 1, 0), new(0, 0, 1) })
            {
                double rise = measure.Of(fit.Moved(axis * Step)) - measure.Of(fit.Moved(axis * -Step));
                Check.Close(rise / (2 * Step), gradient.Dot(axis), 1e-7, $"{measure} along {axis}");
            }
        }
    }
}
