using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace Tailsim.Tests;

/// <summary>The report as a reader meets it.</summary>
[Trait("Category", "Slow")]
public class BrowserTests(Chromium chromium) : WorkspaceTest, IClassFixture<Chromium>
{
    private const int Phone = 360;
    private const int Laptop = 1280;

    private const string Study = """
        replicates: 50
        n: 200
        k: [10, 20, 40]
        estimators: [hill, moment, {name: hill, k: auto, label: rule}]
        measures: {loss: mean(abs(estimate - truth))}
        cases:
          - {name: light, population: {family: pareto, alpha: 4}}
          - {name: heavy, population: {family: pareto, alpha: 1}}
        claims: {claim: The moment estimator varies more, measure: variance, of: {estimator: moment}, greater-than: {estimator: hill}}
        """;

    private static readonly string[] Hostile =
    [
        "</script><script>alert(1)</script>",
        "\"'><img src=x onerror=alert(2)><!--",
        "<b>bold</b> &amp; <a href=\"y\">link</a>",
        "אומד של היל \u202Eevil",
        new('W', Limits.NameLength),
    ];

    [ProgramFact(Chromium.Program)]
    public async Task TheControlsShowTheNumbersOfTheSummary()
    {
        List<Dictionary<string, string>> summary = Here.Summary(Study);
        Tab tab = await OpenExplorer(Laptop);
        async Task ReadsOff(string measure, string name, string k)
        {
            var rows = summary.Where(row => row["case"] == name && (row["k"] == k || row["estimator"] == "rule")).ToArray();
            string[] values = await tab.Texts(".readout td:nth-child(2)");
            string[] errors = await tab.Texts(".readout td:nth-child(3)");
            Assert.Equal($"k = {k}", (await tab.Texts("output"))[0]);
            Assert.Equal(3, values.Length);
            Assert.All(rows.Zip(values), pair => Assert.Equal(1, Parsed(pair.Second) / pair.First.Number(measure), 1e-3));
            Assert.All(rows.Zip(errors), pair => Assert.Equal(1, Parsed(pair.Second) / pair.First.Number(measure + "_mcse"), 0.051));
        }

        Assert.Equal(["Hill", "Moment", "rule"], await tab.Texts(".readout bdi"));
        await ReadsOff("mse", "light", k: "20");
        await tab.Page.SelectAsync("[name=measure]", "loss");
        await tab.Page.SelectAsync("[name=case]", "heavy");
        await ReadsOff("loss", "heavy", k: "20");
        await tab.Page.FocusAsync("[name=position]");
        await tab.Page.Keyboard.PressAsync("ArrowRight");
        await ReadsOff("loss", "heavy", k: "40");

        await tab.Page.EvaluateExpressionAsync("document.querySelector('.chart').scrollIntoView()");
        BoundingBox first = await (await tab.Page.QuerySelectorAsync(".chart .point")).BoundingBoxAsync();
        await tab.Page.Mouse.MoveAsync(first.X + first.Width / 2, first.Y + first.Height / 2);
        await tab.Page.WaitForExpressionAsync("document.querySelector('output').textContent == 'k = 10'");
        await ReadsOff("loss", "heavy", k: "10");

        Assert.Equal(3, (await tab.Texts(".scatterlayer .trace")).Length);
        await tab.Page.ClickAsync(".readout input");
        Assert.Equal(2, (await tab.Texts(".scatterlayer .trace")).Length);
        await tab.Page.ClickAsync("[name=band]");
        Assert.Equal(3, (await tab.Texts(".chart .yerror")).Length);
        await tab.Page.ClickAsync("[name=log]");
        Assert.Equal("log", await tab.Value<string>("document.querySelector('.chart').layout.yaxis.type"));
        Assert.Empty(tab.Faults);
    }

    [ProgramFact(Chromium.Program)]
    public async Task HostileLabelsStayTextAndFitAPhone()
    {
        static string Quoted(string text) => $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";
        static string Each(Func<string, string> entry) => $"[{string.Join(", ", Hostile.Select(text => entry(Quoted(text))))}]";
        string all = Quoted(string.Concat(Hostile));
        string yaml = $$"""
            title: {{all}}
            description: {{all}}
            our-settings: {{all}}
            notes: [{note: {{all}}, source: {{all}} }]
            paper: {{Quoted("@misc{key, year = 2000, author = {</title><i>A</i>}, title = {<script>alert(3)</script>}}")}}
            replicates: 20
            n: 50
            population: {family: pareto, alpha: 1}
            k: [5, 10]
            cases: {{Each(name => $"{{name: {name}}}")}}
            estimators: {{Each(label => $"{{name: hill, label: {label}}}")}}
            figures: {name: "it's #1 & 2", title: {{all}}, caption: {{all}}, y: mse, x: case, where: {k: 5} }
            claims: {claim: {{all}}, source: {{all}}, our-reading: {{all}}, remark: {{all}}, measure: mse, greater-than: 0.15}
            """;
        Workspace.Tailsim("run", Here.Write("a #1.yaml", yaml), Here.Write("other.yaml", Study), "--out", Here["out"]).Succeeded();
        Tab tab = await chromium.Open(Here["out/index.html"], Phone);
        await tab.Value<int>("[...document.querySelectorAll('details')].map(fold => fold.open = true).length");
        await tab.Page.WaitForExpressionAsync("document.querySelectorAll('.chart .trace').length == 8");
        Assert.Equal(Hostile, (await tab.Texts(".readout bdi"))[..5]);
        Assert.Equal(Hostile, (await tab.Texts("[name=case] option"))[..5]);
        Assert.Contains(string.Concat(Hostile), await tab.Texts("h3"));
        Assert.False(await tab.ScrollsSideways());

        await tab.Page.SelectAsync("[name=axis]", "case");
        Assert.Contains("<b>bold</b> &amp; <…", await tab.Texts(".xtick text"));
        Assert.Empty(await tab.Texts("main :is(script, b, img:not(figure > img), a[href=y])"));
        Assert.False(await tab.ScrollsSideways());

        const string Links = "[...document.querySelectorAll('a[href^=\"#\"]')]";
        Assert.DoesNotContain(false, await tab.Value<bool[]>($"{Links}.map(link => link.click() ?? !!document.querySelector(':target'))"));
        Assert.Empty(tab.Faults);
    }

    [ProgramFact(Chromium.Program)]
    public async Task WithoutScriptsAndInPrintItShowsAllButTheExplorer()
    {
        Workspace.Tailsim("run", Here.Write("study.yaml", Study), "--out", Here["out"]).Succeeded();
        Tab tab = await chromium.Open(Here["out/index.html"], Phone, runsScripts: false);
        string text = await tab.Value<string>("document.body.innerText");
        Assert.Matches("(?s)Design.*Figure 1.*varies more.*the variance of Moment is", text);
        Assert.DoesNotMatch("Explore|A simple general approach", text);
        Assert.Equal(4, await tab.Value<int>("[...document.images].filter(image => image.naturalWidth > 0).length"));
        Assert.False(await tab.ScrollsSideways());

        Tab printed = await OpenExplorer(Laptop);
        await printed.Page.EmulateMediaTypeAsync(MediaType.Print);
        text = await printed.Value<string>("document.body.innerText");
        Assert.Matches("(?s)varies more.*A simple general approach.*tailsim run", text);
        Assert.DoesNotContain("Explore", text, StringComparison.Ordinal);
        Assert.Empty(tab.Faults.Concat(printed.Faults));
    }

    private static double Parsed(string shown) => Numbers.TryParse(shown, out double value) ? value : double.NaN;

    private async Task<Tab> OpenExplorer(int width)
    {
        Tab tab = await chromium.Open(Here["out/index.html"], width);
        await tab.Page.WaitForSelectorAsync(".chart .trace");
        return tab;
    }
}
