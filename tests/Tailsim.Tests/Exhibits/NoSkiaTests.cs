using System.Diagnostics;

namespace Tailsim.Tests;

/// <summary>Runs a copy of the program whose graphics library is missing, or is no library.</summary>
[Trait("Category", "Slow")]
public class NoSkiaTests : WorkspaceTest
{
    private const string Study = "{replicates: 5, n: 50, population: {family: pareto, alpha: 1}, k: [5, 9], estimators: hill}";

    [Fact]
    public void NumbersAndTablesAreWrittenAndOneLineSaysWhyThereAreNoFigures()
    {
        CopyProgram();
        SaysWhyOnce(Tailsim("run", Here.Write("a.yaml", Study), Here.Write("b.yaml", Study), "--out", Here["out"]));
        Assert.All(["a/summary.csv", "b/best.tex", "index.html"], name => Assert.True(File.Exists(Here[$"out/{name}"]), name));
        Assert.Empty(Directory.GetFiles(Here["out"], "*.png", SearchOption.AllDirectories));

        string data = Here.Write("data.csv", string.Join('\n', Enumerable.Range(1, 60).Select(i => i * i * i)));
        Outcome estimated = Tailsim("estimate", data, "--estimator", "hill", "--k", "5:20", "--plot", Here["paths.png"]);
        SaysWhyOnce(estimated);
        Assert.Contains("hill", estimated.Output, StringComparison.Ordinal);
        Assert.False(File.Exists(Here["paths.png"]));

        // Figures that were drawn elsewhere outlast a report made here.
        Workspace.Tailsim("report", Here["out"]).Succeeded();
        byte[] drawn = File.ReadAllBytes(Here["out/a/figure-1.png"]);
        Array.ForEach(["libSkiaSharp.so", "libSkiaSharp.dylib", "libSkiaSharp.dll"], name => Here.Write($"program/{name}", "no library"));
        SaysWhyOnce(Tailsim("report", Here["out"]));
        Assert.Equal(drawn, File.ReadAllBytes(Here["out/a/figure-1.png"]));
        Assert.Contains("data:image/png", File.ReadAllText(Here["out/index.html"]), StringComparison.Ordinal);
    }

    private static void SaysWhyOnce(Outcome outcome) =>
        Assert.Single(outcome.Succeeded().Error.Split('\n'), line => line.Contains("libSkiaSharp", StringComparison.Ordinal));

    /// <summary>Native libraries lie in subfolders, which stay behind.</summary>
    private void CopyProgram()
    {
        Directory.CreateDirectory(Here["program"]);
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        IEnumerable<FileInfo> files = folder.GetFiles().Where(file => file.Extension is ".dll" or ".json");
        foreach (FileInfo file in files.Where(file => !file.Name.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal)))
        {
            file.CopyTo(Here[$"program/{file.Name}"]);
        }
    }

    private Outcome Tailsim(params string[] args)
    {
        ProcessStartInfo start = Workspace.Command(args);
        start.ArgumentList[0] = Here["program/tailsim.dll"];
        return Workspace.Await(start);
    }
}
