using Tailsim.Analysis.Spreads;

namespace Tailsim.Tests;

/// <summary>The digest against R: see Reference/spreads.R.</summary>
public class SpreadTests
{
    private static readonly Dictionary<string, double[]> Samples = new()
    {
        ["one"] = [3],
        ["seven"] = [2, 9, 4, 4, 30, 5, 1],
        ["ten"] = [0.3, -1.2, 0.8, 2.5, 0.1, -0.4, 1.1, 0.6, -6, 0.9],
        ["heavy"] = [.. Enumerable.Range(1, 1002).Select(i => Math.Pow(i * 617 % 1009 / 1009.0, -1.5))],
        ["tied"] = [.. Enumerable.Range(1, 5003).Select(i => Math.Round(Math.Log(i * 2711 % 5009 / 5009.0), 1) + 1)],
    };

    public static TheoryData<string> Names => [.. Samples.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void TheBoxAndTheQuartilesAreRs(string sample)
    {
        Spread spread = SpreadCalculator.Of([.. Samples[sample]]);
        double[] box = [spread.Whiskers.Low, spread.Hinges.Low, spread.Median, spread.Hinges.High, spread.Whiskers.High];
        AreClose(FromR(sample, "box").Values, box);
        AreClose(FromR(sample, "quartile").Values, [spread.Quartiles.Low, spread.Quartiles.High]);

        Tally[] outliers = [spread.CountBelow(spread.Whiskers.Low), spread.CountAbove(spread.Whiskers.High)];
        double expected = FromR(sample, "outliers")[0];
        Assert.InRange(outliers.Sum(side => side.Count), outliers.All(side => side.IsExact) ? expected : 0.9 * expected, expected);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void TheBinsAreRs(string sample) =>
        Assert.Equal(
            FromR(sample, "bin"),
            SpreadCalculator.Of([.. Samples[sample]]).Bins.ToDictionary(bin => bin.Upper, bin => (double)bin.Count)
        );

    [Theory]
    [MemberData(nameof(Names))]
    public void TheQqPointsAreRs(string sample)
    {
        Spread spread = SpreadCalculator.Of([.. Samples[sample]]);
        Dictionary<double, double> scores = FromR(sample, "score");
        AreClose(scores.Values, scores.Keys.Select(rank => NormalScores.Of((int)rank, spread.Count)));
        AreClose(FromR(sample, "ordered").Values, scores.Keys.Select(rank => spread.Ordered.Single(one => one.Rank == rank).Value));
    }

    [Fact]
    public void ADigestOfManyValuesIsSmallAndCountsThemRightly()
    {
        var random = new Random(1);
        double[] values = [.. Enumerable.Range(0, 100_000).Select(_ => Math.Tan(Math.PI * (random.NextDouble() - 0.5)))];
        Spread spread = SpreadCalculator.Of([.. values, double.NaN, double.PositiveInfinity]);
        Assert.Equal((100_000, 2), (spread.Count, spread.Undefined));
        Assert.InRange(spread.Ordered.Count + spread.Bins.Count, 300, 800);
        Assert.Equal(values.Count(value => value <= spread.Bins[0].Upper), spread.BelowBins + spread.Bins[0].Count);
        foreach (double bound in new[] { -1e9, -2000, -30, 0, 7, 500, 1e9 })
        {
            IsRight(values.Count(value => value < bound), spread.CountBelow(bound));
            IsRight(values.Count(value => value > bound), spread.CountAbove(bound));
        }
    }

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(5, 5, 900)]
    [InlineData(-1e308, 0, 1e308)]
    [InlineData(1e-320, 2e-320, 3e-320)]
    [InlineData(1e6, 1e6 + 1e-9, 1e6)]
    public void AnyValuesHaveFewBins(double first, double second, double third)
    {
        Spread spread = SpreadCalculator.Of([first, first, first, first, second, third]);
        Assert.InRange(spread.Bins.Count, 0, 210);
        Assert.Equal(6, spread.Ordered.Count);
    }

    /// <summary>A count is exact among the hundred most extreme, and elsewhere a close lower bound.</summary>
    private static void IsRight(int expected, Tally tally)
    {
        Assert.True(tally.IsExact || expected >= 100);
        Assert.InRange(tally.Count, tally.IsExact ? expected : 0.85 * expected, expected);
    }

    private static Dictionary<double, double> FromR(string sample, string statistic) =>
        Table
            .Read(Repository.Reference("spreads"))
            .Where(row => row["sample"] == sample && row["statistic"] == statistic)
            .ToDictionary(row => row.Number("at"), row => row.Number("value"));

    private static void AreClose(IEnumerable<double> expected, IEnumerable<double> actual)
    {
        Assert.NotEmpty(expected);
        Assert.Equal(expected, actual, (one, other) => Math.Abs(one - other) <= 1e-12 * Math.Max(1, Math.Abs(one)));
    }
}
