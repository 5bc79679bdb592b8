using System.Text;
using System.Xml.Linq;
using SkiaSharp;

namespace Tailsim.Tests;

public class DrawingTests : WorkspaceTest
{
    [Fact]
    public void AnSvgHasTheSameBytesWhateverWasDrawnBefore()
    {
        string svg = Encoding.UTF8.GetString(Save(Scatter("x", [1, 2]), ".svg"));
        Assert.Equal(svg, Encoding.UTF8.GetString(Save(Scatter("x", [1, 2]), ".svg")));
        XElement[] elements = [.. XDocument.Parse(svg).Descendants()];
        IEnumerable<XElement> clips = elements.Where(element => element.Name.LocalName == "clipPath");
        string[] defined = [.. clips.Select(clip => $"url(#{clip.Attribute("id")!.Value})")];
        Assert.NotEmpty(defined);
        Assert.Equal(defined, elements.Attributes("clip-path").Select(use => use.Value).Distinct());
    }

    [Theory]
    [InlineData(".png")]
    [InlineData(".svg")]
    [InlineData(".pdf")]
    public void OnlyAnUntouchedFigureBearsTheMark(string extension)
    {
        byte[] saved = Save(Scatter("x", [1, 2]), extension);
        byte[] marked = FigureMark.Add(saved, extension);
        byte[] edited = [.. marked];
        edited[100] ^= 1;
        Assert.True(FigureMark.IsOn(Here.Write("ours" + extension, marked)));
        Assert.All([saved, edited, [], [1, 2, 3]], bytes => Assert.False(FigureMark.IsOn(Here.Write("theirs" + extension, bytes))));
        Assert.False(FigureMark.IsOn(Here["absent" + extension]));
    }

    [Fact]
    public void TheMarkLeavesThePictureAsItWas()
    {
        byte[] png = Save(Scatter("x", [1, 2]), ".png");
        using SKBitmap before = SKBitmap.Decode(png);
        using SKBitmap after = SKBitmap.Decode(FigureMark.Add(png, ".png"));
        Assert.True(before.Bytes.AsSpan().SequenceEqual(after.Bytes));
        byte[] svg = FigureMark.Add(Save(Scatter("x", [1, 2]), ".svg"), ".svg");
        Assert.Equal("svg", XDocument.Parse(Encoding.UTF8.GetString(svg)).Root!.Name.LocalName);
    }

    [Fact]
    public void AScatterShowsItsOutliersAndOnlyThePointsThatCanBeSeen()
    {
        Chart chart = Scatter("x", [.. Enumerable.Range(0, 50_000).Select(i => Math.Sin(i)), 1e6]);
        Assert.True(AxisRange.ForY(chart.Panels[0], chart).High > 1e6);
        Assert.InRange(Save(chart, ".svg").Length, 10_000, 500_000);
    }

    [Fact]
    public void ALabelThatNoFontHasIsWarnedOf()
    {
        // Unicode has promised never to give this code a character.
        using var lacking = new Figure(Scatter("γ̂ \uFDD0", [1, 2]));
        Assert.Contains("so \uFDD0 will show as boxes", Assert.Single(lacking.Warnings), StringComparison.Ordinal);
        using var covered = new Figure(Scatter("γ̂ σₚ² k⁻¹ ≈ ϵ", [1, 2]));
        Assert.Empty(covered.Warnings);
    }

    /// <summary>Which of the two happens depends on the machine. DejaVu Sans Mono has ⌶, and only fonts for mathematics have 𝒜.</summary>
    [Theory]
    [InlineData("日本語")]
    [InlineData("⌶")]
    [InlineData("𝒜")]
    public void ALabelBeyondOurFontIsWarnedOfOrShownInAnother(string label)
    {
        using var figure = new Figure(Scatter(label, [1, 2]));
        XElement[] texts = [.. XDocument.Parse(Encoding.UTF8.GetString(figure.Save(".svg"))).Descendants()];
        static bool IsInAnother(XElement text) =>
            text.Attribute("font-family")?.Value.StartsWith("DejaVu Sans,", StringComparison.Ordinal) == false;
        Assert.Equal(figure.Warnings.Count == 0, texts.Any(text => text.Value.Trim() == label && IsInAnother(text)));
        Assert.True(Ink(figure.Save(".png")) > Ink(Save(Scatter(" ", [1, 2]), ".png")) + 30);
    }

    [Theory]
    [InlineData("figures: {name: NAME}")]
    [InlineData("tables: {name: NAME, rows: estimator, columns: mse}")]
    public void ANameTooLongForAFileIsRefusedAndTheLongestIsWritten(string exhibit)
    {
        string Study(int characters) =>
            "replicates: 5\nn: 50\npopulation: {family: pareto, alpha: 1}\nk: 9\nestimators: hill\n"
            + exhibit.Replace("NAME", new string('図', characters), StringComparison.Ordinal);
        Workspace.Tailsim("check", Here.Write("study.yaml", Study(71))).Refused("study.yaml:6:", "213 bytes", "shorten it");
        Workspace.Tailsim("run", Here.Write("study.yaml", Study(70)), "--out", Here["out"]).Succeeded();
        Assert.Equal(3, Directory.GetFiles(Here["out/study"], "図*").Length);
    }

    private static Chart Scatter(string label, double[] ys)
    {
        var points = new Series("", [.. ys.Select((_, i) => (double)i)], ys, new LineStyle()) { Shape = SeriesShape.Points };
        return new Chart("", "", "", 1, [new Panel("", new Axis(label), new Axis("y"), [points])]);
    }

    private static int Ink(byte[] png)
    {
        using SKBitmap bitmap = SKBitmap.Decode(png);
        return bitmap.Pixels.Count(pixel => pixel.Red < 100);
    }

    private static byte[] Save(Chart chart, string extension)
    {
        using var figure = new Figure(chart);
        return figure.Save(extension);
    }
}
