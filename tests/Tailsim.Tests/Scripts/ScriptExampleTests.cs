using System.Text.RegularExpressions;

namespace Tailsim.Tests;

/// <summary>The scripts that users are shown run as they are.</summary>
[Trait("Category", "Slow")]
public class ScriptExampleTests : ScriptTest
{
    [RFact]
    public void TheRStarterRuns() => AssertStarter("r", "study.R");

    [PythonFact]
    public void ThePythonStarterRuns() => AssertStarter("python", "study.py");

    [EvdFact]
    public void FpotAgreesWithGpMl()
    {
        List<Dictionary<string, string>> summary = RunExample("fpot", replicates: 10);
        Assert.Equal(8, summary.Count);
        Assert.All(summary[..4].Zip(summary[4..]), pair => Assert.Equal(Mean(pair.First), Mean(pair.Second), 1e-3));
    }

    [PythonFact]
    public void OnTheGarchSeriesTheBlockVarianceCoversMore()
    {
        ILookup<string, Dictionary<string, string>> rows = RunExample("garch", replicates: 60).ToLookup(row => row["estimator"]);
        double Coverage(string estimator) => rows[estimator].Average(row => Numbers.FromExact(row["coverage"]));
        Assert.All(rows["hill"].Zip(rows["block variance"]), pair => Assert.Equal(Mean(pair.First), Mean(pair.Second), 1e-9));
        Assert.Equal(0.25, Mean(rows["hill"].First()), 0.05);
        Assert.True(Coverage("block variance") > Coverage("hill"));
    }

    /// <summary>A block of code whose first line is a comment with a file's name is that file.</summary>
    [RTheory]
    [InlineData("README.md")]
    [InlineData("docs/scripts.md")]
    public void ThePagesScriptedStudiesRun(string page)
    {
        string text = File.ReadAllText(Repository.PathTo(page)).ReplaceLineEndings("\n");
        foreach (Match script in Regex.Matches(text, "```r\n(# (\\S+\\.R)\n.*?)```", RegexOptions.Singleline))
        {
            Here.Write(script.Groups[2].Value, script.Groups[1].Value);
        }

        MatchCollection blocks = Regex.Matches(text, "```yaml\n(.*?)```", RegexOptions.Singleline);
        string[] studies =
            [.. blocks.Select(block => block.Groups[1].Value).Where(yaml => yaml.Contains("script:", StringComparison.Ordinal))];
        Assert.NotEmpty(studies);
        Assert.All(studies, yaml => Assert.All(Here.Summary(yaml, "--replicates", "10"), row => Assert.NotEqual("", row["mse"])));
    }

    private static double Mean(Dictionary<string, string> row) => Numbers.FromExact(row["mean"]);

    private List<Dictionary<string, string>> RunExample(string name, int replicates)
    {
        Workspace.Tailsim("run", Repository.PathTo($"examples/{name}"), "--out", Here["out"], "--replicates", $"{replicates}").Succeeded();
        return Table.Read(Here[$"out/{name}/summary.csv"]);
    }

    private void AssertStarter(string language, string script)
    {
        Workspace.Tailsim("new", Here["study"], "--script", language).Succeeded();
        Assert.True(File.Exists(Here[script]));
        string untrimmed = File.ReadAllText(Here["study.yaml"]).Replace("trim: 2", "trim: 0", StringComparison.Ordinal);
        Workspace.Tailsim("run", Here["study.yaml"], "--out", Here["out"], "--replicates", "10", "--no-plots").Succeeded();
        AssertAlike(Here.Summary(untrimmed, "--replicates", "10"), "hill", "mine");
    }
}
