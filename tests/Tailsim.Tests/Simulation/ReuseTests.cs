using System.Text.Json.Nodes;

namespace Tailsim.Tests;

/// <summary>Each estimator is stored on its own, so a change computes only what it touches.</summary>
public class ReuseTests : WorkspaceTest
{
    private const string Study = """
        replicates: 40
        n: 300
        population: {family: burr, gamma: 1/2, rho: -1}
        rounding: 0.001
        k: [20, 60]
        estimators:
          - hill
          - {name: gp-ml, threshold: [1, 2], interval: profile}
          - {name: quantile-weissman, p: 1/n, k: auto, bootstrap: 20}
          - {name: gev-pwm, m: 10}

        """;

    private const string Length = "measures: {length: mean(upper - lower)}\n";

    [Theory]
    [InlineData("  - hill\n", "  - {name: moment, bootstrap: 10}\n  - hill\n", "moment")]
    [InlineData("p: 1/n", "p: 2/n", "quantile-weissman")]
    [InlineData("[20, 60]", "[20, 61]", "hill")]
    [InlineData("  - hill\n", "  - {name: hill, truth: 0.55}\n", "hill")]
    public void AChangeComputesThatEstimatorAloneAndGivesTheBytesOfAFreshRun(string part, string changed, string label)
    {
        Here.Run(Study).Succeeded();
        Dictionary<string, DateTime> before = Here.Blocks().ToDictionary(path => path, File.GetLastWriteTimeUtc);
        string study = Study.Replace(part, changed, StringComparison.Ordinal);
        Here.Run(study).Succeeded();
        IEnumerable<string> written = Here.Blocks().Where(path => before.GetValueOrDefault(path) != File.GetLastWriteTimeUtc(path));
        Assert.Single(written.Select(Path.GetDirectoryName).Distinct());
        Assert.Equal([label], Timings()["only_estimators"]!.AsArray().Select(node => (string)node!));
        AssertSameAsFresh(study);
    }

    [Theory]
    [InlineData("measures: {loss: mean(abs(estimate - truth))}\nbest: loss")]
    [InlineData("figures: [{y: rmse, where: {estimator: hill}}]")]
    [InlineData("claims: [{claim: a, measure: mse, where: {estimator: hill}, less-than: 1}]")]
    public void AMeasureFigureOrClaimOnWhatIsStoredComputesNothing(string added)
    {
        Here.Run(Study).Succeeded();
        Here.Run(Study + added).Succeeded();
        Assert.Equal(0, (int)Timings()["replicates_computed"]!);
        AssertSameAsFresh(Study + added);
    }

    [Fact]
    public void BoundsAreStoredOnlyOnceUsedAndThenKept()
    {
        long Stored() => Here.Blocks().Sum(path => new FileInfo(path).Length);
        const string Hill =
            "{replicates: 500, n: 300, population: {family: pareto, alpha: 1}, k: {from: 1, to: 100}, estimators: [hill, zipf], ";
        const double Estimates = 2 * 8 * 500 * 100;
        Here.Run(Hill + "measures: {a: mean(chosen_k)}}").Succeeded();
        Assert.InRange(Stored() / Estimates, 1, 1.1);
        Here.Run(Hill + "measures: {a: mean(upper)}}").Succeeded();
        Assert.InRange(Stored() / Estimates, 2, 2.1);
        Here.Run(Hill + "measures: {a: mean(lower)}}").Succeeded();
        Here.Run(Hill + "measures: {a: mean(upper - lower)}}").Succeeded();
        Assert.Equal(0, (int)Timings()["replicates_computed"]!);
        Assert.InRange(Stored() / Estimates, 3, 3.1);
    }

    [Fact]
    public void ThreadsShardsAndLostBlocksChangeNoByte()
    {
        const string Whole = Study + Length + "dependence: {model: armax, beta: 0.5}\nvary: {estimators.p: [0.01, 0.001]}";
        Assert.All(["1/3", "3/3", "2/3"], shard => Here.Run(Whole, "out", "--shard", shard, "--threads", "3").Succeeded());
        Workspace.Tailsim("merge", Here["study.yaml"], "--out", Here["out"], "--no-plots").Succeeded();
        AssertSameAsFresh(Whole);
        foreach (string lost in Here.Blocks().Where((_, i) => i % 5 == 0))
        {
            File.Delete(lost);
        }

        Here.Run(Whole).Succeeded();
        AssertSameAsFresh(Whole);
    }

    [Fact]
    public async Task MeasuringTheDiskWhileAShardWritesNeverFails()
    {
        var store = new BlockStore(Here["blocks"]);
        var block = new Block();
        block.Start(key: 1, new ReplicateRange(0, 1), truths: [0], Channels.Estimate);
        block.Seal(log: []);
        Task writing = Task.Run(() => Parallel.For(0, 2000, _ => store.Write(block)));
        while (!writing.IsCompleted)
        {
            store.Usage();
        }

        await writing;
        Assert.Equal(block.Contents.Length, store.Usage().Total);
    }

    private JsonNode Timings() => JsonNode.Parse(File.ReadAllText(Here["out/study/run.json"]))!["timings"]!;

    private void AssertSameAsFresh(string study)
    {
        Here.Run(study, "fresh", "--threads", "1").Succeeded();
        foreach (string name in new[] { "summary.csv", "first-replicate.csv", "claims.csv", "best.csv" })
        {
            Assert.Equal(File.ReadAllText(Here[$"fresh/study/{name}"]), File.ReadAllText(Here[$"out/study/{name}"]));
        }
    }
}
