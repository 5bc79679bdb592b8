using System.Diagnostics;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using static Tailsim.Tests.Processes;

namespace Tailsim.Tests;

/// <summary>A study whose scripts draw random numbers has the same bytes however it is run, and never mixes two versions of one.</summary>
[Trait("Category", "Slow")]
public class ScriptedRunTests : ScriptTest
{
    private const string RRandom = """
        draw <- function(n) runif(n)^-0.5
        estimate <- function(x, k) {
          if (file.exists("hold") && x[1] > 4) {
            cat(Sys.getpid(), file = "pid.part")
            file.rename("pid.part", "pid")
            repeat {}
          }
          mean(sample(x, k)) + rnorm(1)
        }
        """;

    private const string PythonRandom = """
        import os, random
        import numpy as np
        def draw(n): return np.random.default_rng().random(n) ** -0.5
        def estimate(x, k):
            if os.path.exists("hold") and x[0] > 4:
                with open("pid.part", "w") as file: file.write(str(os.getpid()))
                os.rename("pid.part", "pid")
                sum(range(10 ** 18))
            return np.random.choice(x, k).mean() + random.gauss(0, 1)
        """;

    [RFact]
    public void RGivesTheSameBytesAcrossThreadsShardsAndKills() => AssertSameBytes("a.R", RRandom);

    [PythonFact]
    public void PythonGivesTheSameBytesAcrossThreadsShardsAndKills() => AssertSameBytes("a.py", PythonRandom);

    [PythonFact]
    public void AnEditRecomputesWhatItComputedAndNothingElse()
    {
        Here.Write("a.py", "def estimate(x): return float(open('value.txt').read())");
        Here.Write("b.py", "def estimate(x): return x[0]\ndef draw(n): return range(1, n + 1)");
        Here.Write("value.txt", "1");
        const string Estimators = "k: 5\nestimators: [hill, {script: a.py, label: a, depends: value.txt}, {script: b.py, label: b}]";
        string After(string file, string addition, string? study = null)
        {
            File.AppendAllText(Here[file], addition);
            Here.Run(study ?? Pareto + Estimators, "out", "--threads", "1").Succeeded();
            return Computed();
        }

        Assert.Equal(
            ["all", "none", "a", "b"], [After("a.py", ""), After("a.py", ""), After("value.txt", "2"), After("b.py", "\n# edited")]
        );
        JsonNode script = Record()["scripts"]![0]!;
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Here["a.py"]))), (string?)script["sha256"]);
        Assert.Matches(@"^Python 3\.\d+.*NumPy \d", (string?)Assert.Single(script["interpreters"]!.AsArray()));
        Assert.Equal("value.txt", (string?)script["depends"]![0]!["file"]);

        const string Drawn = "n: 50\nreplicates: 9\npopulation: {script: b.py}\nk: 5\nestimators: hill";
        Assert.Equal(["all", "none", "all"], [After("b.py", "", Drawn), After("a.py", "\n", Drawn), After("b.py", "\n", Drawn)]);
    }

    [PythonFact]
    public void AnEditDuringTheRunIsNotMixedIn()
    {
        const string Edits = "def estimate(x):\n    open('{0}', 'w').write('def estimate(x): return 2')\n    return 1";
        Here.Write("a.py", Edits.Replace("{0}", "a.py", StringComparison.Ordinal));
        Assert.Equal("1", Here.Summary($"{Pareto}estimators: {{script: a.py}}", "--threads", "2")[0]["mean"]);

        Here.Write("helper.py", "# as it was");
        Here.Write("a.py", Edits.Replace("{0}", "helper.py", StringComparison.Ordinal));
        Here.Run($"{Pareto}estimators: {{script: a.py, depends: helper.py}}", "other").Refused("helper.py: this file changed");
        Assert.Empty(Here.Blocks("other"));
    }

    [PythonFact]
    public void ShardsOfDifferentVersionsAreNeverMerged()
    {
        string study = Study("a.py", PythonRandom);
        Here.Run(study, "out", "--shard", "1/2", "--threads", "1").Succeeded();
        File.AppendAllText(Here["a.py"], "\n# edited");
        Here.Run(study, "out", "--shard", "2/2", "--threads", "1").Succeeded();
        Workspace.Tailsim("merge", Here["study.yaml"], "--out", Here["out"]).Refused("shard 1/2 ran another version of a.py");
    }

    [SlurmFact]
    [Trait("Category", "Slurm")]
    public void AScriptedStudyThroughSlurmIsThePlainRun()
    {
        Assert.Null(Interpreters.Absence(Tailsim.Scripts.Sources.Language.Python));
        Here.Write("a.py", PythonRandom);
        Here.Run(Study("a.R", RRandom) + "\n  - {script: a.py, label: python}", "plain").Succeeded();
        Directory.CreateDirectory(Here["elsewhere"]);
        ProcessStartInfo submit = Workspace.Command("submit", "../study.yaml", "--out", "../out", "--shards", "3", "--cpus", "1", "--wait");
        submit.WorkingDirectory = Here["elsewhere"];
        Workspace.Await(submit).Succeeded();
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText());
    }

    private string Study(string file, string source)
    {
        Here.Write(file, source);
        return $"replicates: 100\nn: 30\npopulation: {{script: {file}, gamma: 0.5}}\n"
            + $"k: [3, 6]\nestimators:\n  - hill\n  - {{script: {file}}}";
    }

    private void AssertSameBytes(string file, string source)
    {
        string study = Study(file, source);
        Here.Run(study, "plain", "--threads", "1").Succeeded();
        Here.Run(study, "threads", "--threads", "2").Succeeded();
        Here.Run(study, "shards", "--shard", "2/2", "--threads", "1").Succeeded();
        Here.Run(study, "shards", "--shard", "1/2", "--threads", "1").Succeeded();
        ProcessStartInfo merge = Workspace.Command("merge", Here["study.yaml"], "--out", Here["shards"], "--no-plots");
        merge.Environment["TAILSIM_R"] = Here["nowhere"];
        merge.Environment["TAILSIM_PYTHON"] = Here["nowhere"];
        Workspace.Await(merge).Succeeded();

        Here.Write("hold", "");
        StopInTheEndlessLoop(run => run.Kill());
        if (!OperatingSystem.IsWindows())
        {
            StopInTheEndlessLoop(run => Workspace.Await(new ProcessStartInfo("sh", ["-c", $"kill -TERM {run.Id}"])).Succeeded());
        }

        Assert.NotEmpty(Here.Blocks());
        File.Delete(Here["hold"]);
        Here.Run(study, "out", "--threads", "1").Succeeded();
        Assert.All(["threads", "shards", "out"], output => Assert.Equal(Here.SummaryText("plain"), Here.SummaryText(output)));
        File.Delete(Here[file]);
        Workspace.Tailsim("report", Here["out"]).Succeeded();
    }

    private void StopInTheEndlessLoop(Action<Process> stop)
    {
        File.Delete(Here["pid"]);
        ProcessStartInfo start = Workspace.Command("run", Here["study.yaml"], "--out", Here["out"], "--threads", "1");
        start.RedirectStandardError = true;
        start.Environment["TMPDIR"] = Directory.CreateDirectory(Here["temporary"]).FullName;
        using Process run = Process.Start(start)!;
        AwaitThat(() => File.Exists(Here["pid"]), "The script never reached its loop.");
        int worker = (int)Numbers.FromExact(File.ReadAllText(Here["pid"]));
        Assert.True(IsAlive(worker));
        string[] named = Directory.GetFiles(Here["temporary"], "exchange", SearchOption.AllDirectories);
        stop(run);
        AwaitThat(() => run.HasExited && !IsAlive(worker), "The run or its worker lives on.");
        Assert.True(OperatingSystem.IsWindows() || named.Length == 0, "A kill could leave the file of samples behind.");
    }
}
