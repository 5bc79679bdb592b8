namespace Tailsim.Tests;

public class PrintingTests : WorkspaceTest
{
    private const string Doubtful = """
        replicates: 20
        n: 30
        population: normal
        k: [5, 25]
        estimators: [hill, moment]
        claims:
          - {claim: holds, measure: mean, where: {k: 5, estimator: hill}, less-than: 99}
          - {claim: fails, measure: mean, where: {k: 5, estimator: hill}, greater-than: 99}
          - {claim: fails too, measure: mean, where: {k: 5, estimator: hill}, greater-than: 98}
        """;

    [Fact]
    public void TwelveScenariosWithWarningsAndFailedClaimsTakeUnderFortyLines()
    {
        Assert.All(Enumerable.Range(1, 12), number => Here.Write($"suite/s{number}.yaml", Doubtful));
        string[] command = ["run", Here["suite"], "--out", Here["out"], "--no-plots"];
        Outcome brief = Workspace.Tailsim(command).Succeeded();
        string[] told = brief.Error.TrimEnd().Split('\n');
        Assert.InRange((brief.Output + brief.Error).Count('\n'), 12, 39);
        Assert.All(told[..12], line => Assert.Matches(@"^s\d+: 20 replicates computed and 0 reused.*; 1 of 3 claims reproduced$", line));
        Assert.StartsWith("warning: s1: ", told[12], StringComparison.Ordinal);
        Assert.Equal($"Report: {Here["out/index.html"]}", told[^1]);
        Assert.Matches("(?s)not-reproduced +s1: fails.*and 14 more", brief.Output);
        Assert.DoesNotContain("holds", brief.Output, StringComparison.Ordinal);

        string verbose = Workspace.Tailsim([.. command, "--verbose"]).Succeeded().Output;
        Assert.Equal((12, 12), (verbose.Split("holds").Length - 1, verbose.Split("least MSE").Length - 1));
    }

    [Fact]
    public void ASingleScenarioShowsItsBestIndicesAndItsClaims() =>
        Assert.Matches("(?s)least MSE.*hill.*moment.*reproduced +holds", Here.Run(Doubtful).Succeeded().Output);

    [Fact]
    public void EstimatorsThatAloneWereComputedAreNamed()
    {
        Here.Run(Doubtful).Succeeded();
        Results results = Results.Load(Here["out/study"]);
        RunRecord record = results.Record with { Timings = results.Record.Timings with { OnlyEstimators = ["moment"] } };
        using var told = new StringWriter();
        var output = new OutputFolder(Here["out"], drawsFigures: false, new RunOptions().ToContext(Assert.Fail));
        var printer = new ResultPrinter(new Terminal(told, told, () => Stream.Null), output, Detail.Line);
        printer.Print(Scenario.Load(Here["study.yaml"]), results with { Record = record });
        Assert.Matches("20 replicates computed for moment only .the other estimators were reused", told.ToString());
    }
}
