using System.Diagnostics;
using System.Text.Json.Nodes;
using Tailsim.Scripts.Sources;

namespace Tailsim.Tests;

/// <summary>A workspace with a small study, to which a test adds its estimators.</summary>
[Trait("Category", "Slow")]
public abstract class ScriptTest : WorkspaceTest
{
    protected const string Pareto = "replicates: 40\nn: 50\npopulation: {family: pareto, alpha: 2}\n";
    protected const string Few = "replicates: 6\nn: 20\npopulation: {family: pareto, alpha: 2}\n";

    /// <summary>Runs the function <c>estimate</c> of this script at k = 5 and 10, on one thread.</summary>
    private protected Outcome Run(string file, string source, string keys = "")
    {
        Here.Write(file, source);
        return Here.Run($"{Pareto}k: [5, 10]\nestimators: [{{script: {file}, {keys}}}]", "out", "--threads", "1");
    }

    /// <summary>Runs study.yaml on one thread, as a process of its own with these further environment variables.</summary>
    private protected Outcome RunWith(params (string Name, string Value)[] variables) => Workspace.Await(RunCommand(variables));

    private protected ProcessStartInfo RunCommand(params (string Name, string Value)[] variables)
    {
        ProcessStartInfo start = Workspace.Command("run", Here["study.yaml"], "--out", Here["out"], "--no-plots", "--threads", "1");
        start.WorkingDirectory = Here[""];
        Array.ForEach(variables, variable => start.Environment[variable.Name] = variable.Value);
        return start;
    }

    private protected static void InstallRPackage(string source, string library)
    {
        const string install =
            "install.packages(commandArgs(TRUE)[1], commandArgs(TRUE)[2], repos = NULL, INSTALL_opts = '--no-test-load')";
        string[] arguments = ["-e", install, source, Directory.CreateDirectory(library).FullName];
        Workspace.Await(new ProcessStartInfo(Language.R.Locate(), arguments)).Succeeded();
    }

    private protected string[] Means(string output = "out") => [.. Table.Parse(Here.SummaryText(output)).Select(row => row["mean"])];

    private protected JsonNode Record(string output = "out") => JsonNode.Parse(File.ReadAllText(Here[$"{output}/study/run.json"]))!;

    /// <summary>The labels of the estimators that the last run computed; "all" or "none".</summary>
    private protected string Computed()
    {
        JsonNode timings = Record()["timings"]!;
        if (timings["only_estimators"] is JsonArray labels)
        {
            return string.Join(' ', labels);
        }

        return (long)timings["replicates_computed"]! == 0 ? "none" : "all";
    }

    /// <summary>The rows of one estimator equal those of another, to rounding.</summary>
    private protected static void AssertAlike(List<Dictionary<string, string>> summary, string expected, string actual)
    {
        Dictionary<string, string>[] wanted = [.. summary.Where(row => row["estimator"] == expected)];
        Dictionary<string, string>[] found = [.. summary.Where(row => row["estimator"] == actual)];
        Assert.NotEmpty(wanted);
        Assert.Equal(wanted.Length, found.Length);
        foreach ((Dictionary<string, string> a, Dictionary<string, string> b) in wanted.Zip(found))
        {
            Assert.NotEqual("", a["mean"]);
            foreach (string column in a.Keys.Where(key => key != "estimator" && a[key] != b[key]))
            {
                double difference = Math.Abs(Numbers.FromExact(a[column]) - Numbers.FromExact(b[column]));
                Assert.True(difference < 1e-9, $"{actual}, {column}: {a[column]} against {b[column]}");
            }
        }
    }
}
