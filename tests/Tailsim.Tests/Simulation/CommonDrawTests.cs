namespace Tailsim.Tests;

public class CommonDrawTests : WorkspaceTest
{
    private const string Study = """
        replicates: 50
        n: 100
        k: 20
        estimators: hill
        population: {family: pareto}
        vary: {population.alpha: [1, 2]}
        claims: {claim: c, measure: mean, of: {population.alpha: 1}, greater-than: {population.alpha: 2, measure: 1.999 * mean}}

        """;

    /// <summary>From the same uniforms, Hill's estimate on Pareto(1) is exactly twice that on Pareto(2).</summary>
    [Fact]
    public void SettingsShareTheirRandomNumbersAndClaimsPairThem()
    {
        var rows = Here.Summary(Study + "common-draws: true");
        Check.Close(2 * rows[1].Number("mean"), rows[0].Number("mean"), 1e-9);
        Check.Close(4 * rows[1].Number("variance"), rows[0].Number("variance"), 1e-9);
        Assert.Equal("reproduced", Table.Read(Here["out/study/claims.csv"]).Single()["verdict"]);
        Assert.Contains("all use the same random numbers", File.ReadAllText(Here["out/index.md"]), StringComparison.Ordinal);
    }

    [Fact]
    public void BlocksWithAndWithoutThemAreKeptApart()
    {
        Here.Run(Study, "plain").Succeeded();
        Here.Run(Study + "common-draws: true").Succeeded();
        Assert.NotEqual(Here.SummaryText("plain"), Here.SummaryText());
        Here.Run(Study + "common-draws: false").Succeeded();
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText());
    }

    [Theory]
    [InlineData("true", 1)]
    [InlineData("false", 4)]
    public void DesignsShareOneFixedPopulation(string common, int populations)
    {
        string study = $$"""
            common-draws: {{common}}
            replicates: 3
            n: 300
            k: 30
            population: {family: pareto, alpha: 1}
            survey: {inclusion: proportional, auxiliary: {family: uniform, lower: 1, upper: 2}, redraw-population: false}
            vary: {survey.fraction: [0.2, 0.5], survey.design: [poisson, rejective]}
            estimators: {name: hill, data: complete}
            """;
        Assert.Equal(populations, Here.Summary(study).DistinctBy(row => row["mean"]).Count());
    }
}
