using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;

namespace Tailsim.Tests;

/// <summary>However a run is split, stopped or damaged, summary.csv comes out as that of a plain run.</summary>
[Trait("Category", "Slow")]
public class ResumeTests : WorkspaceTest
{
    private const string Study = DeterminismTests.Mixed;

    // More than the gate can compute while a test runs, so that its blocks are never taken for a finished case.
    private const int Replicates = 2000;

    // A run takes its cases in order, and this one needs hours. So it holds the run, after the cases above it, until a test stops it.
    private const string Gate = "{name: gate, n: 4e6, k: 2e6, replicates: 1e6}";
    private const string First = "{name: first, n: 200}";
    private const string Second = "{name: second, n: 300}";
    private const string Third = "{name: third, n: 400}";

    [Fact]
    public void AKilledRunResumesFromItsBlocks()
    {
        // Disposing kills the run.
        Hold(Cases(First, Gate, Second, Third), storedCases: 1).Dispose();
        Hold(Cases(First, Second, Gate, Third), storedCases: 2).Dispose();

        // A kill in the middle of a write leaves such a file.
        string unfinished = Here.Write($"{Here.Blocks()[0]}.{AtomicFile.UniqueMark()}{AtomicFile.Extension}", "half a block");
        string all = Cases(First, Second, Third);
        Here.Run(all).Succeeded();
        Assert.Equal((Replicates, Plain(all)), (Computed(), Here.SummaryText()));
        Assert.False(File.Exists(unfinished));
    }

    [PosixFact]
    public void ATerminatedRunEndsByTheSignalAndLeavesEarlierResultsIntact()
    {
        Here.Run(Cases(First)).Succeeded();
        string before = Here.SummaryText();
        using (HeldRun run = Hold(Cases(First, Second, Gate, Third), storedCases: 2))
        {
            // SIGTERM takes the same path as SIGINT, which a test runner in the background passes on as ignored.
            Outcome stopped = run.Signal("TERM", run.Id);
            Assert.Equal(128 + 15, stopped.Code);
            Assert.Contains("interrupted; finished blocks are kept", stopped.Error, StringComparison.Ordinal);
        }

        Assert.Equal(before, Here.SummaryText());
        string all = Cases(First, Second, Third);
        Here.Run(all).Succeeded();
        Assert.Equal((Replicates, Plain(all)), (Computed(), Here.SummaryText()));
    }

    /// <summary>Bash leaves a loop only if the program died of the signal. Ctrl-C goes to both, as it does here.</summary>
    [LinuxFact]
    public void CtrlCStopsAShellLoop()
    {
        ProcessStartInfo run = RunCommand(Cases(First, Gate));
        string loop = $"for i in 1; do {Shell.Join([run.FileName, .. run.ArgumentList])}; touch {Shell.Quote(Here["went-on"])}; done";
        using HeldRun shell = Hold(new ProcessStartInfo("env", ["--default-signal=INT", "setsid", "bash", "-c", loop]), storedCases: 1);
        Outcome stopped = shell.Signal("INT", -shell.Id);
        Assert.Contains("interrupted", stopped.Error, StringComparison.Ordinal);
        Assert.Equal((130, false), (stopped.Code, File.Exists(Here["went-on"])));
        Assert.Empty(Directory.GetFiles(Here["out"], "*.partial", SearchOption.AllDirectories));
    }

    [Fact]
    public void ASecondRunIsKeptOutOfAFolderInUse()
    {
        using (HeldRun run = Hold(Cases(First, Gate), storedCases: 1))
        {
            Outcome second = Here.Run(Cases(First));
            Assert.Equal((1, false), (second.Code, run.HasExited));
            Assert.Contains("in use by another tailsim", second.Error, StringComparison.Ordinal);
        }

        Here.Run(Cases(First)).Succeeded();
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
        int replicates = ReplicatesIn(block);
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
        Assert.Equal((replicates, Plain(Study)), (Computed(), Here.SummaryText()));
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

    private static string Cases(params string[] cases) =>
        $"{{replicates: {Replicates}, population: {{family: gp, shape: 0.5}}, k: 50, estimators: gp-ml, "
        + $"cases: [{string.Join(", ", cases)}]}}";

    /// <summary>A block's file is named FIRST-COUNT.block.</summary>
    private static int ReplicatesIn(string block) =>
        int.Parse(Path.GetFileNameWithoutExtension(block).Split('-')[1], CultureInfo.InvariantCulture);

    private long Computed() => (long)JsonNode.Parse(File.ReadAllText(Here["out/study/run.json"]))!["timings"]!["replicates_computed"]!;

    private string Plain(string yaml)
    {
        Here.Run(yaml, "plain", "--fresh").Succeeded();
        return Here.SummaryText("plain");
    }

    private ProcessStartInfo RunCommand(string yaml) =>
        Workspace.Command("run", Here.Write("study.yaml", yaml), "--out", Here["out"], "--threads", "1");

    private HeldRun Hold(string yaml, int storedCases) => Hold(RunCommand(yaml), storedCases);

    /// <summary>Starts a run, and returns once this many of the small cases are stored.</summary>
    private HeldRun Hold(ProcessStartInfo start, int storedCases)
    {
        int StoredCases() => Here.Blocks().GroupBy(Path.GetDirectoryName).Count(blocks => blocks.Sum(ReplicatesIn) == Replicates);

        var run = new HeldRun(start);
        SpinWait.SpinUntil(() => run.HasExited || StoredCases() >= storedCases);
        Assert.False(run.HasExited, "The run ended before the gate.");
        return run;
    }

    /// <summary>A process that is killed, with its children, if the test leaves it running.</summary>
    private sealed class HeldRun : IDisposable
    {
        private readonly Process process;

        public HeldRun(ProcessStartInfo start)
        {
            start.RedirectStandardError = true;
            process = Process.Start(start)!;
        }

        public int Id => process.Id;

        public bool HasExited => process.HasExited;

        /// <summary>Signals a process, or with a negative number a group, and waits for the run to end.</summary>
        public Outcome Signal(string signal, int target)
        {
            Workspace.Await(new ProcessStartInfo("sh", ["-c", $"kill -s {signal} -- {target}"])).Succeeded();
            string error = process.StandardError.ReadToEnd();
            process.WaitForExit();
            return new Outcome(process.ExitCode, "", error);
        }

        public void Dispose()
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
            process.Dispose();
        }
    }
}
