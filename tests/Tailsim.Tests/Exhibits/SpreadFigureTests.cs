using Tailsim.Analysis.Spreads;

namespace Tailsim.Tests;

public class SpreadFigureTests : WorkspaceTest
{
    private const string Study = """
        replicates: 300
        n: 200
        population: {family: pareto, alpha: 2}
        k: [10, 40, 80]
        estimators: [hill, moment, {name: hill, k: auto, label: rule}, {name: quantile-efg, p: 1e-5, label: '=q'}]

        """;

    private const string AllKinds =
        Study + "figures: {parts: [{kind: box}, {kind: histogram}, {kind: qq, where: {k: 10}}], where: {estimator: '=q'}}";

    [Fact]
    public void ABoxPlotShowsEachEstimatorAtItsBestIndexWithTheTruthAndKeepsTargetsApart()
    {
        Results results = Run("figures: {kind: box}");
        Panel[] panels = [.. results.Exhibits.Charts[0].Panels];
        SummaryRow[] best = [.. results.Summary.Rows.Where(results.Summary.Best.Contains)];
        Assert.Equal(["Estimate of γ", "Estimate of the quantile"], panels.Select(panel => panel.Y.Label));
        Assert.Equal([$"Hill\nk = {best[0].Point.K}", $"Moment\nk = {best[1].Point.K}", "rule"], panels[0].X.Categories);
        IEnumerable<Box> boxes = panels.SelectMany(panel => panel.Boxes);
        Assert.Equal(best.Select(row => results.Summary.Value(row, "median")), boxes.Select(box => box.Median));
        Check.Close(0.5, Assert.Single(panels[0].Series).Ys[0], 1e-12);
        Check.Close(Math.Sqrt(1e5), Assert.Single(panels[1].Series).Ys[0], 1e-12);
    }

    [Fact]
    public void BoxesRunAlongTheIndexWhenEachEstimatorHasSeveral()
    {
        Panel panel = Run("figures: {kind: box, where: {k: [40, auto, 10], estimator: [hill, moment, rule]}}").Exhibits.Charts[0].Panels[0];
        Assert.Equal(["10", "40", "auto"], panel.X.Categories);
        Assert.Equal(["Hill", "Hill", "Moment", "Moment", "rule"], panel.Boxes.Select(box => box.Label));
        Assert.Equal(5, panel.Boxes.DistinctBy(box => box.Position).Count());
    }

    [Fact]
    public void WildEstimatesNeitherFlattenAPlotNorVanishFromIt()
    {
        Results results = Run("figures: {parts: [{kind: box}, {kind: histogram}, {kind: qq}], where: {estimator: '=q', k: 10}}");
        Spread spread = results.Exhibits.Spreads[results.Exhibits.Spreads.Wanted.Single()];
        double[] all = [.. spread.Ordered.Select(ranked => ranked.Value)];
        double bulk = spread.Hinges.High - spread.Hinges.Low;
        Assert.True(all.Length == 300 && spread.Largest > 50 * bulk);
        IReadOnlyList<Panel> panels = results.Exhibits.Charts[0].Panels;
        Assert.All([panels[0].Y, panels[1].X, panels[2].Y], axis => Assert.InRange(axis.Limits!.Value.High, bulk, 10 * bulk));

        Box box = panels[0].Boxes[0];
        Assert.Equal($"{all.Count(value => value > box.Whiskers.High) - box.Outliers.Length}", box.Above);

        Series outline = panels[1].Series[0];
        double area = outline.Xs.Skip(1).Select((x, i) => (x - outline.Xs[i]) * outline.Ys[i]).Sum();
        int beyond = all.Count(value => value > outline.Xs[^1]);
        Check.Close(1 - beyond / 300.0, area, 1e-9);
        Assert.StartsWith($"{beyond} not shown above", Assert.Single(panels[1].Notes), StringComparison.Ordinal);

        int offScale = all.Count(value => value > panels[2].Y.Limits!.Value.High);
        Assert.StartsWith($"{offScale} off scale (largest", Assert.Single(panels[2].Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void AFormulaMayUseAllThatAReplicateGives()
    {
        const string Measures =
            "measures: {z: median((estimate - truth)/se), typical_k: median(chosen_k), logs: median(log(estimate - 0.5))}\n";
        const string Figures = "figures: {kind: box, y: [(estimate - truth)/se, chosen_k, log(estimate - 0.5)], where: {estimator: rule}}";
        IReadOnlyList<Panel> panels = Run(Figures).Exhibits.Charts[0].Panels;
        Dictionary<string, string> row = Here.Summary(Study + Measures).Single(row => row["estimator"] == "rule");
        Assert.Equal([row.Number("z"), row.Number("typical_k"), row.Number("logs")], panels.Select(panel => panel.Boxes[0].Median));
        Assert.Equal([1, 0, 0], panels.Select(panel => panel.Series.Count));
        Assert.Equal(0, panels[0].Series[0].Ys[0]);
        Assert.InRange(int.Parse(panels[2].Boxes[0].Undefined, System.Globalization.CultureInfo.InvariantCulture), 100, 200);
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void ReportRedrawsAfterCleanAndTheThreadsLeaveNoTrace()
    {
        Workspace.Tailsim("run", Here.Write("study.yaml", AllKinds), "--out", Here["out"], "--threads", "1").Succeeded();
        Here.Run(AllKinds, "later", "--threads", "3", "--replicates", "70").Succeeded();
        Here.Run(AllKinds, "later", "--threads", "3").Succeeded();
        Workspace.Tailsim("clean", Here["later"]).Succeeded();
        string[] lines = File.ReadAllLines(Here["later/study/spreads.csv"]);
        Assert.Equal(File.ReadAllLines(Here["out/study/spreads.csv"]), lines);
        File.WriteAllLines(Here["later/study/spreads.csv"], lines.Skip(1).OrderDescending(StringComparer.Ordinal).Prepend(lines[0]));
        Workspace.Tailsim("report", Here["later"]).Succeeded();
        Assert.All(["spreads.csv", "figure-1.png", "figure-1.svg", "figure-1.pdf"], name =>
            Assert.Equal(File.ReadAllBytes(Here[$"out/study/{name}"]), File.ReadAllBytes(Here[$"later/study/{name}"]))
        );
    }

    [Fact]
    public void AChangedOrMissingFileOfSpreadsIsNoticed()
    {
        Here.Run(AllKinds).Succeeded();
        string path = Here["out/study/spreads.csv"];
        File.WriteAllText(path, File.ReadAllText(path).Replace(",median,,", ",median,,1", StringComparison.Ordinal));
        Workspace.Tailsim("report", Here["out"]).Refused("spreads.csv: it was changed");
        File.Delete(path);
        Workspace.Tailsim("report", Here["out"]).Refused("spreads.csv: it is missing");
    }

    [Fact]
    public void TheFileAndItsNameAreTakenOnlyWhenUsed()
    {
        const string OwnTable = "\ntables: {name: spreads, rows: k, columns: k_star}";
        Here.Run(Study).Succeeded();
        Assert.False(File.Exists(Here["out/study/spreads.csv"]));
        Here.Write("out/study/spreads.csv", "mine");
        Here.Run(AllKinds).Refused("spreads.csv");
        Assert.Equal("mine", File.ReadAllText(Here["out/study/spreads.csv"]));
        Here.Run(Study + OwnTable, "other").Succeeded();
        Here.Run(AllKinds + OwnTable, "other").Refused("the name 'spreads' is taken");
    }

    [Theory]
    [InlineData("0 * estimate")]
    [InlineData("log(-estimate)")]
    [InlineData("1e307 * estimate^9")]
    [InlineData("1e-320 * estimate")]
    [InlineData("floor(2 * estimate) - 1")]
    public void AnyValuesCanBeDrawn(string y)
    {
        const string Parts = "[{kind: box}, {kind: box, y-scale: log}, {kind: histogram}, {kind: qq}]";
        Chart chart = Run($"figures: {{y: {y}, where: {{estimator: hill}}, parts: {Parts}}}").Exhibits.Charts[0];
        Assert.All(chart.Panels.Select(panel => AxisRange.ForY(panel, chart)), range => Assert.True(double.IsNormal(range.Span)));
        using var figure = new Figure(chart);
        Assert.DoesNotMatch("(?i)\\b(nan|inf)\\b", System.Text.Encoding.UTF8.GetString(figure.Save(".svg")));
    }

    [Theory]
    [InlineData("kind: boxes", "did you mean 'box'")]
    [InlineData("kind: box, y: mse", "mse does not; write a formula such as estimate - truth")]
    [InlineData("y: estimate", "add kind: box")]
    [InlineData("kind: box, x: k/n", "'k/n' is none")]
    [InlineData("kind: box, x: m", "x = m has no value for hill")]
    [InlineData("x: m, y: msee", "x = m has no value for hill")]
    [InlineData("kind: box, band: mcse", "a box plot has no band")]
    [InlineData("kind: box, x-limits: [0, 1]", "choose the boxes with where")]
    [InlineData("kind: qq, reference: {x: 1}", "give this reference as y")]
    [InlineData("kind: qq, x: k", "sets its own x axis")]
    [InlineData("kind: histogram, x-scale: log", "write y: log(estimate)")]
    [InlineData("kind: histogram, where: {k: 11}", "no row of the summary has k = 11")]
    public void AMistakeIsFoundBeforeAnyWork(string keys, string fix) =>
        Workspace.Tailsim("check", Here.Write("study.yaml", $"{Study}figures: {{{keys}}}")).Refused("study.yaml:6:", fix);

    [Fact]
    public void WithNoTruthTheIndexMustBeChosen()
    {
        string study = Study.Replace("[hill,", "[second-order-beta,", StringComparison.Ordinal);
        Here.Run(study + "figures: {kind: box}").Refused("second-order-beta has no known truth", "where: {k: 10}");
        Here.Run(study + "figures: {kind: box, where: {k: 10}}").Succeeded();
    }

    private Results Run(string figures)
    {
        Here.Run(Study + figures).Succeeded();
        return Results.Load(Here["out/study"]);
    }
}
