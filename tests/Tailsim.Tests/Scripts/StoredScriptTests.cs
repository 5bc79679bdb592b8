using System.Text.Json.Nodes;

namespace Tailsim.Tests;

/// <summary>Scripted results that were stored in format 2 before blocks listed their inputs. Never regenerate them.</summary>
[Trait("Category", "Slow")]
public class StoredScriptTests : ScriptTest
{
    public StoredScriptTests() => Workspace.Copy(Repository.PathTo("tests/Tailsim.Tests/StoredRuns/format-2-scripts"), Here[""]);

    [Fact]
    public void TheyOpenWithoutAnInterpreter() => Workspace.Tailsim("report", Here["out"]).Succeeded();

    [RFact]
    public void InRTheyAreReusedUnlessTheyWereShared() => AssertReused("R");

    [PythonFact]
    public void InPythonTheyAreReusedUnlessTheyWereShared() => AssertReused("py");

    [PythonFact]
    public void ThoseThatTheScriptNoLongerGivesAreComputedAgain()
    {
        Here.Write("helper.py", "multiplier = 5");
        Here.Write("in-py.yaml", File.ReadAllText(Here["in-py.yaml"]).Replace("m: 4", "k: 4", StringComparison.Ordinal));
        Run("py", "out").Says("the results of helped that an earlier release stored differ");
        Assert.Equal("helped blocks by-k by-m old new", Computed("py"));
        AssertAsFresh("py");
    }

    private Outcome Run(string language, string output) =>
        Workspace.Tailsim("run", Here[$"in-{language}.yaml"], "--out", Here[output], "--no-plots", "--threads", "1").Succeeded();

    private string Computed(string language)
    {
        JsonNode timings = JsonNode.Parse(File.ReadAllText(Here[$"out/in-{language}/run.json"]))!["timings"]!;
        return timings["only_estimators"] is { } labels ? string.Join(' ', labels.AsArray()) : $"{timings["replicates_computed"]}";
    }

    private void AssertAsFresh(string language)
    {
        Run(language, "fresh");
        Assert.Equal(File.ReadAllText(Here[$"fresh/in-{language}/summary.csv"]), File.ReadAllText(Here[$"out/in-{language}/summary.csv"]));
    }

    private void AssertReused(string language)
    {
        Run(language, "out").DoesNotSay("warning");
        Assert.Equal("by-k by-m old new", Computed(language));
        AssertAsFresh(language);

        // The blocks that were taken over list their helper from then on.
        Here.Write($"helper.{language}", "multiplier = 1 # edited");
        Run(language, "out");
        Assert.Equal("3", Computed(language));
    }
}
