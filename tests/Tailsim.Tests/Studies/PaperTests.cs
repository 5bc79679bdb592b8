namespace Tailsim.Tests;

/// <summary>The bundled scenarios against theory and against the papers' printed numbers.</summary>
public class PaperTests : WorkspaceTest
{
    private const string Bertail = """
        n: 50000
        population: {family: gp, shape: 1}
        survey:
          design: rejective
          inclusion: proportional
          fraction: 0.1
          auxiliary: {family: truncated-normal, mean: 1, sd: 0.3, lower: 0.1, upper: 2}
        k: 1709
        estimators: hill-ht
        """;

    private static readonly (string Paper, Scenario Scenario)[] Papers =
    [
        .. ScenarioSources
            .Load(["papers"], new Overrides())
            .Select(one => (string.Join('-', one.Scenario.Name.Split('-')[..2]), one.Scenario)),
    ];

    [Theory]
    [InlineData("bertail-2015", 3, 1)]
    [InlineData("diebolt-2008", 5, 1)]
    [InlineData("oorschot-2022", 5, 2)]
    [InlineData("worms-2015", 3, 0)]
    [InlineData("worms-2019", 5, 0)]
    public void EveryFigureAndTableOfAPaperIsDeclaredAndEveryFigureHasAClaimOrANote(string paper, int figures, int tables)
    {
        Scenario[] parts = [.. Papers.Where(one => one.Paper == paper).Select(one => one.Scenario)];
        string[] figureNames = [.. Enumerable.Range(1, figures).Select(number => $"figure-{number}")];
        string[] tableNames = [.. Enumerable.Range(1, tables).Select(number => $"table-{number}")];
        Assert.Empty(figureNames.Except(parts.SelectMany(part => part.Preview.Exhibits.Charts).Select(chart => chart.Name)));
        Assert.Empty(tableNames.Except(parts.SelectMany(part => part.Preview.Exhibits.Tables).Select(table => table.Name)));
        Commentary[] said = [.. parts.Select(part => part.Requests.Commentary)];
        IEnumerable<string> withNotes = said.SelectMany(one => one.Notes).SelectMany(note => note.About);
        Assert.Empty(figureNames.Except(said.SelectMany(one => one.Claims).SelectMany(claim => claim.About)).Except(withNotes));
        Assert.All(parts, part => Assert.Equal(paper, part.Requests.Commentary.Paper?.Key));
    }

    [Fact]
    public void EveryClaimNamesItsSectionAndIsAnExperiment() =>
        Assert.All(Papers.SelectMany(paper => paper.Scenario.Preview.Claims), claim =>
        {
            Assert.Matches(@"Section \d", claim.Source);
            Assert.NotEmpty(claim.Measure.Aggregates);
        });

    [Theory]
    [InlineData("oorschot-2022-gp", "Table 1")]
    [InlineData("oorschot-2022-variance", "Table 2", "Theorem 2.5")]
    [Trait("Category", "Slow")]
    public void APrintedResultIsReproduced(string scenario, params string[] places)
    {
        Workspace.Tailsim("run", scenario, "--out", Here["out"], "--no-plots", "--settle").Succeeded();
        var claims = Table.Read(Here[$"out/{scenario}/claims.csv"]);
        Assert.All(places, place =>
            Assert.Equal("reproduced", claims.Single(claim => claim["source"].Contains(place, StringComparison.Ordinal))["verdict"])
        );
    }

    [Fact]
    public void TheSurveyPapersTableOfKStarIsAsPrinted()
    {
        int[] sizes = [1000, 5000, 10000, 50000];
        double[] gammas = [0.5, 1, 2];
        Assert.Equal(
            [11, 26, 37, 83, 125, 368, 584, 1709, 514, 1863, 3245, 11760],
            gammas.SelectMany(gamma => sizes.Select(n => Distributions.Surveys.Survey.KStar(n, gamma)))
        );
    }

    [Fact]
    public void TheMomentPapersCaptionsGiveTheCensoredShares()
    {
        Scenario scenario = ScenarioSources.Load(["worms-2015"], new Overrides()).Single().Scenario;
        double[] printed = [2.0 / 5, 1.0 / 3, 5.0 / 9];
        Assert.Equal(printed.Length, scenario.Settings.Count);
        Assert.All(scenario.Settings, (setting, i) => Check.Close(printed[i], 1 - setting.Info.Facts["uncensored_share"], 1e-12));
    }

    /// <summary>The closed forms of σ_p², for θ = 2 with a floor of 0.05, and for θ = 3 with a fraction of 0.1.</summary>
    [Theory]
    [InlineData("poisson")]
    [InlineData("rejective")]
    [Trait("Category", "Slow")]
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

    /// <summary>The interval of Section 5.1 of Bertail et al. lacks σ_p; and our K̂, summed from above, is steadier than theirs.</summary>
    [Fact]
    public void TheSurveyPapersIntervalIsTooShortAndOurCountIsSteadier()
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
                    FromBelow: setting.N - weights[k..].Sum()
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
        Assert.True(runs.Sum(run => Math.Pow(run.FromBelow - 1709, 2)) > 4 * runs.Sum(run => Math.Pow(run.Above - 1709, 2)));
    }

    [Fact]
    public void ASurveysGridCountsPopulationUnits()
    {
        Here.Run(Bertail, "out", "--replicates", "1").Succeeded();
        var sample = Table.Parse(Workspace.Tailsim("sample", Here["study.yaml"], "--replicate", "1").Succeeded().Output);
        var top = sample.TakeWhile((_, rank) => sample.Take(rank + 1).Sum(row => row.Number("weight")) <= 1709).ToArray();
        Assert.Equal(5000, sample.Count);
        Check.Close(
            top.Sum(row => row.Number("weight") * Math.Log(row.Number("value") / sample[top.Length].Number("value")))
                / top.Sum(row => row.Number("weight")),
            Table.Parse(Here.SummaryText())[0].Number("mean"),
            1e-12
        );
    }
}
