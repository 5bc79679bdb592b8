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
            41943041,
            58720359,
            3588806011781223,
            3591011842654386,
            9228616714210784205,
            9973669472204895162,
            14011001112246962877,
            12406186145184390807,
            15849039046786891736,
            10450023813501588000,
        ];
        Assert.Equal(expected, expected.Select(_ => stream.NextBits()).ToArray());
    }

    [Fact]
    public void FillingTakesTurnsBetweenFourScalarGenerators()
    {
        RandomStream parent = Build.Stream();
        RandomStream seeder = Build.Stream();
        ulong[] seeds = [.. Enumerable.Range(0, 16).Select(_ => seeder.NextBits())];
        RandomStream[] lanes =
        [
            .. Enumerable.Range(0, 4).Select(i => new RandomStream(seeds[i], seeds[4 + i], seeds[8 + i], seeds[12 + i])),
        ];
        double[] filled = new double[103];
        parent.Fill(filled);
        Assert.Equal(Enumerable.Range(0, filled.Length).Select(i => lanes[i % 4].NextUniform()).ToArray(), filled);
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
        double[][] samples =
        [
            .. Enumerable
                .Range(0, 5000)
                .Select(r =>
                {
                    RandomStream stream = Build.Stream(r);
                    double[] values = new double[7];
                    OrderStatistics.Draw(ref stream, table, 7, values);
                    return values;
                }),
        ];
        Assert.All(Enumerable.Range(0, 7), i =>
            Check.Uniform(samples.Select(values => MathNet.Numerics.Distributions.Beta.CDF(7 - i, i + 1, values[i])))
        );
    }

    [Fact]
    public void CensoredExponentialsHaveAnExponentialMinimumAndIndependentStatus()
    {
        const int N = 40_000;
        double[] z = new double[N];
        bool[] observed = new bool[N];
        new RandomCensoring(N).Censor(
            Build.Values("exponential rate=1", N, 1),
            Build.Values("exponential rate=3", N, 2),
            Build.Stream(3),
            z,
            observed
        );
        Assert.Equal(z.OrderDescending(), z);
        Check.Uniform(z.Select(value => Math.Exp(-4 * value)));
        Assert.All(observed.Chunk(N / 4), quarter =>
            Check.WithinError(0.25, quarter.Average(seen => seen ? 1 : 0), Math.Sqrt(0.25 * 0.75 / quarter.Length))
        );
    }

    /// <summary>Few kinds of value, so that ties occur. The pairing must be one of the n! that exist, each as often.</summary>
    [Fact]
    public void CensoringGivesTheMinimaOfAUniformPairing()
    {
        double[] values = [5, 3, 3, 2, 1];
        double[] limits = [4, 3, 2.5, 1, 0];
        static IEnumerable<double[]> Orders(double[] items) =>
            items.Length == 0
                ?
                [
                    [],
                ]
                : items.SelectMany(first => Orders([.. items.Where(item => item != first)]).Select(rest => (double[])[first, .. rest]));
        static string Key(IEnumerable<(double Value, bool Observed)> rows) => string.Join(' ', rows);
        var expected = Orders(limits)
            .CountBy(order =>
                Key(values.Zip(order, (x, c) => (Value: Math.Min(x, c), Observed: x <= c)).OrderBy(row => (-row.Value, row.Observed)))
            )
            .ToDictionary();

        const int Draws = 24_000;
        var censoring = new RandomCensoring(5);
        double[] z = new double[5];
        bool[] observed = new bool[5];
        var drawn = Enumerable
            .Range(0, Draws)
            .CountBy(r =>
            {
                censoring.Censor(values, limits, Build.Stream(r), z, observed);
                return Key(z.Zip(observed));
            })
            .ToDictionary();
        Assert.Equal(expected.Keys.Order(), drawn.Keys.Order());
        Assert.All(expected, outcome =>
            Check.WithinError(Draws * outcome.Value / 120.0, drawn[outcome.Key], Math.Sqrt(Draws * outcome.Value / 120.0), outcome.Key)
        );
    }

    /// <summary>The reverse Burr rows pin the captions of Worms and Worms (2015), which give 1 − p for p.</summary>
    [Theory]
    [InlineData(
        "reverse-burr beta=1 tau=2 lambda=0.5 endpoint=10",
        "reverse-burr beta=10 tau=2 lambda=0.3333333333333333 endpoint=10",
        1 - 2.0 / 5
    )]
    [InlineData("reverse-burr beta=1 tau=8 lambda=0.5 endpoint=10", "reverse-burr beta=10 tau=4 lambda=0.5 endpoint=10", 1 - 1.0 / 3)]
    [InlineData("reverse-burr beta=10 tau=8 lambda=0.5 endpoint=10", "reverse-burr beta=10 tau=5 lambda=1 endpoint=10", 1 - 5.0 / 9)]
    [InlineData("pareto alpha=1", "pareto alpha=3", 0.25)]
    [InlineData("gp shape=-0.9 scale=2.7", "uniform upper=3", 1 / 1.9)]
    [InlineData("weibull shape=2", "weibull shape=2 scale=2", 0.8)]
    [InlineData("gamma shape=0.8", "weibull shape=1", 0.5)]
    [InlineData("weibull shape=2", "weibull shape=0.5", 1)]
    [InlineData("weibull shape=2", "weibull shape=5", 0)]
    [InlineData("weibull shape=2", "pareto alpha=1", 1)]
    [InlineData("pareto alpha=1", "uniform upper=5", 0)]
    [InlineData("lognormal", "exponential", double.NaN)]
    public void TheUncensoredShareHasItsLimit(string values, string limits, double share) =>
        Check.Close(share, RandomCensoring.UncensoredShare(Build.Distribution(values), Build.Distribution(limits)), 1e-12);
}
