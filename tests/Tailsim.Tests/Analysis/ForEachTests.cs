using System.Text.Json.Nodes;

namespace Tailsim.Tests;

/// <summary>On Pareto data Hill's estimate has the mean γ and the variance γ²/k, so the truth of each claim is known.</summary>
public class ForEachTests : WorkspaceTest
{
    private const string Study = """
        replicates: 400
        n: 200
        k: [10, 20, 40]
        estimators: [hill]
        cases:
          - {name: light, population: {family: pareto, alpha: 4}}
          - {name: middle, population: {family: pareto, alpha: 2}}
          - {name: heavy, population: {family: pareto, alpha: 1}}

        """;

    [Theory]
    [InlineData("measure: mean, less-than: 2, for-each: case", "reproduced", "rrr")]
    [InlineData("measure: mean, less-than: 0.75, for-each: case", "in-part", "rrn")]
    [InlineData("measure: mean, less-than: 0.5, for-each: case", "in-part", "rin")]
    [InlineData("measure: mean, less-than: 1, for-each: case", "inconclusive", "rri")]
    [InlineData("measure: mean, less-than: 0.25, for-each: case", "not-reproduced", "inn")]
    [InlineData("measure: mean, less-than: 0.75, holds: mostly, for-each: case", "in-part", "rrn")]
    [InlineData("measure: variance, less-than: 0.04, holds: somewhere, for-each: case", "reproduced", "rrr")]
    [InlineData("measure: variance, less-than: 0.05, holds: on-average, where: {case: heavy}, for-each: k", "in-part", "nir")]
    [InlineData("measure: variance, less-than: 0.07, where: {k: [10, 40]}, for-each: [case, k]", "in-part", "rrrrnr")]
    [InlineData("measure: mean, less-than: 2, for-each: case, also: [{where: {case: middle}, greater-than: 0.75}]", "in-part", "rnr")]
    [InlineData("measure: mean, where: {case: light}, less-than: 2, for-each: case, also: {where: {case: heavy}}", "reproduced", "rr")]
    public void EachValueGetsItsVerdict(string claim, string verdict, string initials)
    {
        Here.Run($"{Study}claims: {{claim: So, {claim}}}").Succeeded();
        Assert.Equal(verdict, Table.Read(Here["out/study/claims.csv"]).Single()["verdict"]);
        Assert.Equal(initials, string.Concat(Values().Select(value => $"{value!["verdict"]}"[0])));
    }

    [Fact]
    public void TheTerminalAndTheReportSayWhereItHoldsAndFails()
    {
        const string Where = "Reproduced for light and middle. Not reproduced for heavy.";
        Outcome run = Here.Run($"{Study}claims: {{claim: So, measure: mean, less-than: 0.75, for-each: case}}").Succeeded();
        Assert.Matches($@"in-part +So\s+{Where}\s+Claims: 0 reproduced, 1 in-part, 0 not-reproduced", run.Output);
        string report = File.ReadAllText(Here["out/index.md"]);
        Assert.Matches($"(?s)Claim 1, reproduced in part.*{Where}.*For heavy: not reproduced. It fails in all 3 comparisons", report);
        new OutputFolder(Here["out"], drawsFigures: false, new WorkContext(1, Assert.Fail, default)).WriteReport();
        Assert.Equal(report, File.ReadAllText(Here["out/index.md"]));
    }

    [Fact]
    public void SettlingGoesOnWhileAnyValueIsOpen()
    {
        const string Claim = "claims: {claim: So, measure: mean, where: {k: 40}, less-than: 0.504, for-each: case}";
        Here.Run(Study + Claim, "out", "--settle").Succeeded();
        Assert.Equal(["reproduced", "reproduced", "not-reproduced"], Values().Select(value => $"{value!["verdict"]}"));
        Assert.InRange(Table.Read(Here["out/study/claims.csv"]).Single().Number("replicates"), 1600, 25_600);
    }

    [Theory]
    [InlineData("for-each: cases", "did you mean 'case'")]
    [InlineData("also: {for-each: case}", "unknown key 'for-each'")]
    public void AMistakeIsRefused(string keys, string message) =>
        Here.Run($"{Study}claims: {{claim: So, measure: mean, less-than: 1, {keys}}}").Refused("study.yaml:9:", message);

    private JsonArray Values() => JsonNode.Parse(File.ReadAllText(Here["out/study/run.json"]))!["claims"]![0]!["for_each"]!.AsArray();
}
