using System.Text;
using System.Xml.Linq;
using Tailsim.Exhibits.Requests;

namespace Tailsim.Tests;

/// <summary>What keeps marks apart, scales alike and legends true.</summary>
public class LegibilityTests : WorkspaceTest
{
    private static readonly double[] Xs = [.. Enumerable.Range(1, 200).Select(i => (double)i)];

    [Fact]
    public void OffScaleTrianglesNeverOverprintAndEveryLineHasOne()
    {
        Chart chart = ChartOf(new Panel("", new Axis("x"), new Axis("y", Limits: (0, 1)), [Line("", x => x)]));
        var marks = new OffScaleMarks(new PanelFrame(chart.Panels[0], chart), isAtTop: true);
        for (int line = 0; line < 6; line++)
        {
            marks.Add(ScottPlot.Color.Gray((byte)line), Xs, [.. Xs.Select(x => x > line && x < 30 * line + 3 ? 2 : 0.5)]);
        }

        Assert.Equal(6, marks.Marks.DistinctBy(mark => mark.Color).Count());
        foreach (double[] row in marks.Marks.GroupBy(mark => mark.Row, (_, own) => own.Select(mark => mark.Across).Order().ToArray()))
        {
            Assert.All(row.Zip(row.Skip(1)), pair => Assert.True(pair.Second - pair.First >= Pen.UsualMarkerSize));
        }
    }

    [Theory]
    [InlineData(0, 1, "solid", null, "circle|cross")]
    [InlineData(0, 0, "dashed", null, "circle|cross")]
    [InlineData(0, 1, "solid", "none", "circle|none")]
    [InlineData(0, 1, "dashed", null, "|")]
    [InlineData(20, 1, "solid", null, "|")]
    public void LinesGetMarkersOnlyWhereOneWouldHideAnother(double gap, int color, string dash, string? marker, string markers)
    {
        Panel Both(double distance)
        {
            Series second = Line("b", x => x + distance + 0.01) with { Style = new LineStyle(color, Dash: dash, Marker: marker) };
            return new Panel("", new Axis("x"), new Axis("y"), [Line("a", x => x), second]);
        }

        Chart revealed = HiddenLines.Reveal(ChartOf(Both(gap), Both(50)));
        Assert.All(revealed.Panels, panel => Assert.Equal(markers.Split('|'), panel.Series.Select(line => line.Style.Marker ?? "")));
    }

    [Theory]
    [InlineData("wide|narrow", "log|log")]
    [InlineData("wide|renamed", "log|log")]
    [InlineData("wide|limited", "log|log")]
    [InlineData("wide|from 0", "linear|linear")]
    [InlineData("narrow|log", "log|log")]
    [InlineData("wide|linear", "linear|linear")]
    [InlineData("log|linear", "log|linear")]
    [InlineData("wide|another measure", "log|linear")]
    public void ThePanelsOfOneMeasureShareTheirKindOfScale(string panels, string scales)
    {
        static Panel PanelOf(string kind)
        {
            AxisRequest request = kind switch
            {
                "renamed" => new(Label: "error"),
                "limited" => new(Limits: (1, 9)),
                "from 0" => new(Limits: (0, 9)),
                "log" => new(Scale: AxisScale.Log),
                "linear" => new(Scale: AxisScale.Linear),
                _ => new(),
            };
            var axis = new Axis("MSE", AxisScale.LogIfWide) { Measure = kind == "another measure" ? "variance" : "mse" };
            return new Panel("", new Axis("x"), request.ApplyTo(axis), [Line("", x => kind == "wide" ? x * x : 2 + x / 200)]);
        }

        Chart chart = ChartOf([.. panels.Split('|').Select(PanelOf)]);
        Assert.Equal(scales.Split('|'), chart.Panels.Select(panel => AxisRange.ForY(panel, chart).IsLog ? "log" : "linear"));
    }

    [Theory]
    [InlineData("y: estimate, y-scale: log", true)]
    [InlineData("y: abs(estimate - truth)", true)]
    [InlineData("y: abs(estimate - truth), y-scale: log", false)]
    [InlineData("y: estimate, y-scale: log, y-limits: [1.1, 3]", false)]
    public void ABoxPlotListsTheTruthExactlyIfItDrawsIt(string keys, bool isDrawn)
    {
        const string Study = "replicates: 30\nn: 80\npopulation: {family: pareto, alpha: 1}\nk: 20\nestimators: hill\n";
        Here.Run($"{Study}figures: {{kind: box, {keys}}}").Succeeded();
        Chart chart = Results.Load(Here["out/study"]).Exhibits.Charts[0];
        AxisRange range = AxisRange.ForY(chart.Panels[0], chart);
        double truth = range.ToPlotted(Assert.Single(chart.Panels[0].Series).Ys[0]);
        Assert.Equal(isDrawn, truth > range.Low && truth < range.High);
        using var figure = new Figure(chart);
        IEnumerable<XElement> elements = XDocument.Parse(Encoding.UTF8.GetString(figure.Save(".svg"))).Descendants();
        Assert.Equal(isDrawn, elements.Any(element => element.Value.Trim() == "truth"));
    }

    [Theory]
    [InlineData("γ = 0.1, ρ = −0.5", false)]
    [InlineData("Weibull(0.25, 0.25)", true)]
    public void WideNamesAreSlantedOnlyIfTheyCannotTakeTwoLines(string name, bool isSlanted)
    {
        static float HeightWith(string name)
        {
            var panel = new Panel("", new Axis("") { Categories = [name, name, name] }, new Axis("y"), []);
            return new PanelFrame(panel, ChartOf(panel, panel)).Height;
        }

        Assert.Equal(isSlanted, HeightWith(name) > HeightWith("a"));
    }

    private static Series Line(string label, Func<double, double> y) => new(label, Xs, [.. Xs.Select(y)], new LineStyle());

    private static Chart ChartOf(params Panel[] panels) => new("", "", "", panels.Length, panels);
}
