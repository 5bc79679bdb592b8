using Tailsim.Scripts.Processes;

namespace Tailsim.Tests;

public class DeterminismTests : WorkspaceTest
{
    /// <summary>One case of each kind of sampler, with undefined estimates, an automatic index and a bootstrap.</summary>
    public const string Mixed = """
        seed: 7
        replicates: 90
        n: 300
        population: {family: student-t, df: 3}
        k: [10, 40, 150]
        estimators: [hill, gp-ml, {name: moment, k: auto}, {name: u-pickands, m: [20, 60]}]
        cases:
          - {name: plain, estimators: [hill, {name: u-pickands, m: 30, bootstrap: 10}]}
          - {name: censored, censoring: {family: gp, shape: 1}}
          - {name: survey, survey: {design: rejective, inclusion: rank, copula: {family: clayton, theta: 2}}}
          - {name: fixed, survey: {design: poisson, inclusion: equal, fraction: 0.4, redraw-population: false}}

        """;

    [Fact]
    public void ThreadsChangeNoByte()
    {
        Assert.All(["1", "2", "5"], threads => Here.Run(Mixed, threads, "--threads", threads).Succeeded());
        Assert.Equal(Here.SummaryText("1"), Here.SummaryText("2"));
        Assert.Equal(Here.SummaryText("1"), Here.SummaryText("5"));
    }

    [Theory]
    [InlineData("[hill, ", "[pickands, {name: quantile-efg, p: 0.01}, hill, ")]
    [InlineData("cases:", "cases:\n  - {name: other, population: exponential}")]
    [InlineData("[10, 40, 150]", "[299, 10, 11, 12, 13, 40, 150]")]
    [InlineData("[20, 60]", "[3, 20, 60]")]
    [Trait("Category", "Slow")]
    public void RowsStayWhenSomethingIsAdded(string part, string larger)
    {
        Here.Run(Mixed, "before").Succeeded();
        Here.Run(Mixed.Replace(part, larger, StringComparison.Ordinal), "after").Succeeded();
        Assert.ProperSubset(Here.SummaryText("after").Split('\n').ToHashSet(), Here.SummaryText("before").Split('\n').ToHashSet());
    }

    /// <summary>Alone, this estimator needs only the top of each sample.</summary>
    [Theory]
    [InlineData("")]
    [InlineData("survey: {design: rejective, inclusion: equal, fraction: 0.2},")]
    [InlineData("survey: {design: poisson, inclusion: rank, copula: independent},")]
    public void DrawingOnlyTheTopChangesNothing(string survey)
    {
        string Row(string others) =>
            string.Join(
                ',',
                Here.Summary(
                    $"{{replicates: 40, n: 3000, population: {{family: gp, shape: 1}}, {survey} estimators: [{{name: hill-ht, k: 60}}{others}]}}"
                )[0].Values
            );
        Assert.Equal(Row(""), Row(", {name: u-pickands, m: 3}"));
    }

    [Fact]
    public void TheSeedDecidesTheDraws()
    {
        var first = Here.Summary(Mixed);
        Assert.Equal(first, Here.Summary(Mixed.Replace("seed: 7", "seed: 8", StringComparison.Ordinal), "--seed", "7", "--fresh"));
        Assert.All(
            first.Zip(Here.Summary(Mixed, "--seed", "8")).Where(pair => pair.First["mean"] != ""),
            pair => Assert.NotEqual(pair.First["mean"], pair.Second["mean"])
        );
    }

    [Fact]
    public void CompleteDataIsWhatWasCensored()
    {
        var rows = Here.Summary(
            "{n: 200, population: exponential, censoring: {family: uniform, lower: 1e3, upper: 2e3}, k: 50, "
                + "estimators: [weibull-ratio, {name: weibull-ratio, data: complete, label: complete}]}"
        );
        Assert.Equal(rows[0]["mse"], rows[1]["mse"]);
    }

    [Fact]
    public void AReplicateAllocatesNothing() =>
        Assert.All(
            Scenario
                .Load(
                    Here.Write(
                        "study.yaml",
                        Mixed
                            .Replace(
                                "[hill, gp-ml, {name: moment, k: auto}, {name: u-pickands, m: [20, 60]}]",
                                "[hill-km, gp-ml, {name: moment, k: auto}]",
                                StringComparison.Ordinal
                            )
                            .Replace(", bootstrap: 10", "", StringComparison.Ordinal)
                    )
                )
                .Settings,
            setting =>
            {
                var plan = new Plan([setting]);
                using var host = new ScriptHost(Assert.Fail, CancellationToken.None);
                IReadOnlyList<StoredEstimates> estimators = new StoredRun(plan).Distinct;
                var replicator = new Replicator(estimators, [.. estimators.Select(_ => new Block())], plan, host);
                long Allocated(int replicates)
                {
                    long before = GC.GetAllocatedBytesForCurrentThread();
                    replicator.Fill(new ReplicateRange(0, replicates), CancellationToken.None);
                    return GC.GetAllocatedBytesForCurrentThread() - before;
                }

                // One reading can be a few kilobytes high while other tests run. A replicate's own allocation would show in all.
                long LeastAllocated(int replicates) => Enumerable.Range(0, 5).Min(_ => Allocated(replicates));
                Assert.InRange(LeastAllocated(50), 0, LeastAllocated(1));
            }
        );
}
