using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SkiaSharp;

namespace Tailsim.Tests;

public class ReportTests : WorkspaceTest
{
    private const string Hostile = "=<b>&|$_%\\*[x](y)";

    private const string Study = $$$"""
        title: '<script>alert(1)</script>'
        description: '{{{Hostile}}}'
        replicates: 40
        n: 200
        population: {family: gp, shape: 0.5}
        k: {from: 5, to: 100, step: 5}
        estimators: [{name: hill, label: '{{{Hostile}}}'}, {name: moment, label: 'a,"b"'}]
        figures: {name: 'a #1 (b)', y: [mean, mse], band: mcse, caption: '{{{Hostile}}}'}
        tables: {rows: estimator, where: {k: best}, columns: [k, mse]}
        claims: {claim: '{{{Hostile}}}', measure: mse, less-than: 1e9}
        """;

    [Fact]
    public void UsersTextStaysTextInEveryFormat()
    {
        Draw();
        string html = File.ReadAllText(Here["out/index.html"]).Split("<main>")[1].Split("</main>")[0];
        Assert.DoesNotMatch("<script|<b>|https?:", html);
        Assert.Contains("=&lt;b&gt;&amp;|$_%", html, StringComparison.Ordinal);
        Assert.All(Regex.Matches(html, "href=\"([^#\"][^\"]*)\""), link =>
            Assert.True(File.Exists(Here["out/" + Uri.UnescapeDataString(link.Groups[1].Value)]), link.Value)
        );
        Assert.Contains(
            @"| \=&lt;b&gt;&amp;\|\$\_%\\\*\[x\](y) |",
            File.ReadAllText(Here["out/study/table-1.md"]),
            StringComparison.Ordinal
        );
        Assert.Contains(
            @"=$<$b$>$\&$|$\$\_\%\textbackslash{}{*}{[}x{]}(y) &",
            File.ReadAllText(Here["out/study/table-1.tex"]),
            StringComparison.Ordinal
        );
        Assert.Equal(["'" + Hostile, "a,\"b\""], Table.Read(Here["out/study/table-1.csv"]).Select(row => row["estimator"]));
        Assert.Equal("svg", XDocument.Load(Here["out/study/a #1 (b).svg"]).Root!.Name.LocalName);
        Assert.StartsWith("%PDF", File.ReadAllText(Here["out/study/a #1 (b).pdf"]), StringComparison.Ordinal);
    }

    [Fact]
    public void AStudyOpensWithItsDesignAndEndsWithItsCommand()
    {
        Draw();
        Assert.Matches(
            "(?s)viewport.*Design.*data:image/png.*class=\"claim\".*least MSE.*Settings.*tailsim run .*study.yaml",
            File.ReadAllText(Here["out/index.html"])
        );
    }

    [Fact]
    public void ReportRedrawsTheSameFilesWithoutBlocksOrScenario()
    {
        Draw();
        Here.Run(Study, "later").Succeeded();
        Assert.Empty(Directory.GetFiles(Here["later/study"], "*.png"));
        Workspace.Tailsim("clean", Here["later"]).Succeeded();
        File.Delete(Here["study.yaml"]);
        Workspace.Tailsim("report", Here["later"]).Succeeded();
        Assert.All(["summary.csv", "claims.csv", "best.tex", "table-1.csv", "a #1 (b).png"], name =>
            Assert.Equal(File.ReadAllBytes(Here[$"out/study/{name}"]), File.ReadAllBytes(Here[$"later/study/{name}"]))
        );
    }

    [Fact]
    public void AFigureThatTheScenarioNoLongerHasIsRemoved()
    {
        Draw();
        Draw(Study.Replace("a #1 (b)", "other", StringComparison.Ordinal));
        Assert.Equal(["other.png"], Directory.GetFiles(Here["out/study"], "*.png").Select(Path.GetFileName));
    }

    [Fact]
    public void AProgramsCultureChangesNoFile()
    {
        Draw();
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        comma.NumberFormat.NumberDecimalSeparator = ",";
        comma.NumberFormat.NumberGroupSeparator = ".";
        comma.NumberFormat.NegativeSign = "−";
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = comma;
        try
        {
            Tailsim.Reporting.Study.Run(Scenario.Load(Here["study.yaml"]), Here["comma"]);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        Assert.All(["summary.csv", "claims.csv", "best.md", "table-1.tex", "a #1 (b).png"], name =>
            Assert.Equal(File.ReadAllBytes(Here[$"out/study/{name}"]), File.ReadAllBytes(Here[$"comma/study/{name}"]))
        );
    }

    [Theory]
    [InlineData(0.15349, 0.0042, "0.153 (0.004)")]
    [InlineData(0.15349, 0.00123, "0.1535 (0.0012)")]
    [InlineData(-0.00001, 0.05, "0.00 (0.05)")]
    [InlineData(123456, 789, "123500 (800)")]
    [InlineData(1.2345e-8, 4e-10, "1.23e-8 (0.04e-8)")]
    [InlineData(2.5, 0, "2.5")]
    public void ANumberIsRoundedToItsError(double value, double error, string text) => Assert.Equal(text, Rounding.WithError(value, error));

    [Fact]
    public void DefaultLimitsSurviveWildValues()
    {
        Chart chart = ChartOf("x", [1e5, double.PositiveInfinity, double.NaN, .. Enumerable.Range(0, 50).Select(i => 0.1 + i / 500.0)]);
        AxisRange range = AxisRange.ForY(chart.Panels[0], chart);
        Assert.InRange(range.Low, -0.2, 0.1);
        Assert.InRange(range.High, 0.2, 0.5);
        using var figure = new Figure(chart);
        Assert.Contains(
            "off scale",
            XDocument.Parse(System.Text.Encoding.UTF8.GetString(figure.Save(".svg"))).Root!.Value,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void DefaultLimitsSurviveALineThatExplodesOverHalfItsLength()
    {
        Chart chart = ChartOf("x", [.. Enumerable.Range(0, 60).Select(i => i < 30 ? 1 + i / 30.0 : Math.Pow(10, i - 29))]);
        Assert.InRange(AxisRange.ForY(chart.Panels[0], chart).High, 2, 200);
    }

    [Theory]
    [InlineData(double.NaN, double.NaN)]
    [InlineData(0, 0)]
    [InlineData(-1e308, 1e308)]
    [InlineData(1e-320, 2e-320)]
    [InlineData(1e6, 1e6 + 1e-9)]
    public void AnyValuesCanBeDrawnAndTheirLabelsLeaveInk(double first, double second)
    {
        int Ink(string label)
        {
            using var figure = new Figure(ChartOf(label, [first, second]));
            using SKBitmap bitmap = SKBitmap.Decode(figure.Save(".png"));
            return bitmap.Pixels.Count(pixel => pixel.Red < 100);
        }

        Assert.True(Ink("θ and γ") > Ink("") + 100);
    }

    private static Chart ChartOf(string label, double[] ys) =>
        new(
            "",
            "",
            "",
            1,
            [new Panel("", new Axis(label), new Axis("y"), [new Series("line", [.. ys.Select((_, i) => (double)i)], ys, new LineStyle())])]
        );

    private void Draw(string yaml = Study) => Workspace.Tailsim("run", Here.Write("study.yaml", yaml), "--out", Here["out"]).Succeeded();
}
