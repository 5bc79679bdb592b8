namespace Tailsim.Tests;

public class GpProfileIntervalTests
{
    /// <summary>From SciPy: genpareto.logpdf maximised over the scale, and brentq for each bound.</summary>
    [Theory]
    [InlineData("heavy", 60, 0.95, 0.024109461922, 0.861465151201)]
    [InlineData("heavy", 60, 0.8, 0.128222600784, 0.664579474979)]
    [InlineData("censored-bounded", 80, 0.95, -0.657751317362, -0.260349233407)]
    [InlineData("signed", 40, 0.95, -1, -0.382937220090)]
    [InlineData("signed", 40, 0.8, -0.929480732723, -0.504260969051)]
    public void MatchesSciPy(string sample, int k, double level, double lower, double upper)
    {
        var outcome = Build.Apply(Profile(level, k), Build.ReferenceSample(sample));
        Check.Close(lower, outcome.Lower[0], 1e-7);
        Check.Close(upper, outcome.Upper[0], 1e-7);
        Assert.Equal(lower == -1, outcome.IntervalNote(0).Contains("bound of the search", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("gp shape=0.5", 4)]
    [InlineData("gp shape=-0.5", 12)]
    [InlineData("gp shape=3", 8)]
    [InlineData("uniform", 40)]
    [InlineData("gp shape=0", 150)]
    public void HoldsEveryGammaThatABruteForceProfileAccepts(string distribution, int k) =>
        Assert.All(Enumerable.Range(0, 8), replicate =>
        {
            double[] z = Build.Values(distribution, k + 1, replicate);
            double[] y = [.. z[..^1].Select(value => value - z[^1])];
            var outcome = Build.Apply(Profile(0.95, k), RankedSample.Rank(z));
            double cut = BestOverScale(y, outcome.Estimates[0]) - Elementary.Z95 * Elementary.Z95 / 2;
            double lower = outcome.Lower[0];
            double upper = outcome.Upper[0];
            Check.Close(cut, BestOverScale(y, upper), 1e-6);
            Assert.True(lower == -1 ? BestOverScale(y, -1) >= cut : Math.Abs(BestOverScale(y, lower) - cut) < 1e-5);
            IEnumerable<double> outside = Enumerable.Range(0, 40).Select(i => -1 + 0.007 * i * i).Where(g => g < lower || g > upper);
            Assert.All(outside, gamma => Assert.True(BestOverScale(y, gamma) < cut));
        });

    [Theory]
    [InlineData(0.5)]
    [InlineData(0)]
    [InlineData(-0.25)]
    [Trait("Category", "Slow")]
    public void CoversAtItsLevel(double gamma)
    {
        const int Samples = 1000;
        var evaluator = new MethodEvaluator(Profile(0.9, 400), 401, seesSurvey: false);
        int covering = Enumerable.Range(0, Samples).Count(replicate =>
        {
            double[] z = Build.Values($"gp shape={Numbers.Exact(gamma)}", 401, replicate);
            var outcome = evaluator.Evaluate(RankedSample.Rank(z), default);
            return outcome.Lower[0] <= gamma && gamma <= outcome.Upper[0];
        });
        Check.WithinError(0.9, (double)covering / Samples, Math.Sqrt(0.9 * 0.1 / Samples));
    }

    [Fact]
    public void UnderAutoItIsThatOfTheChosenKAndKeepsTheStandardError()
    {
        RankedSample sample = Build.ReferenceSample("heavy");
        var chosen = Build.Apply(Profile(0.95), sample);
        int k = (int)chosen.ChosenK[0];
        Assert.Equal(Build.Apply(Profile(0.95, k), sample).Upper[0], chosen.Upper[0]);
        Assert.Equal(Build.Apply(Build.Method("gp-ml", k), sample).StandardErrors[0], chosen.StandardErrors[0]);
    }

    [Fact]
    public void AFitAtTheBoundSaysSo()
    {
        var outcome = Build.Apply(Build.Method("gp-ml", 40), RankedSample.Rank(Build.Values("gp shape=-1.5", 200)));
        Assert.Equal((-1, true), (outcome.Estimates[0], outcome.IsAtBound(0)));
        Assert.False(Build.Apply(Build.Method("gp-ml", 40), Build.ReferenceSample("heavy")).IsAtBound(0));
    }

    [Theory]
    [InlineData("gp shape=0.5")]
    [InlineData("gp shape=0")]
    [InlineData("gp shape=-0.3")]
    public void TheFittedScaleSolvesItsLikelihoodEquation(string distribution) =>
        Assert.All(Enumerable.Range(0, 200), replicate =>
        {
            double[] z = Build.Values(distribution, 201, replicate);
            GpFit fit = new GpFitter().Fit(RankedSample.Rank(z), 200);
            double score = z[..^1].Select(value => value - z[^1]).Average(y => (1 + fit.Gamma) * y / (fit.Scale + fit.Gamma * y));
            Check.Close(1, score, 1e-8);
        });

    private static Method Profile(double level, params int[] ks) =>
        Build.Method("gp-ml", ks) with
        {
            Interval = new IntervalChoice(IntervalMethod.Profile, 0, level),
        };

    /// <summary>By ternary search over the logarithm of the scale's distance from its least value.</summary>
    private static double BestOverScale(double[] y, double gamma)
    {
        if (gamma == -1)
        {
            return -y.Length * Math.Log(y[0]);
        }

        double Likelihood(double x)
        {
            double scale = Math.Max(0, -gamma * y[0]) + y[0] * Math.Exp(x);
            return y.Sum(excess => -Math.Log(scale) - (1 + 1 / gamma) * Elementary.Log1p(gamma * excess / scale));
        }

        double low = -30;
        double high = 5;
        while (high - low > 1e-6)
        {
            double third = (high - low) / 3;
            if (Likelihood(low + third) < Likelihood(high - third))
            {
                low += third;
            }
            else
            {
                high -= third;
            }
        }

        return Likelihood(low);
    }
}
