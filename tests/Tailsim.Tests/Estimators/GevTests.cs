using Tailsim.Estimators.Blocks;
using Tailsim.Estimators.Fits;

namespace Tailsim.Tests;

[Trait("Category", "Kernel")]
public class GevTests
{
    /// <summary>Few maxima often give the likelihood several local maxima, or none.</summary>
    [Theory]
    [InlineData("gev shape=-0.8", 0)]
    [InlineData("gev shape=0", 0)]
    [InlineData("gev shape=0", 0.5)]
    [InlineData("gev shape=1", 0)]
    [InlineData("gev shape=4", 0)]
    public void TheLikelihoodFitIsThatOfAFineScan(string population, double rounding)
    {
        for (int replicate = 0; replicate < 40; replicate++)
        {
            double[] x = Build.Values(population, 3 + replicate % 20, replicate);
            x = rounding > 0 ? [.. x.Select(value => Math.Round(value / rounding) * rounding)] : x;
            if (x[0] > x[^1])
            {
                Check.Close(ByFineScan(x), Fit(new GevLikelihoodFitter(), x).Gamma, 0.03, $"replicate {replicate}");
            }
        }
    }

    [Theory]
    [InlineData("gev shape=-0.4")]
    [InlineData("gev shape=0")]
    [InlineData("gev shape=2")]
    public void TheLikelihoodFitSolvesTheScoreEquations(string population)
    {
        double[] x = Build.Values(population, 203);
        GevFit fit = Fit(new GevLikelihoodFitter(), x);
        Assert.All(Axes, axis => Check.Close(0, x.Average(value => Score(fit, value, axis)), 1e-6));
    }

    [Theory]
    [InlineData(-0.2)]
    [InlineData(0.001)]
    [InlineData(0.3)]
    [InlineData(1)]
    public void TheLikelihoodsCovarianceInvertsTheInformation(double gamma)
    {
        var fit = new GevFit(gamma, Scale: 1, Location: 0);
        double Integrand(double x, FitVector a, FitVector b) =>
            Math.Exp(-x - Math.Exp(-x)) * Score(fit, fit.Quantile(x), a) * Score(fit, fit.Quantile(x), b);
        double Information(FitVector a, FitVector b) => Quadrature.Integrate(x => Integrand(x, a, b), -3.5, 30, 1e-7);

        foreach (FitVector axis in Axes)
        {
            var column = new FitVector(Information(axis, Axes[0]), Information(axis, Axes[1]), Information(axis, Axes[2]));
            FitVector product = new GevLikelihoodFitter().Covariance(gamma).Times(column);
            Assert.All(Axes, other => Check.Close(axis.Dot(other), product.Dot(other), 1e-3));
        }
    }

    [Fact]
    public void ThePwmVarianceAtTheGumbelIsThePublishedOne() => Check.Close(0.563, new GevPwmFitter().Covariance(0).Gamma, 5e-4);

    [Theory]
    [InlineData("gev shape=-2")]
    [InlineData("gev shape=0.3")]
    public void ThePwmFitHasTheSamplesMeanMaximaOfOneTwoAndThree(string population)
    {
        double[] x = Build.Values(population, 12);
        GevFit fit = Fit(new GevPwmFitter(), x);
        double[][] subsets =
        [
            .. Enumerable.Range(1, (1 << x.Length) - 1).Select(bits => x.Where((_, i) => (bits >> i & 1) == 1).ToArray()),
        ];
        for (int size = 1; size <= 3; size++)
        {
            double mean = (Math.Pow(size, fit.Gamma) * MathNet.Numerics.SpecialFunctions.Gamma(1 - fit.Gamma) - 1) / fit.Gamma;
            double meanMaximum = subsets.Where(subset => subset.Length == size).Average(subset => subset[0]);
            Check.Close(meanMaximum, fit.Location + fit.Scale * mean, 1e-11);
        }
    }

    [Theory]
    [InlineData("quantile-gev-ml p=0.001")]
    [InlineData("quantile-gev-pwm p=0.001")]
    public void OnlyTheMaximaOfWholeBlocksCountInAnyUnits(string estimator)
    {
        double[] x = Build.Values("gev shape=0.2", 30);
        double[] rows = [.. x.Reverse().SelectMany((value, i) => new[] { value - 1 - i, value, value, value - 2 }), 1e6, 1e7];
        RankedSample moved = RankedSample.Rank([.. rows.Select(value => 1e-3 * value - 7)], keepsDrawnOrder: true);
        RankedSample plain = RankedSample.Rank([.. x.SelectMany(value => Enumerable.Repeat(value, 4))], keepsDrawnOrder: true);
        Check.Close(Build.Estimate(estimator, plain, 4), (Build.Estimate(estimator, moved, 4) + 7) * 1e3, 1e-7);
    }

    [Theory]
    [InlineData("gev-ml", new double[] { 1, 2 }, Cause.TooFewValues)]
    [InlineData("gev-ml", new double[] { 2, 2, 2 }, Cause.TiedValues)]
    [InlineData("gev-ml", new double[] { 0, 0, 0, 1 }, Cause.NoSolution)]
    [InlineData("gev-pwm", new double[] { 0, 0, 0, 0, 0, 0, 0.3 }, Cause.NoSolution)]
    [InlineData("gev-pwm", new double[] { 0, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3 }, Cause.NoSolution)]
    public void AnUndefinedEstimateCarriesItsCause(string estimator, double[] maxima, Cause cause) =>
        Assert.Equal(cause, Causes.Of(Build.Estimate(estimator, InBlocksOfThree(maxima), 3)));

    [Theory]
    [InlineData("gev-ml")]
    [InlineData("gev-pwm")]
    public void AnEstimateDoesNotDependOnTheGridOrOnEarlierSamples(string estimator)
    {
        int[] grid = [.. Enumerable.Range(3, 40)];
        PathEvaluator reused = Build.Estimator(estimator);
        reused.Evaluate(Build.ReferenceSample("burr"), grid);
        Assert.Equal(
            grid.Select(m => Build.Estimate(estimator, Build.ReferenceSample("heavy"), m)),
            reused.Evaluate(Build.ReferenceSample("heavy"), grid).Estimates.ToArray()
        );
    }

    private static FitVector[] Axes => [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];

    private static RankedSample InBlocksOfThree(double[] maxima) =>
        RankedSample.Rank([.. maxima.SelectMany(value => Enumerable.Repeat(value, 3))], keepsDrawnOrder: true);

    private static GevFit Fit(GevFitter fitter, double[] maxima) => fitter.Fit(InBlocksOfThree(maxima), 3);

    private static double LogDensity(GevFit fit, double x)
    {
        double reduced = Elementary.Log1p(fit.Gamma * (x - fit.Location) / fit.Scale) / fit.Gamma;
        return -Math.Log(fit.Scale) - (1 + fit.Gamma) * reduced - Math.Exp(-reduced);
    }

    private static double Score(GevFit fit, double x, FitVector axis) =>
        (LogDensity(fit.Moved(axis * 1e-7), x) - LogDensity(fit.Moved(axis * -1e-7), x)) / 2e-7;

    /// <summary>The definition, from values of the profile likelihood alone, at steps of 0.04 in log(1 + t).</summary>
    private static double ByFineScan(double[] descending)
    {
        double[] y = [.. descending.Select(value => (value - descending[^1]) / (descending[0] - descending[^1]))];
        (double Gamma, double Height) Profile(double s)
        {
            double t = Elementary.Expm1(s);
            double[] w = [.. y.Select(value => Elementary.Log1p(t * value) / t)];
            double mean = w.Average();
            double Gap(double scale)
            {
                double total = 0;
                double weighted = 0;
                foreach (double value in w)
                {
                    double weight = Math.Exp(-value / (scale * mean));
                    total += weight;
                    weighted += weight * value / mean;
                }

                return 1 - scale - weighted / total;
            }

            double scale = mean * Root.Between(Gap, 1e-4, Gap(1e-4), 1, Gap(1), 1e-7);
            double location = -scale * Math.Log(w.Average(value => Math.Exp(-value / scale)));
            return (t * scale, -Math.Log(scale) - (mean - location) / scale - 1 - t * mean);
        }

        int steps = (int)((24 - Math.Log(y.Where(value => value > 0).Min())) / 0.04);
        (double Gamma, double Height)[] scan = [.. Enumerable.Range(0, steps).Select(i => Profile(-13.99 + 0.04 * i))];
        (double gamma, double height) = scan.Where((point, i) => i > 0 && i < steps - 1 && point.Gamma > -1
                && point.Height > scan[i - 1].Height && point.Height >= scan[i + 1].Height)
            .Append((Gamma: -1, Height: -Math.Log(1 - y.Average()) - 1))
            .MaxBy(point => point.Height);
        return Profile(1e-9).Height > height + 1e-4 ? double.NaN : gamma;
    }
}
