using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Tailsim.Tests;

/// <summary>However a run is cut up, stopped or damaged, summary.csv comes out as that of a plain run.</summary>
public class ResumeTests : WorkspaceTest
{
    private const string Study = DeterminismTests.Mixed;

    private const string Slow =
        "{replicates: 240, population: {family: gp, shape: 0.5}, m: {from: 3, to: 100}, estimators: gp-ml, "
        + "vary: {n: [9000, 10000, 11000]}}";

    [Fact]
    public void AKilledRunGoesOnFromItsBlocks()
    {
        foreach (int blocks in (int[])[1, 9, 17])
        {
            using Process run = StartAndAwait(blocks);
            run.Kill();
            run.WaitForExit();
            Assert.False(File.Exists(Here["out/study/summary.csv"]), "The run ended before it could be killed.");
        }

        Here.Run(Slow).Succeeded();
        Assert.InRange(Computed(), 1, 720 - 17 * 23);
        Assert.Equal(Plain(Slow), Here.SummaryText());
        Assert.Empty(Directory.GetFiles(Here["out"], "*.partial", SearchOption.AllDirectories));
    }

    [PosixFact]
    public void ATerminatedRunEndsByTheSignalAndLeavesEarlierResultsWhole()
    {
        Here.Run(Slow, "out", "--replicates", "1").Succeeded();
        string before = Here.SummaryText();
        using (Process run = StartAndAwait(5))
        {
            // SIGTERM takes the same path as SIGINT, which a test runner in the background passes on as ignored.
            Workspace.Await(new ProcessStartInfo("sh", ["-c", $"kill -TERM {run.Id}"])).Succeeded();
            run.WaitForExit();
            Assert.Equal(128 + 15, run.ExitCode);
            Assert.Contains("interrupted; finished blocks are kept", run.StandardError.ReadToEnd(), StringComparison.Ordinal);
        }

        Assert.Equal(before, Here.SummaryText());
        Here.Run(Slow).Succeeded();
        Assert.Equal(Plain(Slow), Here.SummaryText());
    }

    /// <summary>Bash leaves a loop only if the program died of the signal. Ctrl-C goes to both, as it does here.</summary>
    [LinuxFact]
    public void CtrlCStopsAShellLoop()
    {
        ProcessStartInfo run = Workspace.Command("run", Here.Write("study.yaml", Slow), "--out", Here["out"], "--threads", "1");
        string loop = $"for i in 1 2; do {Shell.Join([run.FileName, .. run.ArgumentList])}; touch {Shell.Quote(Here["went-on"])}; done";
        var start = new ProcessStartInfo("env", ["--default-signal=INT", "setsid", "bash", "-c", loop]) { RedirectStandardError = true };
        using Process shell = Process.Start(start)!;
        AwaitBlocks(shell, 1);
        Workspace.Await(new ProcessStartInfo("bash", ["-c", $"kill -INT -- -{shell.Id}"])).Succeeded();
        Assert.Contains("interrupted", shell.StandardError.ReadToEnd(), StringComparison.Ordinal);
        shell.WaitForExit();
        Assert.Equal((130, false), (shell.ExitCode, File.Exists(Here["went-on"])));
        Assert.Empty(Directory.GetFiles(Here["out"], "*.partial", SearchOption.AllDirectories));
    }

    [Fact]
    public void ASecondRunIsKeptOutOfAFolderInUse()
    {
        using Process run = StartAndAwait(1);
        Outcome second = Here.Run(Slow);
        run.WaitForExit();
        Assert.Equal((1, 0), (second.Code, run.ExitCode));
        Assert.Contains("in use by another tailsim", second.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AFailedWriteLosesNothing()
    {
        Here.Run(Study, "out", "--replicates", "10").Succeeded();
        string before = Here.SummaryText();
        string obstacle = Path.GetDirectoryName(Here.Blocks()[^1])!;
        Directory.Delete(obstacle, recursive: true);
        File.WriteAllText(obstacle, "");
        Assert.Equal((1, before), (Here.Run(Study).Code, Here.SummaryText()));
        File.Delete(obstacle);
        Here.Run(Study).Succeeded();
        Assert.Equal(Plain(Study), Here.SummaryText());
    }

    [Theory]
    [InlineData("flipped", "checksum")]
    [InlineData("cut short", "length")]
    [InlineData("empty", "length")]
    [InlineData("another's", "other replicates")]
    public void ADamagedBlockIsComputedAgainWithAWarning(string damage, string reason)
    {
        Here.Run(Study).Succeeded();
        string block = Here.Blocks()[0];
        byte[] bytes = File.ReadAllBytes(block);
        bytes[100] ^= 1;
        File.WriteAllBytes(
            block,
            damage switch
            {
                "flipped" => bytes,
                "cut short" => bytes[..^9],
                "empty" => [],
                _ => File.ReadAllBytes(Here.Blocks()[1]),
            }
        );
        Assert.Matches($"warning: .*{Path.GetFileName(block)} is damaged .*{reason}", Here.Run(Study).Succeeded().Error);
        Assert.Equal((13, Plain(Study)), (Computed(), Here.SummaryText()));
    }

    [Fact]
    public void GrowingComputesOnlyTheNewReplicates()
    {
        Assert.All([(7, 7), (40, 33), (90, 50)], step =>
        {
            Here.Run(Study, "out", "--replicates", $"{step.Item1}").Succeeded();
            Assert.Equal(4 * step.Item2, Computed());
        });
        Assert.Equal(Plain(Study), Here.SummaryText());
        Here.Run(Study, "out", "--replicates", "50").Succeeded();
        Assert.Equal(Plain(Study.Replace("replicates: 90", "replicates: 50", StringComparison.Ordinal)), Here.SummaryText());
    }

    [Theory]
    [InlineData(
        "seed: 7",
        "seed: 7\ntitle: New\nfigures: {y: rmse, where: {estimator: hill}}\nclaims: {claim: words, measure: mse, less-than: 9}",
        0
    )]
    [InlineData("name: plain", "name: renamed", 0)]
    [InlineData("shape: 1", "shape: 2", 90)]
    [InlineData("bootstrap: 10", "bootstrap: 11", 90)]
    [InlineData("[10, 40, 150]", "[10, 41, 150]", 360)]
    [InlineData("seed: 7", "seed: 8", 360)]
    public void OnlyWhatAnEditChangesIsComputed(string part, string replacement, int replicates)
    {
        string edited = Study.Replace(part, replacement, StringComparison.Ordinal);
        Here.Run(Study).Succeeded();
        Here.Run(edited).Succeeded();
        Assert.Equal((replicates, Plain(edited)), (Computed(), Here.SummaryText()));
    }

    [Fact]
    public void FreshAndCleanDeleteOnlyWhatTailsimWrote()
    {
        Here.Run(Study).Succeeded();
        string[] mine =
        [
            Here.Write("out/study/notes.txt", "x"),
            Here.Write("out/study/figure-9.png", "x"),
            Here.Write("out/study/blocks/a.block", "x"),
            Here.Write(Here.Blocks()[0] + ".bak", "x"),
        ];
        Assert.Matches("Stored blocks take .* kB.*tailsim clean", Here.Run(Study, "out", "--fresh").Succeeded().Error);
        Assert.Equal(360, Computed());
        Workspace.Tailsim("clean", Here["out"]).Succeeded();
        Assert.Equal([mine[2]], Here.Blocks());
        Assert.All(mine, file => Assert.True(File.Exists(file), file));
    }

    /// <summary>The state that a kill leaves when only some of the new files have been moved in.</summary>
    [Fact]
    public void AReplacementThatWasCutShortIsFinished()
    {
        Here.Run(Study, "out", "--replicates", "10").Succeeded();
        Here.Run(Study, "new").Succeeded();
        Directory.Delete(Here["new/study/blocks"], recursive: true);
        File.Delete(Here["new/study/.lock"]);
        Workspace.Copy(Here["new/study"], Here["out/study/.ready"]);
        File.Move(Here["out/study/.ready/summary.csv"], Here["out/study/summary.csv"], overwrite: true);
        Workspace.Tailsim("report", Here["out"]).Succeeded();
        Assert.All(["summary.csv", "best.csv", "first-replicate.csv"], name =>
            Assert.Equal(File.ReadAllText(Here[$"new/study/{name}"]), File.ReadAllText(Here[$"out/study/{name}"]))
        );
    }

    [Theory]
    [InlineData("n: 1e8, replicates: 1, k: 9e7, censoring: exponential", "4096", "memory")]
    [InlineData("n: 1e5, replicates: 1e8, k: {from: 1, to: 99999}", "1", "disk")]
    public void ARunThatCannotFitIsRefusedBeforeItStarts(string size, string threads, string lacking)
    {
        Here.Run($"{{population: exponential, estimators: hill, {size}}}", "out", "--threads", threads).Refused("study.yaml", lacking);
        Assert.False(Directory.Exists(Here["out"]));
    }

    private long Computed() => (long)JsonNode.Parse(File.ReadAllText(Here["out/study/run.json"]))!["timings"]!["replicates_computed"]!;

    private string Plain(string yaml)
    {
        Here.Run(yaml, "plain", "--fresh").Succeeded();
        return Here.SummaryText("plain");
    }

    /// <summary>Waits on its own thread: a pool that other tests keep busy could wake it after the run has ended.</summary>
    private Process StartAndAwait(int blocks)
    {
        ProcessStartInfo start = Workspace.Command("run", Here.Write("study.yaml", Slow), "--out", Here["out"], "--threads", "1");
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        Process run = Process.Start(start)!;
        AwaitBlocks(run, blocks);
        return run;
    }

    private void AwaitBlocks(Process run, int blocks)
    {
        while (Here.Blocks().Length < blocks)
        {
            Assert.False(run.HasExited, "The run ended early.");
            Thread.Sleep(2);
        }
    }
}
