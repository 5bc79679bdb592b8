using System.Diagnostics;

namespace Tailsim.Tests;

public class LatexTests : WorkspaceTest
{
    [Theory]
    [InlineData("γ̂", @"$\hat{\gamma}$")]
    [InlineData("γ₁", @"$\gamma$$_1$")]
    [InlineData("σₚ²", @"$\sigma$$_p^2$")]
    [InlineData("k⁻¹", "k$^{-1}$")]
    [InlineData("nᵞᵏ", @"n$^{\gamma k}$")]
    [InlineData("ϵ ≈ 0", @"$\epsilon$ $\approx$ 0")]
    [InlineData("Fréchet", "Fréchet")]
    [InlineData("Fre\u0301chet", @"Fr\'{e}chet")]
    [InlineData("Ȳ", @"\={Y}")]
    [InlineData("x\u0304\u0302", @"$\hat{\bar{\mathrm{x}}}$")]
    [InlineData("a\tb", "a b")]
    public void ALabelIsTranslated(string label, string latex)
    {
        Assert.Equal(latex, LatexText.Of(label));
        Assert.Empty(LatexText.Untranslatable(label));
    }

    [Fact]
    public void WhatCannotBeTranslatedIsWarnedOfAndKeptForOtherEngines()
    {
        const string Study = "{replicates: 5, n: 50, population: {family: pareto, alpha: 1}, k: 9, estimators: {name: hill, label: γ̂ 日本}}";
        Assert.Contains("best.tex: pdfLaTeX has no way to write 日本,", Here.Run(Study).Succeeded().Error, StringComparison.Ordinal);
        string latex = File.ReadAllText(Here["out/study/best.tex"]);
        Assert.Contains(@"$\hat{\gamma}$ {\ifdefined\Umathchar 日本\else ??\fi}", latex, StringComparison.Ordinal);
    }

    [ProgramFact("pdflatex")]
    [Trait("Category", "Slow")]
    public void TheBundledTablesCompile()
    {
        List<ResultTable> tables = [];
        foreach (var source in ScenarioSources.Bundled)
        {
            Scenario scenario = source.Load(new Overrides());
            tables.AddRange(scenario.Preview.Exhibits.Tables.Append(ResultTable.Best(scenario.Preview.Summary)));
        }

        // Nothing is simulated, so numbers of every form stand in for the results.
        double[] numbers = [0.153, -1.2e-9, 3e12, double.PositiveInfinity, double.NegativeInfinity];
        TableEntry Filled(TableEntry entry, int column) =>
            entry.Error is null ? entry : entry with { Number = numbers[column % numbers.Length], Error = 4e-10 };
        Assert.NotEmpty(tables);
        Assert.All(tables, table => Assert.Null(table.LatexWarning()));
        Compile(tables.Select(table => table with { Rows = [.. table.Rows.Select(row => row.Select(Filled).ToArray())] }));
    }

    [ProgramFact("pdflatex")]
    [Trait("Category", "Slow")]
    public void ATableCompilesWhateverItsLabelsHold()
    {
        IEnumerable<int> codes = Enumerable.Range(0, 0x530).Concat(Enumerable.Range(0x1D00, 0xB00));
        string[] characters = [.. codes.Select(char.ConvertFromUtf32), .. LatexSymbols.InMath.Keys, .. LatexSymbols.InText.Keys, "日", "😀"];
        string[] accented = [.. LatexSymbols.Accents.Keys.SelectMany(accent => @"aγ%\{ <é²".Select(letter => $"{letter}{accent}"))];
        IEnumerable<string> labels = characters.Concat(accented).Chunk(20).Select(chunk => string.Concat(chunk));
        string[] usual = ["γ̂", "γ₁", "σₚ²", "k⁻¹", "≈", "ϵ", "[a]", "*"];
        Compile([ResultTable.OfText("γ̂\n日本", ["label"], labels.Concat(usual).Select(label => new[] { label }))]);
    }

    private void Compile(IEnumerable<ResultTable> tables)
    {
        string body = string.Join("\n", tables.Select(table => table.ToLatex()));
        Here.Write("paper.tex", $"\\documentclass{{article}}\n\\begin{{document}}\n{body}\\end{{document}}\n");
        var start = new ProcessStartInfo("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "-draftmode", "paper.tex"])
        {
            WorkingDirectory = Here[""],
        };
        Outcome outcome = Workspace.Await(start);
        Assert.True(outcome.Code == 0, string.Join('\n', outcome.Output.Split('\n').SkipWhile(line => !line.StartsWith('!'))));
        Assert.DoesNotContain("Missing character", File.ReadAllText(Here["paper.log"]), StringComparison.Ordinal);
    }
}
