using Tailsim.Studies.Files;

namespace Tailsim.Tests;

/// <summary>The suite literature, and what it needs of published values and of committed results.</summary>
public class LiteratureTests : WorkspaceTest
{
    private const string Study = "n: 100\nreplicates: 20\npopulation: {family: pareto, alpha: 1}\nk: [5, 10]\nestimators: [hill]\n";

    [Theory]
    [InlineData("allouche-2023-weissman", 12, 1000)]
    [InlineData("allouche-2023-shortfall", 10, 500)]
    [InlineData("murphy-2024-mixture", 8, 500)]
    [InlineData("murphy-2024-normal", 6, 500)]
    [InlineData("rootzen-2016", 12, 10_000)]
    [InlineData("bucher-2025", 12, 1000)]
    [InlineData("caeiro-2022", 3, 1000)]
    public void EveryPublishedValueIsDrawnAndClaimedWithItsOwnError(string name, int values, int leastReplicates)
    {
        Scenario scenario = ScenarioSources.Load([name], new Overrides()).Single().Scenario;
        (SummaryTable blank, _, var claims) = scenario.Preview;
        double[] published =
            [.. claims.SelectMany(claim => claim.Comparisons.Select(pairs => blank.Value(pairs[0].Subject, claim.Other.Formula)))];
        Assert.Equal(values, published.Count(double.IsFinite));
        Assert.Equal(values, published.Length);
        Assert.Equal(leastReplicates, claims.Min(claim => claim.PublishedReplicates ?? 0));
        Assert.All(claims, claim => Assert.True(claim.PublishedRounding > 0));
        IEnumerable<Series> lines = scenario.Preview.Exhibits.Charts.SelectMany(chart => chart.Panels).SelectMany(panel => panel.Series);
        Assert.Equal(published.Order(), lines.SelectMany(line => line.Published).Where(double.IsFinite).Order());
    }

    /// <summary>k/3 is 1.667 here, with no Monte Carlo error.</summary>
    [Theory]
    [InlineData("equals: 1.67", "not-reproduced")]
    [InlineData("equals: 1.67, published-rounding: 0.01", "reproduced")]
    [InlineData("equals: 1.66, published-rounding: 0.01", "not-reproduced")]
    [InlineData("less-than: 1.67, published-rounding: 0.01", "inconclusive")]
    public void APrintedValueStandsForAllThatRoundToIt(string keys, string verdict)
    {
        Here.Run(Study + $"claims: [{{claim: c, measure: k/3, where: {{k: 5}}, {keys}}}]").Succeeded();
        Assert.Equal(verdict, Table.Read(Here["out/study/claims.csv"]).Single()["verdict"]);
    }

    [Fact]
    public void ARoundingMustBePositive() =>
        Here.Run(Study + "claims: [{claim: c, measure: mse, equals: 1, published-rounding: 0}]").Refused("must be above 0");

    [Fact]
    public void APublishedValueMayBeAListOverTheGrid()
    {
        const string Published = "vary: {n: [100, 200, 300]}\npublished: {theirs: [[1, null], 3, [4, 5]]}\n";
        Here.Run(Study + Published + "tables: [{rows: [n, k], columns: theirs}]").Succeeded();
        Assert.Equal(["1", "", "3", "3", "4", "5"], Table.Read(Here["out/study/table-1.csv"]).Select(row => row["theirs"]));
    }

    [Theory]
    [InlineData("[[1, 2, 3]]", "the grid of hill has 2")]
    [InlineData("[[1]]", "the grid of hill has 2")]
    [InlineData("[1, 2]", "a list over its grid")]
    public void AListOfTheWrongLengthIsRefused(string list, string message) =>
        Here.Run(Study + $"published: {{theirs: {list}}}").Refused(message);

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void CommittedResultsStayInTheIndexUntilTheyAreRunAgainOrDeleted(string lineEnd)
    {
        string Run(string name, string title)
        {
            string file = Here.Write($"{name}.yaml", $"title: {title}\n{Study}");
            Workspace.Tailsim("run", file, "--out", Here["out"], "--no-plots").Succeeded();
            return File.ReadAllText(Here["out/index.md"]);
        }

        void Commit(string name)
        {
            string[] files = Directory.GetFiles(Here[$"out/{name}"], "*", SearchOption.AllDirectories);
            Array.ForEach([.. files.Where(file => Path.GetFileName(file) != Ledger.FileName)], File.Delete);
            File.WriteAllText(Here["out/index.md"], File.ReadAllText(Here["out/index.md"]).ReplaceLineEndings(lineEnd));
        }

        Run("kept", "Committed");
        Commit("kept");
        string index = Run("other", "Other");
        Assert.Matches("(?s)Other.*From earlier runs.*Committed", index);
        Assert.Equal(index, Run("other", "Other"));
        Assert.DoesNotMatch("Committed|From earlier runs", Run("kept", "Renewed"));

        Commit("kept");
        Directory.Delete(Here["out/kept"], recursive: true);
        Assert.DoesNotMatch("Renewed|From earlier runs", Run("other", "Other"));
    }
}
