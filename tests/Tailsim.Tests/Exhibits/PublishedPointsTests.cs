using System.Text;

namespace Tailsim.Tests;

/// <summary>The key points, which draws published values beside ours.</summary>
public class PublishedPointsTests : WorkspaceTest
{
    private const string Study = """
        replicates: 20
        n: 80
        population: {family: pareto, alpha: 1}
        k: [10, 20]
        estimators: [hill, moment]
        published: {theirs: {hill: [[null, 7]]}}

        """;

    [Fact]
    public void EachLineGetsItsOwnPublishedValuesWithinTheScaleAndTheLegendSaysSo()
    {
        Here.Run(Study + "figures: {y: [bias, {measure: mse, points: theirs}]}").Succeeded();
        Chart chart = Results.Load(Here["out/study"]).Exhibits.Charts[0];
        Assert.Empty(chart.Panels[0].Series[0].Published);
        Assert.Equal([[double.NaN, 7], [double.NaN, double.NaN]], chart.Panels[1].Series.Select(line => line.Published));
        AxisRange range = AxisRange.ForY(chart.Panels[1], chart);
        Assert.InRange(range.ToPlotted(7), range.Low, range.High);
        using var figure = new Figure(chart);
        Assert.Contains("published", Encoding.UTF8.GetString(figure.Save(".svg")), StringComparison.Ordinal);
    }

    [Fact]
    public void TheBestIndexMayBeOneWithAPublishedValue() =>
        Workspace.Tailsim("check", Here.Write("study.yaml", Study + "figures: {y: mse, points: theirs, where: {k: best}}")).Succeeded();

    [Theory]
    [InlineData("y: mse, points: their", "did you mean 'theirs'")]
    [InlineData("y: mse, points: bias", "a list under published")]
    [InlineData("points: theirs", "y has several")]
    [InlineData("kind: box, points: theirs", "a box plot shows no measure")]
    [InlineData("y: mse, points: theirs, where: {estimator: moment}", "theirs has no value")]
    public void AMistakeIsFoundBeforeAnyWork(string keys, string message) =>
        Workspace.Tailsim("check", Here.Write("study.yaml", Study + $"figures: {{{keys}}}")).Refused("study.yaml:7:", message);
}
