using System.Globalization;
using MathNet.Numerics.Statistics;

namespace Tailsim.Tests;

/// <summary>The Monte Carlo errors of claims, against the spread over seeds.</summary>
public class ClaimErrorTests : WorkspaceTest
{
    private const string Hill = "n: 300\npopulation: {family: pareto, alpha: 2}\nestimators: [hill]\n";

    /// <summary>
    /// The term in k sets the three rows far apart, so each value of holds is decided by the same comparison under every seed:
    /// k = 80 for everywhere, 40 for mostly and 20 for somewhere.
    /// </summary>
    [Fact]
    [Trait("Category", "Slow")]
    public void EveryMeasureUnderEveryHoldsHasTheErrorThatSeedsShow()
    {
        const int Seeds = 200;
        string[] measures = [.. StandardMeasures.All.Select(measure => measure.Name), "own_ratio", "own_quantile", "own_share"];
        string[] holds = ["everywhere", "mostly", "somewhere", "on-average"];
        IEnumerable<string> claims =
            from measure in measures
            from rule in holds
            from other in new[] { "0", $"{{estimator: moment, measure: {measure}}}" }
            select $"{{claim: {measure} {rule} {(other == "0" ? "alone" : "paired")}, measure: {measure} + 100 * (k - 40) - 10, "
                + $"where: {{k: {{from: 20}}}}, of: {{estimator: hill}}, less-than: {other}, holds: {rule}}}";
        string study = $$"""
            replicates: 400
            n: 300
            level: 0.8
            population: {family: burr, gamma: 1/2, rho: -2}
            k: [15, 20, 40, 80]
            estimators: [hill, moment]
            measures:
              own_ratio: sd(estimate) / mean(se)
              own_quantile: quantile(estimate, 0.75)
              own_share: mean(estimate < truth)
            claims: [{{string.Join(", ", claims)}}]
            """;

        List<Dictionary<string, string>> results = [];
        for (int seed = 1; seed <= Seeds; seed++)
        {
            Here.Run(study, "out", "--seed", $"{seed}", "--fresh", "--threads", "1").Succeeded();
            results.AddRange(Table.Read(Here["out/study/claims.csv"]));
        }

        static double Difference(Dictionary<string, string> claim) =>
            claim.Number("measured") - double.Parse(claim["published"][2..], CultureInfo.InvariantCulture);
        Assert.Equal(Seeds * measures.Length * holds.Length * 2, results.Count);
        Assert.All(results.GroupBy(claim => claim["claim"]), runs =>
        {
            double ratio = runs.Select(run => run.Number("mcse")).RootMeanSquare() / runs.Select(Difference).StandardDeviation();
            Assert.True(Math.Abs(ratio - 1) < 4 / Math.Sqrt(2 * (Seeds - 1)), $"{runs.Key}: {ratio}");
        });
    }

    [Theory]
    [InlineData("everywhere")]
    [InlineData("on-average")]
    public void CoverageIsJudgedAsTheSameFormulaOfAUsers(string holds)
    {
        string Claim(string measure) => $"{{claim: c, measure: {measure}, equals: 0.95, holds: {holds}}}";
        const string Own = "measures: {cover: mean((lower <= truth) * (truth <= upper))}\n";
        Here.Run($"{Hill}k: {{from: 100, to: 130}}\nclaims: {Claim("coverage")}", "standard").Succeeded();
        Here.Run($"{Hill}k: {{from: 100, to: 130}}\n{Own}claims: {Claim("cover")}", "own").Succeeded();
        var standard = Table.Read(Here["standard/study/claims.csv"]).Single();
        var own = Table.Read(Here["own/study/claims.csv"]).Single();
        Assert.Equal(own["verdict"], standard["verdict"]);
        Check.Close(own.Number("mcse"), standard.Number("mcse"), 1e-9);
    }

    /// <summary>That all of 20 intervals cover is no evidence that over 99% do, however many rows share those 20 samples.</summary>
    [Theory]
    [InlineData("somewhere")]
    [InlineData("on-average")]
    public void ACoverageOf1OnFewReplicatesIsNotExact(string holds)
    {
        string claim = $"claims: {{claim: c, measure: coverage, greater-than: 0.99, holds: {holds}}}";
        Here.Run($"{Hill}replicates: 20\nlevel: 0.999999\nk: {{from: 100, to: 199}}\n{claim}").Succeeded();
        var result = Table.Read(Here["out/study/claims.csv"]).Single();
        Assert.Equal("inconclusive", result["verdict"]);
        Check.Close(1, result.Number("measured"), 1e-12);
        Check.Close(Math.Sqrt(22.0 / 24 * 2 / 24 / 20), result.Number("mcse"), 1e-6);
    }

    [Fact]
    public void AClaimAboutCoverageChangesNoSummary()
    {
        Here.Run($"{Hill}k: [20, 50]", "plain").Succeeded();
        Here.Run($"{Hill}k: [20, 50]", "out").Succeeded();
        Here.Run($"{Hill}k: [20, 50]\nclaims: {{claim: c, measure: coverage, greater-than: 0.8}}", "out").Succeeded();
        Assert.Equal("reproduced", Table.Read(Here["out/study/claims.csv"]).Single()["verdict"]);
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText());
    }
}
