namespace Tailsim.Tests;

[Trait("Category", "Kernel")]
public class RandomTests
{
    [Fact]
    public void TheGeneratorGivesTheKnownAnswersOfXoshiro256PlusPlus()
    {
        var stream = new RandomStream(1, 2, 3, 4);
        ulong[] expected =
        [
            41943041, 58720359, 3588806011781223, 3591011842654386, 9228616714210784205,
            9973669472204895162, 14011001112246962877, 12406186145184390807, 15849039046786891736, 10450023813501588000,
        ];
        Assert.Equal(expected, expected.Select(_ => stream.NextBits()).ToArray());
    }

    [Fact]
    public void NeighbouringStreamsAreIndependent()
    {
        static double First(int replicate, Purpose purpose) => Build.Stream(replicate, purpose).NextUniform();
        Check.Uniform(Enumerable.Range(0, 20_000).Select(r => (First(2 * r, Purpose.Values) - First(2 * r + 1, Purpose.Values) + 1) % 1));
        Check.Uniform(Enumerable.Range(0, 20_000).Select(r => (First(r, Purpose.Values) - First(r, Purpose.Censoring) + 1) % 1));
    }

    [Fact]
    public void StoppingEarlyLeavesTheTopUnchanged()
    {
        var table = new QuantileTable(Build.Distribution("gamma shape=2"));
        double[] Top(int count)
        {
            RandomStream stream = Build.Stream();
            double[] values = new double[count];
            OrderStatistics.Draw(ref stream, table, 100, values);
            return values;
        }

        Assert.All(Enumerable.Range(1, 20), count => Assert.Equal(Top(100)[..count], Top(count)));
    }

    [Fact]
    public void EachOrderStatisticHasItsBetaDistribution()
    {
        var table = new QuantileTable(Build.Distribution("uniform"));
        double[][] samples = [.. Enumerable.Range(0, 5000).Select(r =>
        {
            RandomStream stream = Build.Stream(r);
            double[] values = new double[7];
            OrderStatistics.Draw(ref stream, table, 7, values);
            return values;
        })];
        Assert.All(Enumerable.Range(0, 7), i => Check.Uniform(samples.Select(values => MathNet.Numerics.Distributions.Beta.CDF(7 - i, i + 1, values[i]))));
    }

    [Fact]
    public void CensoredExponentialsHaveAnExponentialMinimumAndIndependentStatus()
    {
        const int N = 40_000;
        double[] z = new double[N];
        bool[] observed = new bool[N];
        new RandomCensoring(N).Censor(Build.Values("exponential rate=1", N, 1), Build.Values("exponential rate=3", N, 2), Build.Stream(3), z, observed);
        Assert.Equal(z.OrderDescending(), z);
        Check.Uniform(z.Select(value => Math.Exp(-4 * value)));
        Assert.All(observed.Chunk(N / 4), quarter => Check.WithinError(0.25, quarter.Average(seen => seen ? 1 : 0), Math.Sqrt(0.25 * 0.75 / quarter.Length)));
    }

    /// <summary>The reverse Burr rows pin the captions of Worms and Worms (2015), which give 1 − p for p.</summary>
    [Theory]
    [InlineData("reverse-burr beta=1 tau=2 lambda=0.5 endpoint=10", "reverse-burr beta=10 tau=2 lambda=0.3333333333333333 endpoint=10", 1 - 2.0 / 5)]
    [InlineData("reverse-burr beta=1 tau=8 lambda=0.5 endpoint=10", "reverse-burr beta=10 tau=4 lambda=0.5 endpoint=10", 1 - 1.0 / 3)]
    [InlineData("reverse-burr beta=10 tau=8 lambda=0.5 endpoint=10", "reverse-burr beta=10 tau=5 lambda=1 endpoint=10", 1 - 5.0 / 9)]
    [InlineData("pareto alpha=1", "pareto alpha=3", 0.25)]
    [InlineData("weibull shape=2", "weibull shape=2 scale=2", 0.8)]
    [InlineData("gamma shape=0.8", "weibull shape=1", 0.5)]
    [InlineData("weibull shape=2", "weibull shape=0.5", 1)]
    [InlineData("weibull shape=2", "weibull shape=5", 0)]
    [InlineData("weibull shape=2", "pareto alpha=1", 1)]
    [InlineData("pareto alpha=1", "uniform upper=5", 0)]
    [InlineData("lognormal", "exponential", double.NaN)]
    public void TheUncensoredShareHasItsLimit(string values, string limits, double share) =>
        Check.Close(share, RandomCensoring.UncensoredShare(Build.Distribution(values), Build.Distribution(limits)), 1e-12);

    [Theory]
    [InlineData(1e-20, 1e-20, 1e-20)]
    [InlineData(1e-8, 9.9999999500000003e-9, 1.000000005e-8)]
    [InlineData(-0.5, -0.69314718055994531, -0.39346934028736658)]
    public void Log1pAndExpm1KeepTheirDigits(double x, double log1p, double expm1)
    {
        double[] vector = [x, x, x, x, x];
        Elementary.Log1p(vector);
        Assert.All(vector.Append(Elementary.Log1p(x)), value => Check.Close(1, value / log1p, 1e-15));
        Assert.Single(vector.Distinct());
        Check.Close(1, Elementary.Expm1(x) / expm1, 1e-15);
    }
}
