using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Tailsim.Analysis.Selections;

namespace Tailsim.Tests;

/// <summary>What a report says, read from index.md. The HTML page has the same words.</summary>
public class ReportWordsTests : WorkspaceTest
{
    private const string Samples = """
        replicates: 200
        n: 200
        k: {from: 10, to: 60, step: 10}
        estimators: [hill, moment]
        cases:
          - {name: light, population: {family: pareto, alpha: 2}}
          - {name: heavy, population: {family: pareto, alpha: 1}}

        """;

    private const string Tables = "tables: [{rows: case, columns: gamma}, {rows: case, columns: n}]\n";

    [Theory]
    [InlineData("measure: gamma, where: {case: heavy, k: 10, estimator: hill}, equals: 1", "For heavy, γ is 1, as claimed.")]
    [InlineData("measure: gamma, where: {case: light, k: 10, estimator: hill}, equals: 1", "For light, γ is 0.5, where 1 is claimed.")]
    [InlineData("measure: k * gamma, less-than: 35", "Of 24 comparisons, 18 are for it and 6 against; it needs all.")]
    [InlineData("measure: k * gamma, less-than: 35", "Against it: heavy at k = 40 to 60.")]
    [InlineData("measure: k * gamma, less-than: 35", "- For it: light at k = 10 to 60; heavy at k = 10 to 30.")]
    [InlineData("measure: abs(k - 30), greater-than: 5, where: {case: light}", "For it: light at k = 10 to 20 and 40 to 60.")]
    public void TheEvidenceIsASentenceThatSaysWhere(string claim, string sentence) =>
        Assert.Contains(sentence, ReportOf($"{Samples}claims: {{claim: So, {claim}}}"), StringComparison.Ordinal);

    [Fact]
    public void TheEvidenceGivesTheSummarysNumbers()
    {
        const string Claim = "measure: variance, where: {case: heavy, k: 20}, of: {estimator: moment}, greater-than: {estimator: hill}";
        string report = ReportOf($"{Samples}claims: {{claim: So, {Claim}}}");
        var rows = Table.Parse(Here.SummaryText()).Where(row => row["case"] == "heavy" && row["k"] == "20");
        string[] variances = [.. rows.Select(row => Prose.Estimate(row.Number("variance"), 3))];
        string expected = $"For heavy at k = 20, the variance of Moment is {variances[1]}, against {variances[0]} for Hill (standard error";
        Assert.Contains(expected, report, StringComparison.Ordinal);
    }

    [Fact]
    public void ASettledClaimSaysHowManyReplicatesItTook()
    {
        const string Study = $"{Samples}claims: {{claim: So, measure: mean, of: {{estimator: hill}}, greater-than: 0}}";
        Assert.DoesNotContain("Judged on", ReportOf(Study), StringComparison.Ordinal);
        Here.Run(Study, "out", "--settle").Succeeded();
        Assert.Contains("Judged on up to 200 replicates.", File.ReadAllText(Here["out/index.md"]), StringComparison.Ordinal);
    }

    [Fact]
    public void EvidenceThatFormat1StoredIsReworded()
    {
        string now = ReportOf($"{Samples}claims: {{claim: So, measure: mse, of: {{estimator: hill}}, less-than: 9}}");
        JsonNode record = JsonNode.Parse(File.ReadAllText(Here["out/study/run.json"]))!;
        record["format_version"] = 1;
        record["claims"]![0]!.AsObject().Remove("evidence");
        record["claims"]![0]!["detail"] = "This is mse at heavy, hill, k = 10. Comparisons: 12 for, 0 against, 0 undecided.";
        Here.Write("out/study/run.json", record.ToJsonString());
        new OutputFolder(Here["out"], drawsFigures: false, new WorkContext(1, _ => { }, default)).WriteReport();
        Assert.Matches("It holds in all 12 comparisons. The least favourable is for heavy at k = 10: the MSE of Hill", now);
        Assert.Equal(now, File.ReadAllText(Here["out/index.md"]));
    }

    [Fact]
    public void ClaimsAndNotesStandByWhatTheyAreAbout()
    {
        const string Commentary = """
            our-settings: The grid
            notes: [{note: A misprint, source: Table 1}, Some algebra]
            claims:
              - {claim: Loose, measure: n, equals: 200}
              - {claim: Second, source: Table 2, our-reading: Read so, remark: In part, measure: n, equals: 200}
              - {claim: Both, about: [table-1, table-2], measure: n, equals: 100}
            """;
        string[] inOrder =
        [
            "Settings that are ours.** The grid.", "2 reproduced, 1 not reproduced", "# Table 1", "Claim 1, not reproduced.** Both",
            "A misprint", "# Table 2", "Second", "Our reading.** Read so.", "In part", "About this too: claim 1", "Loose", "Some algebra",
        ];
        Assert.Matches("(?s)" + string.Join(".*", inOrder.Select(Regex.Escape)), ReportOf(Samples + Tables + Commentary));
    }

    [Fact]
    public void TheStudiesOfOnePaperStandTogether()
    {
        string[] files =
        [
            Here.Write("a.yaml", Samples + "paper: hill-1975\ntitle: 'Hill (1975): first'"),
            Here.Write("b.yaml", Samples + "title: Between"),
            Here.Write("c.yaml", Samples + "title: 'Hill (1975): second'"),
        ];
        Workspace.Tailsim(["run", .. files, "--out", Here["out"], "--no-plots"]).Succeeded();
        string report = File.ReadAllText(Here["out/index.md"]);
        Assert.Matches("3 Monte Carlo studies, 2 of them from 1 paper, with 6 settings and 1,200 replicates", report);
        Assert.Contains("drawn from Pareto(alpha 1 or 2", report, StringComparison.Ordinal);
        Assert.Contains("[Between](#between)** | Of 2 comparisons, the MSE is least for Hill in 2. |", report, StringComparison.Ordinal);
        Assert.Matches(@"(?s)\n## Hill \(1975\)\n.*\n### First\n.*\n### Second\n.*\n## Between\n", report);
    }

    [Fact]
    public void PapersOfTheSameAuthorsAndYearAreToldApart()
    {
        string Study(string key) =>
            Here.Write($"{key}.yaml", $"{Samples}title: On {key}\npaper: '@misc{{{key}, author = {{Aa}}, year = 2000}}'");
        Workspace.Tailsim("run", Study("x"), Study("y"), "--out", Here["out"], "--no-plots").Succeeded();
        Assert.Matches(@"\[Aa \(2000a\)\].*\[On x\].*\n.*\[Aa \(2000b\)\].*\[On y\]", File.ReadAllText(Here["out/index.md"]));
    }

    private string ReportOf(string yaml)
    {
        Here.Run(yaml).Succeeded();
        return File.ReadAllText(Here["out/index.md"]);
    }
}
