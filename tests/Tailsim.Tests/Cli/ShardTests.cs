namespace Tailsim.Tests;

public class ShardTests : WorkspaceTest
{
    private const string Study =
        DeterminismTests.Mixed
        + "claims: {claim: words, measure: mse, where: {k: 40}, of: {estimator: hill, case: censored}, less-than: {estimator: gp-ml}}";

    [Fact]
    public void ShuffledShardsMergeToThePlainRunWithItsWarningsAndClaims()
    {
        Assert.All(["4/5", "1/5", "5/5", "3/5", "2/5"], shard => Here.Run(Study, "out", "--shard", shard).Succeeded());
        Assert.False(File.Exists(Here["out/study/summary.csv"]));
        static string[] Warnings(Outcome outcome) =>
            [.. outcome.Succeeded().Error.Split('\n').Where(line => line.StartsWith("warning", StringComparison.Ordinal))];
        string[] merged = Warnings(Merge());
        Assert.Contains(merged, warning => warning.Contains("threshold not positive", StringComparison.Ordinal));
        Assert.Equal(Warnings(Here.Run(Study, "plain")), merged);
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText());
        Assert.Equal(File.ReadAllText(Here["plain/study/claims.csv"]), File.ReadAllText(Here["out/study/claims.csv"]));
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void ShardsRunSideBySideInOneFolder()
    {
        Here.Run(Study, "plain").Succeeded();
        Parallel.For(1, 4, i =>
            Workspace.Await(Workspace.Command("run", Here["study.yaml"], "--out", Here["out"], "--shard", $"{i}/3")).Succeeded()
        );
        Merge().Succeeded();
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText());
    }

    [Fact]
    public void FoldersCopiedTogetherMergeWithTheShardsSeedAndReplicates()
    {
        string[] flags = ["--seed", "3", "--replicates", "33"];
        Here.Run(Study, "plain", flags).Succeeded();
        Assert.All(["2", "1"], machine =>
        {
            Here.Run(Study, machine, [.. flags, "--shard", $"{machine}/2"]).Succeeded();
            Workspace.Copy(Here[machine], Here["out"]);
        });
        Assert.Contains("--seed 3 --replicates 33", Merge().Succeeded().Error, StringComparison.Ordinal);
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText());
    }

    [Fact]
    public void MergeNamesTheShardsThatAreMissingOrFromOtherSettings()
    {
        Here.Write("study.yaml", Study);
        Merge().Refused("no shard has run");
        Here.Run(Study, "out", "--shard", "1/4", "--seed", "99").Succeeded();
        Assert.All(["2/4", "4/4"], shard => Here.Run(Study, "out", "--shard", shard).Succeeded());
        Merge().Refused("shards 1/4, 3/4.");
        Assert.False(File.Exists(Here["out/study/summary.csv"]));
    }

    [Fact]
    public void ThereMayBeMoreShardsThanBlocks()
    {
        const string Tiny = "{replicates: 2, n: 30, population: exponential, k: 5, estimators: hill}";
        Assert.All(["1/3", "2/3", "3/3"], shard => Here.Run(Tiny, "out", "--shard", shard).Succeeded());
        Merge().Succeeded();
        Assert.Equal("2", Table.Parse(Here.SummaryText())[0]["replicates"]);
    }

    private Outcome Merge() => Workspace.Tailsim("merge", Here["study.yaml"], "--out", Here["out"], "--no-plots");
}
