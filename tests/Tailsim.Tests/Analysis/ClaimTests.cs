using MathNet.Numerics.Statistics;

namespace Tailsim.Tests;

/// <summary>On Pareto data Hill's estimator is unbiased with variance γ²/k, so the truth of each claim is known.</summary>
public class ClaimTests : WorkspaceTest
{
    private const string Pareto = "n: 500\npopulation: {family: pareto, alpha: 1}\nk: [20, 100, 101]\nestimators: [hill, moment]\n";

    [Theory]
    [InlineData("measure: mse, of: {estimator: hill}, less-than: {estimator: moment}", 2000, "reproduced")]
    [InlineData("measure: mse, of: {estimator: hill}, greater-than: {estimator: moment}", 2000, "not-reproduced")]
    [InlineData("measure: mse, of: {estimator: hill}, less-than: {estimator: moment}", 12, "inconclusive")]
    [InlineData("measure: mse, of: {estimator: hill}, less-than: {estimator: moment}", 5, "inconclusive")]
    [InlineData("measure: k * variance, of: {estimator: hill}, equals: 1", 4000, "reproduced")]
    [InlineData("measure: k * variance, of: {estimator: hill}, equals: 1.3", 4000, "not-reproduced")]
    [InlineData("measure: k * variance, of: {estimator: hill}, equals: 1.3, published-replicates: 30", 4000, "reproduced")]
    [InlineData("measure: bias, of: {estimator: hill}, equals: 0, within: 0.03", 4000, "reproduced")]
    [InlineData("measure: bias, of: {estimator: hill}, differs-from: 0, within: 0.03", 4000, "not-reproduced")]
    [InlineData("measure: median_bias, where: {estimator: hill, k: 20}, less-than: 0", 20000, "reproduced")]
    [InlineData("measure: mse, where: {estimator: hill, k: [20, 100]}, least-at: {k: 100}", 2000, "reproduced")]
    [InlineData("measure: mse, where: {estimator: hill}, least-at: {k: 20}", 2000, "not-reproduced")]
    [InlineData("measure: rmse, where: {k: [20, 100]}, falls-with: k", 2000, "reproduced")]
    [InlineData("measure: rmse, where: {k: [20, 100]}, rises-with: k", 2000, "not-reproduced")]
    [InlineData("measure: variance, of: {estimator: hill}, less-than: 0.02", 2000, "not-reproduced")]
    [InlineData("measure: variance, of: {estimator: hill}, less-than: 0.02, holds: mostly", 2000, "reproduced")]
    [InlineData("measure: variance, of: {estimator: hill}, greater-than: 0.02, holds: somewhere", 2000, "reproduced")]
    [InlineData("measure: variance, of: {estimator: hill}, greater-than: 0.02, holds: on-average", 2000, "reproduced")]
    [InlineData("measure: coverage, of: {estimator: hill}, greater-than: 0.99", 2000, "not-reproduced")]
    [InlineData("measure: roughness, where: {k: 101}, of: {estimator: hill}, less-than: 1e-3", 2000, "reproduced")]
    [InlineData("measure: variance, of: {estimator: hill}, less-than: 0.02, holds: mostly, share: 70%", 2000, "not-reproduced")]
    [InlineData("measure: variance, of: {estimator: hill}, greater-than: 0.02, holds: mostly, share: 30%", 2000, "reproduced")]
    [InlineData("measure: variance, of: {estimator: hill}, less-than: 0.1, also: [{greater-than: 0.005}]", 2000, "reproduced")]
    [InlineData("measure: variance, of: {estimator: hill}, less-than: 0.1, also: [{greater-than: 0.02}]", 2000, "not-reproduced")]
    [InlineData("measure: variance, of: {estimator: hill}, less-than: 0.1, also: [{measure: bias, less-than: 0}]", 500, "inconclusive")]
    [InlineData("measure: mse, where: {k: 100}, less-than: 0.04, also: [{where: {k: 20}}]", 2000, "not-reproduced")]
    public void AClaimGetsTheVerdictThatItsTruthAndPowerWarrant(string claim, int replicates, string verdict) =>
        Assert.Equal(verdict, Judge(claim, replicates)["verdict"]);

    [Theory]
    [InlineData("in-order", "reproduced")]
    [InlineData("all", "not-reproduced")]
    public void EstimatorsInOrderMeetOnlyTheirPartners(string pairs, string verdict)
    {
        Here.Run(
                $$"""
                n: 500
                population: {family: pareto, alpha: 1}
                estimators:
                  - {name: hill, label: a, k: 200}
                  - {name: hill, label: b, k: 80}
                  - {name: hill, label: c, k: 30}
                  - {name: hill, k: 10}
                claims:
                  - {claim: c, measure: mse, of: {estimator: [a, c]}, less-than: {estimator: [b, hill]}, pairs: {{pairs}} }
                """
            )
            .Succeeded();
        Assert.Equal(verdict, Table.Read(Here["out/study/claims.csv"]).Single()["verdict"]);
    }

    [Theory]
    [InlineData("less-than: 1, share: 90%", "share goes with holds: mostly")]
    [InlineData("less-than: 1, holds: mostly, share: 0.9", "share must be a percentage")]
    [InlineData("less-than: 1, pairs: in-order", "in-order needs as many estimators")]
    [InlineData("less-than: 1, also: [{equals: 1, rises-with: k}]", "exactly one of")]
    [InlineData("less-than: 1, also: [{source: x}]", "unknown key 'source'")]
    public void AMistakenShareOrPairingOrPartIsExplained(string keys, string message) =>
        Assert.Contains(message, Here.Run(Pareto + $"claims: [{{claim: c, measure: mse, {keys}}}]").Error, StringComparison.Ordinal);

    [Fact]
    public void TheVerdictIsOnTheTerminalAndInTheContractsColumns()
    {
        Outcome run = Here.Run(
                Pareto
                    + "claims: [{claim: Hill is biased, source: Nobody (2000), measure: bias, of: {estimator: hill, k: 20}, greater-than: 0.5}]"
            )
            .Succeeded();
        Assert.Matches(@"not-reproduced +Hill is biased", run.Output);
        var row = Table.Read(Here["out/study/claims.csv"]).Single();
        Assert.Equal(["claim", "source", "published", "measured", "mcse", "verdict"], row.Keys);
        Assert.Equal(
            ("Nobody (2000)", "> 0.5", Table.Parse(Here.SummaryText())[0]["bias"]),
            (row["source"], row["published"], row["measured"])
        );
    }

    /// <summary>Hill's estimates at k and k + 1 have covariance γ²/(k + 1), so their difference has variance γ²/(k(k + 1)).</summary>
    [Fact]
    public void RowsThatShareReplicatesArePaired() =>
        Check.Close(
            1,
            Judge("measure: mean, where: {estimator: hill}, of: {k: 100}, less-than: {k: 101}", 10_000).Number("mcse")
                / Math.Sqrt(1.0 / (100 * 101) / 10_000),
            0.06
        );

    [Theory]
    [InlineData("mse")]
    [InlineData("median")]
    [InlineData("abs(bias)")]
    [Trait("Category", "Slow")]
    public void TheErrorOfADifferenceMatchesItsSpreadOverSeeds(string measure)
    {
        var runs = Enumerable
            .Range(1, 100)
            .Select(seed =>
                Judge(
                    $"measure: {measure}, where: {{k: 100}}, of: {{estimator: hill}}, less-than: {{estimator: moment}}",
                    400,
                    seed,
                    Pareto.Replace("family: pareto, alpha: 1", "family: burr, gamma: 1, rho: -0.5", StringComparison.Ordinal)
                )
            )
            .ToArray();
        double spread = runs.Select(run =>
                run.Number("measured") - double.Parse(run["published"][2..], System.Globalization.CultureInfo.InvariantCulture)
            )
            .StandardDeviation();
        Check.WithinError(1, runs.Select(run => run.Number("mcse")).RootMeanSquare() / spread, 1 / Math.Sqrt(2 * 99));
    }

    /// <summary>Without the allowance, one of twenty independent comparisons would reject a true claim in 64% of runs.</summary>
    [Fact]
    [Trait("Category", "Slow")]
    public void ManyComparisonsDoNotRejectATrueClaimMoreOftenThanOne()
    {
        string many = Pareto
            .Replace("n: 500", "vary: {n: {from: 501, to: 520}}", StringComparison.Ordinal)
            .Replace("[hill, moment]", "hill", StringComparison.Ordinal);
        int rejected = Enumerable
            .Range(1, 30)
            .Count(seed => Judge("measure: mean, where: {k: 100}, equals: 1", 100, seed, many)["verdict"] == "not-reproduced");
        Assert.InRange(rejected, 0, 30 * 0.05 + 4 * Math.Sqrt(30 * 0.05 * 0.95));
    }

    /// <summary>A variance that comes out low also has a low error, which an interval on its own scale would take for evidence.</summary>
    [Fact]
    [Trait("Category", "Slow")]
    public void ATrueVarianceIsSeldomRejectedOnFewReplicates()
    {
        string[] verdicts =
        [
            .. Enumerable
                .Range(1, 300)
                .Select(seed => Judge("measure: k * variance, where: {estimator: hill, k: [20, 100]}, equals: 1", 30, seed)["verdict"]),
        ];
        Assert.InRange(verdicts.Count(verdict => verdict == "not-reproduced"), 0, 300 * 0.05 + 3 * Math.Sqrt(300 * 0.05 * 0.95));
        Assert.DoesNotContain("reproduced", verdicts);
    }

    private Dictionary<string, string> Judge(string claim, int replicates, int seed = 1, string study = Pareto)
    {
        Here.Run(study + $"claims: [{{claim: words, {claim}}}]", "out", "--replicates", $"{replicates}", "--seed", $"{seed}", "--fresh")
            .Succeeded();
        return Table.Read(Here["out/study/claims.csv"]).Single();
    }
}
