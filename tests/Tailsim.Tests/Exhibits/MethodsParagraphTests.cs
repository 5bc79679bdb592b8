using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Tailsim.Tests;

/// <summary>The methods paragraph says what ran, and nothing else.</summary>
public class MethodsParagraphTests : WorkspaceTest
{
    private const string Small = "replicates: 10\nn: 200\npopulation: {family: pareto, alpha: 2}\n";

    private const string OneLabelForTwo = Small + """
        k: amse
        estimators: [hill]
        cases:
          - {name: a, estimators: [{name: hill, label: H, k: reiss-thomas}]}
          - {name: b, estimators: [{name: moment, label: H, k: reiss-thomas}]}
        """;

    private const string VariedKey = Small + "k: 20\nestimators: quantile-weissman\nvary: {estimators.p: [0.01, 0.001]}";

    private const string EveryStep = Small + """
        k: {rule: guillou-hall}
        estimators: [hill, {name: gev-pwm, m: 10}, {name: pickands, k: 20, bootstrap: 10}, {name: gp-ml, k: [30], interval: profile}]
        cases:
          - {name: plain, vary: {population: [{family: gp, shape: 1/2}, {family: gp, shape: 1}]}}
          - {name: series, dependence: {model: armax, beta: 0.3}, k: auto}
          - {name: flawed, truncation: 500, contamination: {share: 0.02, population: exponential}, rounding: 0.01}
          - {name: censored, censoring: {family: weibull, shape: 0.5}, estimators: {name: hill, data: complete}}
          - name: surveyed
            survey: {design: poisson, inclusion: proportional, fraction: 0.5, auxiliary: {family: uniform, lower: 1, upper: 2}}
            estimators: {name: hill-ht, k: 40}
        """;

    [Fact]
    public void ARuleThatEveryEstimatorReplacesIsNotCited()
    {
        string report = ReportOf(OneLabelForTwo);
        Assert.Contains("The estimators of γ are Hill (as “H”) and Moment (as “H”). Where the", report, StringComparison.Ordinal);
        Assert.Contains("the rule is “reiss-thomas”.", report, StringComparison.Ordinal);
        Assert.DoesNotContain("amse", report, StringComparison.Ordinal);
        Assert.Contains("@article{dekkers-1989", report, StringComparison.Ordinal);
    }

    [Fact]
    public void AVariedKeyHasAllItsValues() =>
        Assert.Contains("is Weissman with p = 0.001 or 0.01.", ReportOf(VariedKey), StringComparison.Ordinal);

    [Theory]
    [InlineData("In 1 of the settings they were drawn as a series from armax(beta 0.3).")]
    [InlineData("truncated above, with the limit 500.")]
    [InlineData("contaminated by exponential(rate 1), with probability 0.02 for each value.")]
    [InlineData("rounded, with the step 0.01.")]
    [InlineData("Pareto(alpha 2), uncensored or randomly right-censored by Weibull(shape 0.5, scale 1)")]
    [InlineData("a survey (poisson, proportional inclusion, fraction 0.5, auxiliary uniform(lower 1, upper 2), comonotone copula")]
    [InlineData("the rules are “auto” and “guillou-hall”.")]
    [InlineData("The intervals of GP ML come from the profile likelihood. Bootstrap intervals take 10 resamples.")]
    public void EveryStepIsDescribed(string words) => Assert.Contains(words, ReportOf(EveryStep), StringComparison.Ordinal);

    [Theory]
    [InlineData(OneLabelForTwo)]
    [InlineData(VariedKey)]
    [InlineData(EveryStep)]
    public void AnOlderRecordGivesTheSameReport(string study)
    {
        string expected = ReportOf(study + "\nclaims: {claim: So, measure: gamma, less-than: 1}");
        JsonNode record = JsonNode.Parse(File.ReadAllText(Here["out/study/run.json"]))!;
        Remove(record["claims"], "evidence", "places");
        Remove(record["settings"], "sampling", "varied_families");
        foreach (JsonNode? setting in record["settings"]!.AsArray())
        {
            Remove(setting!["estimators"], "method");
        }

        Here.Write("out/study/run.json", record.ToJsonString());
        new OutputFolder(Here["out"], drawsFigures: false, new WorkContext(1, Assert.Fail, default)).WriteReport();
        Assert.Equal(expected, File.ReadAllText(Here["out/index.md"]));
    }

    [Fact]
    public void TheMethodsCiteWhatWasUsedAndNothingElse()
    {
        const string Study = """
            paper: worms-2019
            seed: 7
            replicates: 20
            n: 300
            population: {family: weibull, shape: 2}
            censoring: {family: pareto, alpha: 1}
            k: {from: 10, to: 90}
            estimators: [moment-efg, {name: hill, k: guillou-hall, label: mine, data: complete}]
            """;
        string report = ReportOf(Study);
        Assert.Matches(@"Samples of size n = 300 were drawn from Weibull\(shape 2.*\), randomly right-censored by Pareto\(alpha 1", report);
        Assert.Matches(@"Hill on complete data \(as “mine”\), following Hill \(1975\)\..*k from 10 to 90.*the seed 7\.", report);
        Assert.Equal(
            ["einmahl-2008", "guillou-2001", "hill-1975", "morris-2019", "worms-2019"],
            Regex.Matches(report, @"@\w+\{([^,]+),").Select(entry => entry.Groups[1].Value)
        );
    }

    [Fact]
    public void EverySourceOfTheCataloguesHasAnEntry()
    {
        var sources = EstimatorCatalogue.All.SelectMany(one => one.Sources).Concat(RuleCatalogue.All.SelectMany(one => one.Sources));
        Assert.All(sources, source =>
        {
            var citations = new Citations();
            citations.Cite([source]);
            Assert.EndsWith(Assert.Single(citations.Cited).Year + ")", source, StringComparison.Ordinal);
        });
    }

    private static void Remove(JsonNode? list, params string[] keys) =>
        Assert.All(list!.AsArray(), item => Assert.All(keys, key => Assert.True(item!.AsObject().Remove(key))));

    private string ReportOf(string yaml)
    {
        Here.Run(yaml).Succeeded();
        return File.ReadAllText(Here["out/index.md"]);
    }
}
