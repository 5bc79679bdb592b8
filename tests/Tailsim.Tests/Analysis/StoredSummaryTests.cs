namespace Tailsim.Tests;

/// <summary><c>report</c> after the summary has been through someone's hands.</summary>
public class StoredSummaryTests : WorkspaceTest
{
    private const string Study = """
        replicates: 30
        n: 200
        population: {family: burr, gamma: 1/2, rho: -1}
        k: [60, 20, 40]
        estimators: [moment, hill, {name: gp-ml, threshold: [2, 1], label: "=GP, over u"}, {name: pickands, k: auto}]
        vary: {population.rho: [-1, -2/3]}
        figures: [{y: loss, where: {estimator: hill}}]
        measures: {loss: mean(abs(estimate - truth))}
        """;

    private string SummaryPath => Here["out/study/summary.csv"];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void SortedRowsGoByTheirKeys(int format)
    {
        Store(format);
        string best = File.ReadAllText(Here["out/study/best.csv"]);
        string[] lines = File.ReadAllLines(SummaryPath);
        File.WriteAllText(
            SummaryPath,
            "\uFEFF" + string.Join("\r\n", lines[1..].Order(StringComparer.Ordinal).Reverse().Prepend(lines[0]))
        );
        Report().Succeeded();
        Assert.Equal(best, File.ReadAllText(Here["out/study/best.csv"]));
        Assert.Equal(lines.Order(), File.ReadAllLines(SummaryPath).Order());
    }

    [Theory]
    [InlineData(1, "mean")]
    [InlineData(1, "mse")]
    [InlineData(1, "variance")]
    [InlineData(1, "median")]
    [InlineData(1, "coverage_mcse")]
    [InlineData(1, "k")]
    [InlineData(2, "q975")]
    [InlineData(2, "loss_mcse")]
    [InlineData(2, "k")]
    public void AChangedValueIsNoticedAndTheFileLeftAlone(int format, string column)
    {
        Store(format);
        string[] lines = File.ReadAllLines(SummaryPath);
        string[] cells = lines[1].Split(',');
        cells[Array.IndexOf(lines[0].Split(','), column)] = "7";
        lines[1] = string.Join(',', cells);
        File.WriteAllLines(SummaryPath, lines);
        Report().Refused("summary.csv", "run the scenario again");
        Assert.Equal(lines, File.ReadAllLines(SummaryPath));
    }

    [Theory]
    [InlineData(",hill,", ",moment,", "repeated or renamed")]
    [InlineData(",bias,", ",Bias,", "columns or cells")]
    [InlineData("0.5,30,0,", "0.5;30,0,", "columns or cells")]
    public void OtherChangesAreNamed(string part, string changed, string problem)
    {
        Store(format: 2);
        File.WriteAllText(SummaryPath, File.ReadAllText(SummaryPath).Replace(part, changed, StringComparison.Ordinal));
        Report().Refused("summary.csv", problem);
    }

    private void Store(int format)
    {
        if (format == 1)
        {
            Workspace.Copy(Repository.PathTo("tests/Tailsim.Tests/StoredRuns/format-1"), Here[""]);
        }
        else
        {
            Here.Run(Study).Succeeded();
        }
    }

    private Outcome Report() => Workspace.Tailsim("report", Here["out"]);
}
