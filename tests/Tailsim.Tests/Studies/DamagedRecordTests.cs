using System.Text.Json.Nodes;

namespace Tailsim.Tests;

/// <summary>No damage to run.json or to a shard's note stops other work, or is an internal error.</summary>
public class DamagedRecordTests : WorkspaceTest
{
    private const string Small = """
        replicates: 4
        population: exponential
        censoring: {family: mixture, parts: [{family: exponential, share: 1}]}
        k: [5, 9]
        estimators: hill
        vary: {n: [30]}
        tables: {rows: k, columns: mse}
        figures: {y: mse}
        claims: {claim: words, measure: mse, less-than: 9}
        """;

    private const string Record = "out/study/run.json";
    private const string Note = "out/study/blocks/shard-1-of-1.json";

    [Fact]
    [Trait("Category", "Slow")]
    public void EveryDamagedRecordIsReportedOrLeftOut()
    {
        Here.Run(Small).Succeeded();
        List<string> warnings = [];
        var output = new OutputFolder(Here["out"], drawsFigures: false, new WorkContext(1, warnings.Add, CancellationToken.None));
        string[] damaged = [.. Damages(File.ReadAllText(Here[Record]))];
        foreach (string text in damaged)
        {
            Here.Write(Record, text);
            Exception? error = Xunit.Record.Exception(output.WriteReport);
            Assert.True(error is null, $"{error}\n{text}");
        }

        // The rest changed only what no one reads, such as an unused fact.
        Assert.InRange(warnings.Count, damaged.Length / 2, damaged.Length);
        Assert.All(warnings, warning => Assert.StartsWith($"the report leaves out {Here["out/study"]}", warning, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("\"seed\"", "\"sede\"")]
    [InlineData("\"format_version\"", "\"format_versoin\"")]
    [InlineData("\"files\": [", "\"files\": [null,")]
    [InlineData("\"texts\": {", "\"texts\": 1, \"x\": {")]
    [InlineData("}", "")]
    [Trait("Category", "Slow")]
    public void OtherScenariosRunAndFreshAndCleanWork(string part, string damage)
    {
        Here.Run(Small).Succeeded();
        Here.Write(Record, File.ReadAllText(Here[Record]).Replace(part, damage, StringComparison.Ordinal));
        string warning = $"warning: the report leaves out {Here[Record]}";
        Assert.Contains(warning, Here.Run("name: other\n" + Small).Succeeded().Error, StringComparison.Ordinal);
        Assert.Contains(warning, Workspace.Tailsim("report", Here["out"]).Succeeded().Error, StringComparison.Ordinal);
        Workspace.Tailsim("clean", Here["out"]).Succeeded();
        Assert.Empty(Here.Blocks());
        Assert.DoesNotContain("leaves out", Here.Run(Small, "out", "--fresh").Succeeded().Error, StringComparison.Ordinal);
        Assert.Equal([Here["out/study/run.edited.json"]], Directory.GetFiles(Here["out/study"], "*.edited*"));
    }

    [Fact]
    public void ADamagedNoteStopsOnlyTheMerge()
    {
        Here.Run(Small, "out", "--shard", "1/1").Succeeded();
        string sound = File.ReadAllText(Here[Note]);
        foreach (string text in Damages(sound).Where(text => text != sound))
        {
            Here.Write(Note, text);
            Outcome merged = Workspace.Tailsim("merge", Here["study.yaml"], "--out", Here["out"], "--no-plots");
            Assert.True(merged.Code == 0 || merged.Error.Contains($"{Here[Note]} is damaged", StringComparison.Ordinal), merged.Error);
        }

        Here.Write(Note, sound[..20]);
        Here.Run(Small, "out", "--fresh").Succeeded();
        Here.Write(Note, sound[..20]);
        Workspace.Tailsim("clean", Here["out"]).Succeeded();
        Assert.False(Directory.Exists(Here["out/study/blocks"]));
    }

    [Fact]
    public void ANewerFormatIsRefusedBeforeAnyScenarioIsTouched()
    {
        Here.Run("name: a\n" + Small).Succeeded();
        Here.Write(Record, """{"format_version": 999}""");
        HashSet<string> before = Snapshot.Of(Here["out"]);
        Workspace.Tailsim("report", Here["out"]).Refused("format 999");
        Here.Run(Small, "out", "--fresh").Refused("format 999");
        Assert.Equal(before, Snapshot.Of(Here["out"]));
    }

    /// <summary>The text cut short, and with each key in turn renamed and each value in turn of another type.</summary>
    private static IEnumerable<string> Damages(string json)
    {
        string[] wrongValues = ["null", "-1", "\"x\"", "[null]"];
        yield return "";
        yield return "null";
        yield return json[..(json.Length / 2)];
        int count = Slots(JsonNode.Parse(json)).Count();
        for (int position = 0; position < count; position++)
        {
            foreach (string value in wrongValues)
            {
                yield return Changed(json, position, (parent, index) => parent[index] = JsonNode.Parse(value));
            }

            yield return Changed(json, position, Rename);
        }
    }

    private static void Rename(JsonNode parent, int index)
    {
        if (parent is JsonObject map)
        {
            (string key, JsonNode? value) = map.GetAt(index);
            map.SetAt(index, key + "x", value?.DeepClone());
        }
    }

    private static string Changed(string json, int position, Action<JsonNode, int> change)
    {
        JsonNode root = JsonNode.Parse(json)!;
        (JsonNode parent, int index) = Slots(root).ElementAt(position);
        change(parent, index);
        return root.ToJsonString();
    }

    private static IEnumerable<(JsonNode Parent, int Index)> Slots(JsonNode? node)
    {
        int count = (node as JsonObject)?.Count ?? (node as JsonArray)?.Count ?? 0;
        return Enumerable.Range(0, count).SelectMany(index => Slots(node![index]).Prepend((node, index)));
    }
}
