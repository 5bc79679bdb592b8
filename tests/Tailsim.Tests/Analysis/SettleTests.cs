namespace Tailsim.Tests;

/// <summary>On Pareto data Hill's estimate has mean γ = ½ and variance γ²/k, which gives claims of known truth.</summary>
public class SettleTests : WorkspaceTest
{
    private const string Study = """
        replicates: 50
        n: 100
        population: {family: pareto, alpha: 2}
        k: [10, 11, 20, 30, 40, 50]
        estimators: [hill, moment]
        cases: [{name: a}, {name: b, n: 101}]
        measures: {error: mean(abs(estimate - truth))}
        claims:
          - {claim: plain, measure: mean, where: {case: a, estimator: hill}, less-than: 1}
          - {claim: true but close, measure: mean, where: {case: a, estimator: hill, k: 40}, less-than: 0.51}
          - {claim: false but close, measure: error, where: {case: a, estimator: hill}, of: {k: 10}, less-than: {k: 11}}
          - {claim: rough, measure: roughness, where: {case: a, estimator: hill, k: 50}, less-than: 0.0014}

        """;

    [Fact]
    public void ItDecidesCloseClaimsAndLeavesTheSummaryAlone()
    {
        Here.Run(Study, "plain").Succeeded();
        Here.Run(Study, "out", "--settle-up-to", "100000").Succeeded();
        Assert.Equal(["reproduced", "inconclusive", "inconclusive", "inconclusive"], Claims("plain").Select(claim => claim["verdict"]));
        Assert.DoesNotContain("replicates", Claims("plain")[0].Keys);

        // The roughness is γ²(1/40 − 1/50) = 0.00125.
        Assert.Equal(["reproduced", "reproduced", "not-reproduced", "reproduced"], Claims().Select(claim => claim["verdict"]));
        Assert.Equal("50", Claims()[0]["replicates"]);
        Assert.All(Claims()[1..], claim => Assert.InRange(claim.Number("replicates"), 200, 100_000));
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText());
    }

    [Fact]
    public void ASettledClaimHasTheNumbersOfAPlainRunOfThatSize()
    {
        Here.Run(Study, "out", "--settle-up-to", "100000", "--threads", "3").Succeeded();
        foreach ((int i, var settled) in Claims().Index().Skip(1))
        {
            Here.Run(Study, "plain", "--replicates", settled["replicates"]).Succeeded();
            Assert.Equal((Claims("plain")[i]["measured"], Claims("plain")[i]["mcse"]), (settled["measured"], settled["mcse"]));
        }
    }

    [Fact]
    public void ItStopsAtTheCapAndComputesNothingTwice()
    {
        Here.Run(Study, "out", "--settle-up-to", "333").Succeeded();
        Assert.Equal(["333"], Claims().Where(claim => claim["verdict"] == "inconclusive").Select(claim => claim["replicates"]).Distinct());
        DateTime[] written = [.. Here.Blocks().Select(File.GetLastWriteTimeUtc)];
        Here.Run(Study, "out", "--settle-up-to", "333").Succeeded();
        Assert.Equal(written, Here.Blocks().Select(File.GetLastWriteTimeUtc));
        string claims = File.ReadAllText(Here["out/study/claims.csv"]);
        Workspace.Tailsim("report", Here["out"]).Succeeded();
        Assert.Equal(claims, File.ReadAllText(Here["out/study/claims.csv"]));
    }

    /// <summary>
    /// Each n draws its own samples, and any verdict on "the mean is below ½" is a miss of an interval. Four looks at 5% each
    /// would miss on about 17% of the claims.
    /// </summary>
    [Fact]
    [Trait("Category", "Slow")]
    public void ItKeepsItsLevel()
    {
        const int Count = 600;
        IEnumerable<string> claims = Enumerable
            .Range(100, Count)
            .Select(n => $"{{claim: c, measure: mean, where: {{n: {n}}}, less-than: 0.5}}");
        string study =
            $"{{replicates: 40, population: {{family: pareto, alpha: 2}}, k: 50, estimators: hill, vary: {{n: {{from: 100, to: {99 + Count}}}}}, "
            + $"figures: [{{x: n, y: mean}}], claims: [{string.Join(", ", claims)}]}}";
        Here.Run(study, "out", "--settle").Succeeded();
        double missed = Claims().Count(claim => claim["verdict"] != "inconclusive") / (double)Count;
        Assert.InRange(missed, 0, 0.05 + 3 * Math.Sqrt(0.05 * 0.95 / Count));
        Assert.All(Claims().Where(claim => claim["verdict"] == "inconclusive"), claim => Assert.Equal("2560", claim["replicates"]));
    }

    /// <summary>The roughness at k = 100 is γ²(1/90 − 1/100) = 0.000278.</summary>
    [Fact]
    public void AFurtherPartMayReadThePreviousRow()
    {
        const string Parts = """
            n: 500
            replicates: 30
            population: {family: pareto, alpha: 2}
            k: {from: 10, to: 200, step: 10}
            estimators: [hill]
            claims: {claim: parts, measure: mse, where: {k: 100}, less-than: 1, also: [{measure: roughness, less-than: 0.00032}]}
            """;
        Here.Run(Parts, "out", "--settle-up-to", "30000").Succeeded();
        Assert.Equal("reproduced", Claims().Single()["verdict"]);
        Assert.InRange(Claims().Single().Number("replicates"), 120, 30_000);
    }

    [Fact]
    public void AShardCannotSettle() => Here.Run(Study, "out", "--settle", "--shard", "1/2").Refused("once the shards are merged");

    private List<Dictionary<string, string>> Claims(string output = "out") => Table.Read(Here[$"{output}/study/claims.csv"]);
}
