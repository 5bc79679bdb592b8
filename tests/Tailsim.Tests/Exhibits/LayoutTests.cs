using Tailsim.Exhibits.Layout;

namespace Tailsim.Tests;

/// <summary>Own measures, thresholds, levels and rules in figures, tables and claims.</summary>
public class LayoutTests : WorkspaceTest
{
    private const string Samples = "replicates: 200\nn: 200\npopulation: {family: burr, gamma: 0.5, rho: -1}\n";
    private const string Hill = Samples + "k: [5, 20, 40, 120]\nestimators: hill\n";
    private const string Thresholds = Samples + "threshold: [1, 1.5, 2]\nestimators: [hill, gp-ml]\n";
    private const string Own = "measures: {loss: mean((estimate - truth)^2), off: abs(mean(estimate - truth))}\n";

    [Fact]
    public void AnOwnMeasureWorksWhereMseDoes()
    {
        const string Uses = """
            figures: {y: [mse, loss], band: mcse}
            tables: {rows: k, columns: [mse, loss]}
            claims:
              - {claim: a, measure: mse, where: {k: [20, 120]}, rises-with: k}
              - {claim: a, measure: loss, where: {k: [20, 120]}, rises-with: k}
            """;
        Results results = Run(Hill + Own + Uses);
        double[][] highs = [.. results.Exhibits.Charts[0].Panels.Select(panel => panel.Series[0].Band!.Value.High)];
        Assert.Equal(highs[0], highs[1], (one, other) => Math.Abs(one / other - 1) < 1e-3);
        List<Dictionary<string, string>> table = Table.Read(Here["out/study/table-1.csv"]);
        Assert.All(table, row => Check.Close(1, row.Number("loss_mcse") / row.Number("mse_mcse"), 0.01));
        Assert.Equal([Verdict.Reproduced, Verdict.Reproduced], results.Record.Claims.Select(claim => claim.Verdict));
    }

    [Fact]
    public void AnOwnMeasureCanChooseTheBestIndex()
    {
        const string Columns = "[{label: by off, value: k, where: {k: best}}, {label: by mse, value: k, where: {k: {best: mse}}}]";
        List<Dictionary<string, string>> rows = Here.Summary(Hill + Own + $"best: off\ntables: {{rows: estimator, columns: {Columns}}}");
        string[] least = [rows.MinBy(row => row.Number("off"))!["k"], rows.MinBy(row => row.Number("mse"))!["k"]];
        Dictionary<string, string> table = Assert.Single(Table.Read(Here["out/study/table-1.csv"]));
        Assert.NotEqual(least[0], least[1]);
        Assert.Equal(least, new[] { table["by off"], table["by mse"] });
        Dictionary<string, string> best = Assert.Single(Table.Read(Here["out/study/best.csv"]));
        Assert.Equal((least[0], rows.Min(row => row.Number("off"))), (best["k"], best.Number("off")));
        Assert.StartsWith("The index of least off", File.ReadAllText(Here["out/study/best.md"]), StringComparison.Ordinal);
        Here.Run(Hill + Own + "figures: {where: {k: {best: los}}}").Refused("study.yaml:7:", "did you mean 'loss'");
    }

    [Fact]
    public void AThresholdIsAnIndex()
    {
        const string Uses = """
            figures: [{y: mse, where: {threshold: {from: 1.5}}}, {kind: box, where: {threshold: 1.5}}]
            claims: {claim: a, measure: variance, of: {estimator: hill}, less-than: {estimator: gp-ml}}
            """;
        ExhibitSet exhibits = Run(Thresholds + Uses).Exhibits;
        Panel lines = Assert.Single(exhibits.Charts[0].Panels);
        Assert.Equal("Threshold", lines.X.Label);
        Assert.All(lines.Series, series => Assert.Equal([1.5, 2], series.Xs));
        Assert.Equal("threshold = 1.5", Assert.Single(exhibits.Charts[1].Panels).Title);
        var claim = Scenario.Load(Here["study.yaml"]).Preview.Claims[0];
        Assert.Equal(3, claim.Comparisons.Count);
        Assert.All(claim.Comparisons, pairs => Assert.Equal(pairs[0].Subject.Point, pairs[0].Counterpart.Point));
    }

    [Fact]
    public void CoverageIsHeldAgainstTheLevel()
    {
        Series nominal = Run(Hill + "level: 0.8\nfigures: {y: coverage}").Exhibits.Charts[0].Panels[0].Series[^1];
        Assert.Equal(("nominal 80%", 0.8), (nominal.Label, nominal.Ys[0]));
    }

    [Fact]
    public void PublishedListsKeepTheNamesThatFormulasGainedLater()
    {
        Run(Hill + "published: {level: [7], threshold: [8]}\ntables: {rows: estimator, columns: [level, threshold]}");
        Assert.Equal("estimator,level,threshold\nhill,7,8\n", File.ReadAllText(Here["out/study/table-1.csv"]));
    }

    [Fact]
    public void TheDefaultFiguresSuitEachGridTargetAndMeasure()
    {
        const string Estimators = "[hill, {name: hill, k: auto, label: rule}, {name: gp-ml, threshold: [1, 2]}, second-order-beta]";
        IReadOnlyList<Chart> charts = Run(Samples + Own + "k: [20, 40]\nestimators: " + Estimators).Exhibits.Charts;
        string[] expected =
        [
            "Bias and MSE along k",
            "Loss, off along k",
            "Bias and MSE along Threshold",
            "Loss, off along Threshold",
            "Mean and variance along k",
        ];
        Assert.Equal(expected, charts.Select(chart => $"{chart.Title} along {chart.Panels[0].X.Label}"));
        Assert.Equal(SeriesShape.Horizontal, charts[0].Panels[0].Series.Single(series => series.Label == "rule").Shape);
    }

    [Fact]
    public void AFigureThatTheResultsLeaveEmptyIsLocatedAndTheWorkIsKept()
    {
        Here.Run(Hill + "claims: {claim: a, measure: mse, where: {k: 5}, of: {k: best}, less-than: 1}").Refused("study.yaml:6:", "no row");
        Assert.NotEmpty(Here.Blocks());
    }

    private Results Run(string yaml)
    {
        Here.Run(yaml).Succeeded();
        return Results.Load(Here["out/study"]);
    }
}
