using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using SkiaSharp;

namespace Tailsim.Tests;

/// <summary>The names, titles, legend and fonts of a figure.</summary>
public class FigureWordsTests : WorkspaceTest
{
    private const string Samples = "replicates: 20\nn: 80\npopulation: {family: pareto, alpha: 1}\nk: [10, 20]\n";

    [Theory]
    [InlineData("[hill, moment-km]", "Hill|Moment (KM)")]
    [InlineData("[{name: hill, label: moment}, {name: pickands, label: pickands}]", "moment|pickands")]
    [InlineData("[hill, {name: moment, label: Hill}]", "hill|Hill")]
    public void StoredResultsNameEstimatorsAsAPaperWouldAndKeepTheirKeysInCsv(string estimators, string names)
    {
        Here.Run($"{Samples}estimators: {estimators}\nfigures: [{{y: mse}}, {{y: mse, x: estimator, where: {{k: 10}}}}]").Succeeded();
        IReadOnlyList<Chart> charts = Results.Load(Here["out/study"]).Exhibits.Charts;
        Assert.Equal(names.Split('|'), charts[0].Panels[0].Series.Select(series => series.Label));
        Assert.Equal(names.Split('|'), charts[1].Panels[0].X.Categories);
        Assert.DoesNotContain("(KM)", Here.SummaryText(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a|a|b|b", "", "a|b", "|", "|||")]
    [InlineData("n = 1, p = 1|n = 1, p = 2|n = 2, p = 1|n = 2, p = 2", "", "n = 1|n = 2", "p = 1|p = 2", "|||")]
    [InlineData("t, a|t, b|t, c", "t", "|", "|", "a|b|c")]
    [InlineData("beta(2, 2)|beta(2, 3)", "", "", "|", "beta(2, 2)|beta(2, 3)")]
    [InlineData("only", "", "", "", "only")]
    public void ASharedTitleIsSaidOnce(string titles, string figure, string rows, string columns, string left)
    {
        var facets = new Facets(ChartOf([.. titles.Split('|').Select(title => Line(title))]));
        Assert.Equal(figure, facets.Heading);
        Assert.Equal(rows.Split('|'), facets.RowHeadings);
        Assert.Equal(columns.Split('|'), facets.ColumnHeadings);
        Assert.Equal(left.Split('|'), facets.Chart.Panels.Select(panel => panel.Title));
    }

    [Fact]
    public void BoxesOfSettingsWithNoIndexInCommonGetPanelsOfTheirOwn()
    {
        const string Cases = "cases: [{name: a}, {name: b, k: [30, 40]}]\n";
        Here.Run($"{Samples}{Cases}estimators: hill\nfigures: {{kind: box, x: k}}").Succeeded();
        Assert.Equal(["a", "b"], Results.Load(Here["out/study"]).Exhibits.Charts[0].Panels.Select(panel => panel.Title));
    }

    [Fact]
    public void ASharedAxisTitleStaysAtTheOuterEnd()
    {
        Panel other = Line("") with { Y = new Axis("other") };
        IReadOnlyList<Panel> panels = new Facets(ChartOf(Line(""), Line(""), Line(""), other)).Chart.Panels;
        Assert.Equal(["", "", "x", "x"], panels.Select(panel => panel.X.Label));
        Assert.Equal(["y", "", "y", "other"], panels.Select(panel => panel.Y.Label));
    }

    [Fact]
    public void BandsOfTwoMeaningsHaveTwoSwatches()
    {
        using var figure = new Figure(ChartOf(Line("a", band: "spread"), Line("b", band: "error")));
        string svg = Encoding.UTF8.GetString(figure.Save(".svg"));
        string[] shades = [.. Regex.Matches(svg, "fill-opacity=\"(0\\.[0-9]+)\"").Select(shade => shade.Groups[1].Value)];

        // The bands come first, and then their swatches.
        Assert.Equal([shades[0], shades[1], shades[0], shades[1]], shades);
        Assert.NotEqual(shades[0], shades[1]);
    }

    [Fact]
    public void APdfHoldsTheOutlinesOfItsOwnGlyphsAndNoOthers()
    {
        using var figure = new Figure(ChartOf(Line("Fréchet γ")));
        byte[] pdf = figure.Save(".pdf");
        Match stored = Regex.Match(Encoding.Latin1.GetString(pdf), "/Length1 [^>]*/Length ([0-9]+)>> stream\n");
        using var zip = new ZLibStream(new MemoryStream(pdf[(stored.Index + stored.Length)..]), CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        zip.CopyTo(bytes);
        using SKTypeface typeface = SKTypeface.FromData(SKData.CreateCopy(bytes.ToArray()));
        using SKFont whole = Typefaces.FontFor("", size: 64);
        using var subset = new SKFont(typeface, size: 64);
        SKPoint[] Outline(SKFont font, char letter) => font.GetGlyphPath(whole.GetGlyph(letter))?.Points ?? [];
        Assert.All("Fréγ", letter => Assert.Equal(Outline(whole, letter), Outline(subset, letter)));
        Assert.All("Fréγ", letter => Assert.NotEmpty(Outline(subset, letter)));
        Assert.All("QZß", letter => Assert.Empty(Outline(subset, letter)));
        Assert.InRange(pdf.Length, 1, 20_000);
    }

    [ProgramFact("pdftotext")]
    public void APdfReaderFindsTheTextAndNoFault()
    {
        using var figure = new Figure(ChartOf(Line("Fréchet γ")));
        Outcome read = Workspace.Await(new ProcessStartInfo("pdftotext", [Here.Write("figure.pdf", figure.Save(".pdf")), "-"])).Succeeded();
        Assert.Contains("Fréchet γ", read.Output, StringComparison.Ordinal);
        Assert.Equal("", read.Error);
    }

    private static Chart ChartOf(params Panel[] panels) => new("", "", "", Math.Min(2, panels.Length), panels);

    private static Panel Line(string title, string? band = null)
    {
        var series = new Series("line", [1, 2, 3], [2, 3, 5], new LineStyle())
        {
            Band = band is null ? null : ([1, 2, 4], [3, 4, 6], band),
        };
        return new Panel(title, new Axis("x"), new Axis("y"), [series]);
    }
}
