using static Tailsim.Tests.PlainLikelihood;

namespace Tailsim.Tests;

/// <summary>At each bound the plain profile likelihood has fallen by z²/2, and a little beyond it has fallen further.</summary>
[Trait("Category", "Slow")]
public class ProfileIntervalTests
{
    private const int N = 400;

    [Theory]
    [InlineData("gp shape=0.3", 60, false)]
    [InlineData("gp shape=1.5", 15, false)]
    [InlineData("gp shape=-0.3", 80, false)]
    [InlineData("uniform", 25, false)]
    [InlineData("gp shape=0.3", 60, true)]
    [InlineData("gp shape=-0.3", 80, true)]
    public void TheBoundsOfATailFitAreThoseOfThePlainProfile(string distribution, int k, bool isCensored) =>
        Assert.All(Enumerable.Range(0, 4), replicate =>
            {
                const double P = 0.001;
                double[] z = Build.Values(distribution, N, replicate);
                bool[] observed = [.. z.Select((_, i) => !isCensored || (i + replicate) % 3 != 0)];
                RankedSample sample = RankedSample.Rank(z, observed);
                (double, bool)[] rows = [.. z[..k].Select((value, i) => (value - z[k], observed[i]))];
                double share = Enumerable.Range(k + 1, N - k).Aggregate(1.0, (product, j) => product * (observed[j - 1] ? 1 - 1.0 / j : 1));
                double OverScale(double g) => Max(x => Gp(rows, g, Math.Max(0, -g * (z[0] - z[k])) + Math.Exp(x)), -25, 8);
                double cutoff = Max(OverScale, -1, 6) - Drop;
                string fit = isCensored ? "gp-ml-censored" : "gp-ml";
                void Holds(string estimator, Func<double, double, double> scaleFor, double maxGamma = 6) =>
                    CheckBounds(estimator, sample, k, cutoff, value => Max(g => Gp(rows, g, scaleFor(value, g)), -1, maxGamma));

                double Growth(double g) => Elementary.BoxCox(Math.Log(share / P), g);
                CheckBounds(fit, sample, k, cutoff, OverScale);
                Holds($"scale-{fit}", (scale, _) => scale);
                Holds($"quantile-{fit} p={P}", (q, g) => (q - z[k]) / Growth(g));
                Holds($"shortfall-{fit} p={P}", (s, g) => (s - z[k]) * (1 - g) / (Growth(g) + 1), maxGamma: 1);
                if (!isCensored)
                {
                    Holds("endpoint-gp-ml", (end, g) => -g * (end - z[k]), maxGamma: 0);
                }
            }
        );

    [Fact]
    public void NearTheThresholdTheShareIsProfiledToo()
    {
        const int K = 40;
        const double P = 0.05;
        double[] z = Build.Values("gp shape=0.3", N);
        (double, bool)[] rows = [.. z[..K].Select(value => (value - z[K], true))];
        double Binomial(double share) => K * Math.Log(share) + (N - K) * Math.Log(1 - share);
        double cutoff = Max(g => Max(x => Gp(rows, g, Math.Exp(x)), -5, 5), -1, 3) + Binomial((double)K / N) - Drop;
        double ScaleFor(double q, double g, double share) => (q - z[K]) / Elementary.BoxCox(Math.Log(share / P), g);
        double Profile(double q) => Max(g => Max(share => Gp(rows, g, ScaleFor(q, g, share)) + Binomial(share), 0.051, 0.3), -1, 3);
        CheckBounds($"quantile-gp-ml p={P}", RankedSample.Rank(z), K, cutoff, Profile);
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.04)]
    public void TheProbabilitysIntervalIsTheInverseOfTheQuantiles(double p)
    {
        RankedSample sample = RankedSample.Rank(Build.Values("gp shape=0.3", N));
        double lowest = Build.Profile($"quantile-gp-ml p={p}", sample, 60).Lower[0];
        Check.Close(1, Build.Profile($"probability-gp-ml over={Numbers.Exact(lowest)}", sample, 60).Lower[0] / p, 1e-6);
    }

    [Theory]
    [InlineData("gev shape=0.3", 40)]
    [InlineData("gev shape=0", 25)]
    [InlineData("gev shape=-0.4", 40)]
    public void TheBoundsOfAGevFitAreThoseOfThePlainProfile(string distribution, int n) =>
        Assert.All(Enumerable.Range(0, 2), replicate =>
            {
                double[] x = Build.Values(distribution, n, replicate);
                RankedSample sample = RankedSample.Rank(x, keepsDrawnOrder: true);
                double OverRest(double g) => Max(s => Max(mu => Gev(x, g, Math.Exp(s), mu), -2, 2), -2, 2);
                double At(string name) => Build.Estimate(name, sample, 1);
                double cutoff = Gev(x, At("gev-ml"), At("scale-gev-ml"), At("location-gev-ml")) - Drop;
                double Level(double q, double y) =>
                    Max(g => Max(s => Gev(x, g, Math.Exp(s), q - Math.Exp(s) * Elementary.BoxCox(-Math.Log(y), g)), -2, 2), -1, 2);
                CheckBounds("gev-ml", sample, 1, cutoff, OverRest);
                CheckBounds("scale-gev-ml", sample, 1, cutoff, scale => Max(g => Max(mu => Gev(x, g, scale, mu), -2, 2), -1, 2));
                CheckBounds("location-gev-ml", sample, 1, cutoff, location => Level(location, 1));
                CheckBounds("quantile-gev-ml p=0.02", sample, 1, cutoff, q => Level(q, -Math.Log(0.98)));
            }
        );

    [Theory]
    [InlineData("gp shape=0.5", 4)]
    [InlineData("gp shape=-0.5", 12)]
    [InlineData("gp shape=3", 8)]
    [InlineData("uniform", 40)]
    [InlineData("gp shape=0", 2000)]
    public void ForGammaItAgreesWithTheSearchAlongTheBestScales(string distribution, int k) =>
        Assert.All(Enumerable.Range(0, 100), replicate =>
            {
                double[] z = Build.Values(distribution, k + 1, replicate);
                (double lower, double upper) = new GpProfileInterval().Of(z.AsSpan(0, k), z[k], 0.95);
                var outcome = Build.Profile("gp-ml-censored", RankedSample.Rank(z), k);
                Check.Close(lower, outcome.Lower[0], 1e-6, $"lower, replicate {replicate}");
                Check.Close(upper, outcome.Upper[0], 1e-6, $"upper, replicate {replicate}");
            }
        );

    [Theory]
    [InlineData("gp shape=0.3")]
    [InlineData("gp shape=-0.1")]
    public void TheUpperBoundIsInfiniteJustWhereGammasIntervalPassesThePole(string distribution) =>
        Assert.All(Enumerable.Range(0, 200), replicate =>
            {
                RankedSample sample = RankedSample.Rank(Build.Values(distribution, N, replicate));
                var gamma = Build.Profile("gp-ml", sample, 25);
                foreach ((string estimator, double pole) in new[] { ("shortfall-gp-ml p=0.001", 1.0), ("endpoint-gp-ml", 0) })
                {
                    double upper = Build.Profile(estimator, sample, 25).Upper[0];
                    Assert.Equal(gamma.Estimates[0] < pole && gamma.Upper[0] >= pole, double.IsPositiveInfinity(upper));
                }
            }
        );

    [Fact]
    public void OnTinyAndTiedSamplesEveryIntervalHoldsItsEstimate()
    {
        EstimatorDefinition[] definitions = [.. EstimatorCatalogue.All.Where(definition => definition.HasProfile)];
        Assert.All(Enumerable.Range(0, 120), replicate =>
            {
                int n = 4 + replicate % 9;
                double[] z = Build.Values(replicate % 2 == 0 ? "gp shape=1" : "gp shape=-0.5 scale=5", n, replicate);
                z = replicate % 4 < 2 ? z : [.. z.Select(value => Math.Round(value))];
                RankedSample sample = RankedSample.Rank(z, [.. z.Select((_, i) => i != replicate % 5)], keepsDrawnOrder: true);
                foreach (EstimatorDefinition definition in definitions)
                {
                    int index = definition.UsesBlockMaxima ? 1 : n - 1;
                    var outcome = Build.Profile(definition.Name + Build.TargetKey(definition), sample, index);
                    double estimate = outcome.Estimates[0];
                    double slack = 1e-7 * Math.Abs(estimate);
                    bool holds = outcome.Lower[0] <= estimate + slack && estimate - slack <= outcome.Upper[0];
                    Assert.True(double.IsNaN(estimate) || holds, $"{definition.Name}: {estimate} is outside its interval");
                }
            }
        );
    }

    private static void CheckBounds(string estimator, RankedSample sample, int index, double cutoff, Func<double, double> profile)
    {
        var outcome = Build.Profile(estimator, sample, index);
        double estimate = outcome.Estimates[0];
        foreach (double bound in new[] { outcome.Lower[0], outcome.Upper[0] }.Where(_ => !double.IsNaN(estimate)))
        {
            // A bound at γ = −1, at the largest value or at infinity is an end of the parameter space, where the profile is still high.
            if (bound == -1 || double.IsInfinity(bound) || Math.Abs(bound - sample.Values[0]) < 1e-9)
            {
                double inside = double.IsInfinity(bound) ? 30 * estimate : bound + 1e-7;
                Assert.True(profile(inside) >= cutoff, $"{estimator} at {bound}");
                continue;
            }

            Assert.True(Math.Abs(profile(bound) - cutoff) < 2e-3, $"{estimator}: {profile(bound) - cutoff} off at {bound}");
            Assert.True(profile(bound + 0.02 * (bound - estimate)) < cutoff, $"{estimator} beyond {bound}");
        }
    }
}
