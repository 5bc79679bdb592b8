namespace Tailsim.Tests;

[Trait("Category", "Kernel")]
public class GpLikelihoodTests
{
    [Theory]
    [InlineData("gp shape=0.5", 3, 200)]
    [InlineData("gp shape=0.5", 5, 200)]
    [InlineData("gp shape=-0.5", 12, 200)]
    [InlineData("gp shape=3", 8, 200)]
    [InlineData("weibull shape=0.1", 6, 200)]
    [InlineData("gp shape=-0.9", 100, 100)]
    [InlineData("uniform", 300, 40)]
    [InlineData("gp shape=0", 500, 20)]
    [InlineData("gp shape=2", 500, 10)]
    [InlineData("normal", 1000, 5)]
    [Trait("Category", "Slow")]
    public void FindsTheGlobalMaximum(string distribution, int k, int samples) =>
        Assert.All(Enumerable.Range(0, samples), r => AgreesWithBruteForce(Build.Values(distribution, k + 1, r)));

    /// <summary>Values that differ from the threshold only by rounding make a second maximum, far from the first.</summary>
    [Theory]
    [InlineData(20)]
    [InlineData(400)]
    public void ChoosesBetweenDistantMaxima(int k) => Assert.All(Enumerable.Range(1, 19), twentieths =>
        {
            int tiny = k * twentieths / 40 + 1;
            AgreesWithBruteForce([.. Build.Values("exponential", k - tiny, twentieths), .. Build.Values("exponential rate=1e9", tiny), 0]);
        });

    [Fact]
    public void IsAccurateWhereTheIndexIsZero()
    {
        // The mean square is twice the squared mean, which makes t = 0 a stationary point.
        double[] rest = Build.Values("exponential", 200)[1..];
        double sum = rest.Sum();
        double squares = rest.Sum(y => y * y);
        double a = 200 - 2;
        double b = -4 * sum;
        double c = 200 * squares - 2 * sum * sum;
        double top = (-b + Math.Sqrt(b * b - 4 * a * c)) / (2 * a);
        Check.Close(0, Build.Estimate("gp-ml", RankedSample.Rank([top, .. rest, 0]), 200), 1e-9);
    }

    private static void AgreesWithBruteForce(double[] z)
    {
        double[] y = [.. z[..^1].Select(value => (value - z[^1]) / (z[0] - z[^1]))];
        double Gamma(double s) => y.Average(excess => Elementary.Log1p(Elementary.Expm1(s) * excess));
        double Likelihood(double s) =>
            Gamma(s) is var gamma and > -1 ? Math.Log(Elementary.Expm1(s) / gamma) - gamma - 1 : double.NegativeInfinity;
        double best = Enumerable.Range(0, 2000).Select(i => -20.013 + 0.05 * i).MaxBy(Likelihood);
        for (double step = 0.025; step > 1e-8; step /= 2)
        {
            best = new[] { best - step, best, best + step }.MaxBy(Likelihood);
        }

        Check.Close(Likelihood(best) > 0 ? Gamma(best) : -1, Build.Estimate("gp-ml", RankedSample.Rank(z), y.Length), 1e-6);
    }
}
