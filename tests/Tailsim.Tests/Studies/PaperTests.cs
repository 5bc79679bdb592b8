using System.Text.RegularExpressions;

namespace Tailsim.Tests;

/// <summary>The bundled scenarios against theory and against the papers' printed numbers.</summary>
public class PaperTests : WorkspaceTest
{
    private const string Bertail = """
        n: 50000
        population: {family: gp, shape: 1}
        survey: {design: rejective, inclusion: proportional, fraction: 0.1, auxiliary: {family: truncated-normal, mean: 1, sd: 0.3, lower: 0.1, upper: 2}}
        k: 1709
        estimators: hill-ht
        """;

    [Fact]
    public void EveryFigureAndTableOfThePapersIsDeclaredAndEveryFigureHasAClaim()
    {
        var papers = ScenarioSources
            .Load(["papers"], new Overrides())
            .Select(one => one.Scenario)
            .GroupBy(scenario => string.Join('-', scenario.Name.Split('-')[..2]));
        Assert.Equal(
            [("bertail-2015", 3, 1), ("diebolt-2008", 5, 1), ("oorschot-2022", 5, 2), ("worms-2015", 3, 0), ("worms-2019", 5, 0)],
            papers.Select(paper =>
            {
                RequestedOutputs[] parts =
                [
                    .. paper.Select(scenario => new RequestedOutputs(
                        scenario.Resolved,
                        new SummaryTable(SummaryRow.Of(scenario.Plan), scenario.Measures),
                        CaseExpander.VariedKeys(scenario.Resolved)
                    )),
                ];
                string[] figures = [.. parts.SelectMany(part => part.Charts).Select(chart => chart.Name).Order()];
                Assert.Equal(figures.Select((_, i) => $"figure-{i + 1}"), figures);
                Assert.All(figures, figure =>
                    Assert.Contains(parts.SelectMany(part => part.Claims), claim =>
                        Regex
                            .Matches(claim.Text.Split(':')[0], @"(?<=^Figure.*)(\d)(?: to (\d))?")
                            .Any(span => span.Value[0] <= figure[^1] && figure[^1] <= span.Value[^1])
                    )
                );
                return (paper.Key, figures.Length, parts.Sum(part => part.Tables.Count));
            })
        );
    }

    [Theory]
    [InlineData("oorschot-2022-gp", "Table 1")]
    [InlineData("oorschot-2022-variance", "Table 2")]
    [InlineData("bertail-2015-variance", "Table 1")]
    public void APrintedTableIsReproduced(string scenario, string table)
    {
        Workspace.Tailsim("run", scenario, "--out", Here["out"], "--no-plots").Succeeded();
        Assert.Equal(
            "reproduced",
            Table.Read(Here[$"out/{scenario}/claims.csv"]).First(claim => claim["claim"].StartsWith(table, StringComparison.Ordinal))[
                "verdict"
            ]
        );
    }

    /// <summary>The closed forms of σ_p², for θ = 2 with a floor of 0.05, and for θ = 3 with a fraction of 0.1.</summary>
    [Theory]
    [InlineData("poisson")]
    [InlineData("rejective")]
    public void SurveyVariancesAreThoseOfTheTheory(string design)
    {
        var rows = Here.Summary(
            $$$"""
            replicates: 2000
            n: 10000
            population: {family: pareto, alpha: 2}
            k: 300
            estimators: hill-ht-population
            cases:
              - {name: clayton, survey: {design: {{{design}}}, copula: {family: clayton, theta: 2}, inclusion: rank, floor: 0.05}}
              - {name: frank, survey: {design: {{{design}}}, copula: {family: frank, theta: 3}, inclusion: optimal, fraction: 0.1}}
            """
        );
        double[] inflation = [1 + (1 - 0.05 * 0.05) / 2, 4 * Math.Pow(Math.Exp(1.5) - 1, 2) / (0.1 * 3 * (Math.Exp(3) - 1))];
        Assert.All(rows.Zip(inflation), pair =>
            Check.WithinError(
                0.25 * pair.Second,
                300 * pair.First.Number("variance"),
                300 * pair.First.Number("variance_mcse"),
                pair.First["case"]
            )
        );
    }

    /// <summary>Pins two misprints of Bertail et al.: the interval of Section 5.1 lacks σ_p, and K̂ is steadier summed above the threshold.</summary>
    [Fact]
    public void TheSurveyPapersIntervalIsTooShortAndItsCountTooNoisy()
    {
        Setting setting = Scenario
            .Load(Here.Write("study.yaml", Bertail.Replace("rejective", "poisson", StringComparison.Ordinal)))
            .Settings[0];
        Sampler sampler = Sampler.For(setting.Sampling, setting.N);
        PathEvaluator hill = Build.Estimator("hill-ht");
        var runs = Enumerable
            .Range(0, 300)
            .Select(replicate =>
            {
                sampler.Draw(replicate);
                double[] weights = sampler.Observed.Weights.ToArray();
                int k = sampler.Observed.PopulationRanks.ToArray().Count(rank => rank < 1709);
                EstimatePath path = hill.Evaluate(sampler.Observed, [k]);
                return (
                    Estimate: path.Estimates[0],
                    Error: path.StandardErrors[0],
                    Above: weights[..k].Sum(),
                    Printed: setting.N - weights[k..].Sum()
                );
            })
            .ToArray();
        double mean = runs.Average(run => run.Estimate);
        Check.WithinError(
            0.95,
            runs.Average(run => Math.Abs(run.Estimate - mean) <= 1.96 * run.Error ? 1 : 0),
            Math.Sqrt(0.95 * 0.05 / 300)
        );
        Assert.InRange(runs.Average(run => Math.Abs(run.Estimate - mean) <= 1.96 * run.Estimate / Math.Sqrt(run.Above) ? 1 : 0), 0, 0.75);
        Assert.True(runs.Sum(run => Math.Pow(run.Printed - 1709, 2)) > 4 * runs.Sum(run => Math.Pow(run.Above - 1709, 2)));
    }

    [Fact]
    public void ASurveysGridCountsPopulationUnits()
    {
        Here.Run(Bertail, "out", "--replicates", "1").Succeeded();
        var sample = Table.Parse(Workspace.Tailsim("sample", Here["study.yaml"], "--replicate", "1").Succeeded().Output);
        double represented = 0;
        var top = sample.TakeWhile(row => (represented += row.Number("weight")) <= 1709).ToArray();
        Assert.Equal(5000, sample.Count);
        Check.Close(
            top.Sum(row => row.Number("weight") * Math.Log(row.Number("value") / sample[top.Length].Number("value")))
                / top.Sum(row => row.Number("weight")),
            Table.Parse(Here.SummaryText())[0].Number("mean"),
            1e-12
        );
    }
}
