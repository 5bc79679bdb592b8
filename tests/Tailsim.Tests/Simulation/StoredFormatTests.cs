using System.Text.Json.Nodes;

namespace Tailsim.Tests;

/// <summary>Opens the runs that earlier releases stored. They are never regenerated.</summary>
public class StoredFormatTests : WorkspaceTest
{
    private static readonly string Stored = Repository.PathTo("tests/Tailsim.Tests/StoredRuns/format-1");

    public StoredFormatTests() => Workspace.Copy(Stored, Here[""]);

    [Fact]
    public void ReportOpensItWhole()
    {
        File.Delete(Here["out/study/table-1.csv"]);
        Workspace.Tailsim("report", Here["out"]).Succeeded();
        Assert.All(
            ["summary.csv", "claims.csv", "best.csv", "table-1.csv", "first-replicate.csv"],
            name => Assert.Equal(File.ReadAllText(Path.Combine(Stored, "out/study", name)), File.ReadAllText(Here[$"out/study/{name}"]))
        );
        Assert.True(File.Exists(Here["out/study/figure-1.png"]));
        Assert.Matches("(?s)The weights cost variance.*threshold not positive", File.ReadAllText(Here["out/index.html"]));
    }

    [Fact]
    public void ItsBlocksMergeAndGrow()
    {
        Assert.Contains(
            "0 replicates computed",
            Workspace.Tailsim("merge", Here["study.yaml"], "--out", Here["out"], "--no-plots").Succeeded().Error,
            StringComparison.Ordinal
        );
        AgreesWithTheStoredSummary("out");
        Assert.Contains(
            "3 replicates computed and 36 reused",
            Here.Run(File.ReadAllText(Here["study.yaml"]), "out", "--replicates", "13").Succeeded().Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void ItsBlocksAreReusedWhenAnEstimatorIsAddedAtOnce()
    {
        string larger = File.ReadAllText(Here["study.yaml"]).Replace("[hill, gp-ml,", "[hill, pickands, gp-ml,", StringComparison.Ordinal);
        Here.Run(larger).Succeeded();
        JsonNode timings = JsonNode.Parse(File.ReadAllText(Here["out/study/run.json"]))!["timings"]!;
        Assert.Equal((12, "pickands"), ((int)timings["replicates_computed"]!, (string)timings["only_estimators"]!.AsArray().Single()!));
        AgreesWithTheStoredSummary("out");
    }

    [Fact]
    public void OnlyEstimatesThatACorrectionCanChangeAreComputedAgain()
    {
        Workspace.Copy(Repository.PathTo("tests/Tailsim.Tests/StoredRuns/format-1-auto"), Here["auto"]);
        Outcome run = Workspace.Tailsim("run", Here["auto/study.yaml"], "--out", Here["auto/out"], "--no-plots").Succeeded();
        Assert.Contains("estimates of chosen on censored samples must be computed again", run.Error, StringComparison.Ordinal);
        Assert.Contains("6 replicates computed for chosen only", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void RunJsonKeepsItsKeys()
    {
        static IEnumerable<string> Paths(JsonNode? node, string path) =>
            node switch
            {
                JsonObject map => map.SelectMany(pair => Paths(pair.Value, $"{path}.{pair.Key}")),
                JsonArray list => list.SelectMany(item => Paths(item, path)),
                _ => [path],
            };

        HashSet<string> Keys() => [.. Paths(JsonNode.Parse(File.ReadAllText(Here["out/study/run.json"])), "")];
        HashSet<string> before = Keys();
        Here.Run(File.ReadAllText(Here["study.yaml"])).Succeeded();
        Assert.Subset(Keys(), before);
    }

    /// <summary>
    /// If this fails, the draws or an estimator changed: raise RandomStream.Version, and pin the new stream with a run of its own.
    /// </summary>
    [Fact]
    [Trait("Category", "Kernel")]
    public void TheSameStreamVersionStillGivesItsNumbers()
    {
        Assert.Equal(RandomStream.Version, (int)JsonNode.Parse(File.ReadAllText(Here["out/study/run.json"]))!["stream_version"]!);
        Here.Run(File.ReadAllText(Here["study.yaml"]), "anew").Succeeded();
        AgreesWithTheStoredSummary("anew");
    }

    [Fact]
    public void ABlockIsLaidOutAsDocumented()
    {
        var rows = Table.Read(Here["out/study/first-replicate.csv"]).Where(row => row["case"] == "survey").ToArray();
        byte[] block = Here.Blocks()
            .Select(File.ReadAllBytes)
            .Single(bytes => BitConverter.ToInt64(bytes, 32) == 0 && BitConverter.ToInt32(bytes, 44) == rows.Length);
        int replicates = BitConverter.ToInt32(block, 40);
        Assert.Equal([.. "TAILSIMB"u8, 1, 0, 0, 0, 1, 0, 0, 0], block[..16]);
        Assert.Equal(48 + 8 * rows.Length * (replicates + 1) + 8, block.Length);
        Assert.Equal(
            rows.Select(row => row.Number("estimate")),
            rows.Select((_, i) => BitConverter.ToDouble(block, 48 + 8 * i * replicates))
        );
    }

    [Theory]
    [InlineData("run.json")]
    [InlineData("blocks/shard-1-of-2.json")]
    public void ANewerFormatIsRefusedAndLeftAlone(string file)
    {
        Here.Write($"out/study/{file}", """{"format_version": 999, "unheard_of": true}""");
        string[] blocks = Here.Blocks();
        Workspace.Tailsim("report", Here["out"]).Refused("format 999", "upgrade tailsim");
        Workspace.Tailsim("clean", Here["out"]).Refused("format 999");
        Here.Run(File.ReadAllText(Here["study.yaml"]), "out", "--fresh").Refused("format 999");
        Assert.Equal(blocks, Here.Blocks());
    }

    [Fact]
    public void ABlockOfAnotherStreamVersionIsNeverMixedIn()
    {
        byte[] block = File.ReadAllBytes(Here.Blocks()[0]);
        block[12] = 99;
        BitConverter.GetBytes(System.IO.Hashing.XxHash3.HashToUInt64(block.AsSpan(..^8))).CopyTo(block, block.Length - 8);
        File.WriteAllBytes(Here.Blocks()[0], block);
        Assert.Contains("another version", Here.Run(File.ReadAllText(Here["study.yaml"])).Succeeded().Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("summary.csv")]
    [InlineData("run.json")]
    public void ADamagedResultIsNamedWithItsFix(string file)
    {
        Here.Write($"out/study/{file}", File.ReadAllText(Here[$"out/study/{file}"])[..500]);
        Workspace.Tailsim("report", Here["out"]).Refused(file, "run the scenario again");
    }

    /// <summary>To rounding, since this may be another CPU.</summary>
    private void AgreesWithTheStoredSummary(string output)
    {
        var stored = Table.Read(Path.Combine(Stored, "out/study/summary.csv"));
        var now = Table.Parse(Here.SummaryText(output)).FindAll(row => row["estimator"] != "pickands");
        Assert.Equal(stored.Count, now.Count);
        Assert.All(
            stored.Zip(now),
            rows => Assert.All(StandardColumns.Names, name => Check.Close(rows.First.Number(name), rows.Second.Number(name), 1e-6, name))
        );
    }
}
