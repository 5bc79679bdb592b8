using System.Text;

namespace Tailsim.Tests;

/// <summary>Opens the runs stored in format 2. They are never regenerated.</summary>
public class StoredFormat2Tests : WorkspaceTest
{
    private static readonly string Stored = Repository.PathTo("tests/Tailsim.Tests/StoredRuns/format-2");

    public StoredFormat2Tests() => Workspace.Copy(Stored, Here[""]);

    [Fact]
    public void ReportOpensItWholeAfterClean()
    {
        Workspace.Tailsim("clean", Here["out"]).Succeeded();
        File.Delete(Here["out/study/table-1.csv"]);
        Workspace.Tailsim("report", Here["out"]).Succeeded();
        Assert.All(
            ["summary.csv", "claims.csv", "best.csv", "table-1.csv", "first-replicate.csv", "spreads.csv"],
            name => Assert.Equal(File.ReadAllText(Path.Combine(Stored, "out/study", name)), File.ReadAllText(Here[$"out/study/{name}"]))
        );
        Assert.True(File.Exists(Here["out/study/figure-1.png"]));
    }

    [Fact]
    public void ItsBlocksMergeAndGrow()
    {
        Outcome merged = Workspace.Tailsim("merge", Here["study.yaml"], "--out", Here["out"], "--no-plots").Succeeded();
        Assert.Contains("0 replicates computed", merged.Error, StringComparison.Ordinal);
        AgreesWithTheStoredSummary("out");
        Outcome grown = Here.Run(File.ReadAllText(Here["study.yaml"]), "out", "--replicates", "13").Succeeded();
        Assert.Contains("2 replicates computed and 24 reused", grown.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void WhatAScriptSaidComesBackWithNoInterpreter()
    {
        Outcome merged = Workspace.Tailsim("merge", Here["scripted.yaml"], "--out", Here["out"], "--no-plots").Succeeded();
        Assert.Contains("in 2 of 6 replicates: said.R:2: the first is larger", merged.Error, StringComparison.Ordinal);
    }

    [Fact]
    [Trait("Category", "Kernel")]
    public void TheSameStreamVersionStillGivesItsNumbers()
    {
        Here.Run(File.ReadAllText(Here["study.yaml"]), "anew").Succeeded();
        AgreesWithTheStoredSummary("anew");
    }

    [Fact]
    public void ABlockIsLaidOutAsDocumented()
    {
        var firsts = Table.Read(Here["out/study/first-replicate.csv"]).FindAll(row => row["estimator"] == "scale-gp-pwm");
        var truths = Table.Read(Here["out/study/summary.csv"]).FindAll(row => row["estimator"] == "scale-gp-pwm");
        byte[] block = Here.Blocks()
            .Select(File.ReadAllBytes)
            .Single(bytes => BitConverter.ToInt64(bytes, 32) == 0 && BitConverter.ToDouble(bytes, 56) == truths[0].Number("truth"));
        int replicates = BitConverter.ToInt32(block, 40);
        const int Rows = 2;
        Assert.Equal("TAILSIMB\u0002\0\0\0\u0001\0\0\0", Encoding.ASCII.GetString(block, 0, 16));
        Assert.Equal(
            (Rows, 1 + 4 + 8 + 16, 0),
            (BitConverter.ToInt32(block, 44), BitConverter.ToUInt16(block, 48), BitConverter.ToInt32(block, 52))
        );
        int channels = int.PopCount(BitConverter.ToUInt16(block, 50));
        Assert.Equal(56 + 16 * Rows + 8 * channels * Rows * replicates + 8, block.Length);
        Assert.Equal(truths[1].Number("truth"), BitConverter.ToDouble(block, 64));
        Assert.Equal(
            firsts.Select(row => row.Number("estimate")),
            firsts.Select((_, i) => BitConverter.ToDouble(block, 88 + 8 * i * replicates))
        );
    }

    /// <summary>To rounding, since this may be another CPU.</summary>
    private void AgreesWithTheStoredSummary(string output)
    {
        var stored = Table.Read(Path.Combine(Stored, "out/study/summary.csv"));
        var now = Table.Parse(Here.SummaryText(output));
        Assert.Equal(stored.Count, now.Count);
        Assert.All(
            stored.Zip(now),
            rows => Assert.All(rows.First.Keys.Skip(2), name => Check.Close(rows.First.Number(name), rows.Second.Number(name), 1e-6, name))
        );
    }
}
