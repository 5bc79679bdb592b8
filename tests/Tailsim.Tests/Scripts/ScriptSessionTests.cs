using System.Diagnostics;
using Tailsim.Scripts.Sources;
using static Tailsim.Tests.Processes;

namespace Tailsim.Tests;

/// <summary>A script runs as in the user's own session, and leaves nothing behind.</summary>
[Trait("Category", "Slow")]
public class ScriptSessionTests : ScriptTest
{
    private const string RChildren = """
        estimate <- function() {
          system("sh -c 'echo $$ >> pids; exec sleep 600'", wait = FALSE)
          hold <- function(i) {
            cat(paste0(Sys.getpid(), "\n"), file = "pids", append = TRUE)
            if (i == 1) system("setsid --wait sh -c 'echo $$ >> pids; exec sleep 600'") else Sys.sleep(600)
          }
          parallel::mclapply(1:2, hold, mc.cores = 2)
        }
        """;

    private const string PythonChildren = """
        import multiprocessing, os, subprocess, time
        def hold(i):
            with open("pids", "a") as file: file.write(f"{os.getpid()}\n")
            time.sleep(600)
        def estimate():
            os.system("sh -c 'echo $$ >> pids; exec sleep 600' &")
            subprocess.Popen(["sh", "-c", "echo $$ >> pids; exec sleep 600"], start_new_session=True)
            multiprocessing.Pool(2).map(hold, [1, 2], 1)
        """;

    [RFact]
    public void InREachScriptKeepsItsWorkingFolder() =>
        AssertFolders("R", "setwd('sub')\nestimate <- function() scan('v.txt', quiet = TRUE)");

    [PythonFact]
    public void InPythonEachScriptKeepsItsWorkingFolder() =>
        AssertFolders("py", "import os; os.chdir('sub')\ndef estimate(): return int(open('v.txt').read())");

    [RFact]
    public void RStartsAsInTheScenariosFolder()
    {
        Here.Write(".Rprofile", "stop('the profile of the current folder')");
        Here.Write("project/.Renviron", "BONUS=100\n");
        Here.Write("project/.Rprofile", "source('tools.R')\n.libPaths('lib')\nattach(list(sd = 0))\n.First <- function() first <<- 10");
        Directory.CreateDirectory(Here["project/lib"]);
        const string source = "stopifnot(basename(.libPaths()[1]) == 'lib', is.function(sd))\n"
            + "estimate <- function() own() + first + as.double(Sys.getenv('BONUS'))";
        Here.Write("project/a.R", source);
        Here.Write("project/sub/b.R", $"{source} + 1000");
        Here.Write("project/study.yaml", $"{Few}estimators: [{{script: a.R, label: a}}, {{script: sub/b.R, label: b}}]");
        string[] MeansWith(int value)
        {
            Here.Write("project/tools.R", $"own <- function() {value}");
            RunProject().Succeeded().DoesNotSay("warning");
            return Means();
        }

        Assert.Equal(["111", "1111"], MeansWith(1));
        Assert.Equal(["112", "1112"], MeansWith(2));

        Here.Write("project/.Rprofile", "stop('broken')");
        Here.Write("project/tools.R", "");
        RunProject().Refused("project/.Rprofile: broken");
        File.Delete(Here["project/.Rprofile"]);
        RunProject().Refused("the .Rprofile of the current folder is not used");
    }

    [RPackageFact("renv")]
    public void AProjectWithRenvUsesItsOwnLibrary()
    {
        Here.Write("source/DESCRIPTION", "Package: mine\nVersion: 1.0\n");
        Here.Write("source/NAMESPACE", "export(value)");
        Here.Write("source/R/value.R", "value <- 7");
        Here.Write("project/a.R", "estimate <- function() mine::value");
        Here.Write("project/study.yaml", $"{Few}estimators: {{script: a.R}}");
        (string Name, string Value) cache = ("RENV_PATHS_ROOT", Here["cache"]);
        const string scaffold = "renv::scaffold(repos = c(none = 'file:///none')); cat('', renv::paths$library(project = getwd()))";
        var start = new ProcessStartInfo(Language.R.Locate(), ["-e", scaffold]) { WorkingDirectory = Here["project"] };
        start.Environment[cache.Name] = cache.Value;
        InstallRPackage(Here["source"], Workspace.Await(start).Succeeded().Output.Split('\n')[^1].Trim());

        RunProject(cache).Succeeded();
        Assert.Equal(["7"], Means());
    }

    [RTheory]
    [InlineData("KILL")]
    [InlineData("HUP")]
    public void NoChildOfROutlivesTailsim(string signal) => AssertNoneIsLeft("a.R", RChildren, signal);

    [PythonTheory]
    [InlineData("KILL")]
    [InlineData("HUP")]
    public void NoChildOfPythonOutlivesTailsim(string signal) => AssertNoneIsLeft("a.py", PythonChildren, signal);

    [RFact]
    public void InRAnInterruptIsNeverAResult() =>
        AssertInterrupt(
            "a.R",
            "hold <- function() {\n  cat(Sys.getpid(), '\\n', file = 'pids')\n  Sys.sleep(600)\n}\n"
                + "caught <- function(condition) file.create('caught')\n"
                + "estimate <- function(x) tryCatch(if (x[1] > 2 && file.exists('hold')) hold() else 5, condition = caught)"
        );

    [PythonFact]
    public void InPythonAnInterruptIsNeverAResult() =>
        AssertInterrupt(
            "a.py",
            """
            import os, time
            def estimate(x):
                try:
                    if x[0] > 2 and os.path.exists("hold"):
                        with open("pids", "w") as file: print(os.getpid(), file=file)
                        time.sleep(600)
                except BaseException:
                    return open("caught", "w").close()
                return 5
            """
        );

    [PythonFact]
    public void AnInterruptOfPythonAloneStopsTheRun() =>
        Run("a.py", "import signal\ndef estimate():\n    try: signal.raise_signal(signal.SIGINT)\n    except BaseException: return 0")
            .Refused("was cut short");

    [RFact]
    public void InRAFullTemporaryFolderIsNotTheInputsFault() => AssertFullFolder("a.R", "estimate <- function() 1");

    [PythonFact]
    public void InPythonAFullTemporaryFolderIsNotTheInputsFault() => AssertFullFolder("a.py", "def estimate(): return 1");

    [PythonFact]
    public void SubmitGivesTheJobsItsInterpreterOrQueuesNothing()
    {
        Here.Write("a.py", "def estimate(): return 1");
        Here.Write("study.yaml", $"{Few}estimators: {{script: a.py}}");
        var slurm = new MockSlurm(Here);
        slurm.Answer("sbatch", "cat >>jobs; echo 41");
        Outcome Submit() => slurm.Run(Workspace.Command("submit", "study.yaml", "--shards", "2"));

        slurm.Variables[Language.Python.Variable] = Here["nowhere"];
        Submit().Refused("a.py needs Python, so nothing is queued");
        Assert.Empty(slurm.Calls("sbatch"));

        slurm.Variables.Clear();
        Submit().Succeeded();
        string export = $"export TAILSIM_PYTHON={Shell.Quote(Language.Python.Locate())}";
        Assert.Equal(2, File.ReadLines(Here["jobs"]).Count(line => line == export));
    }

    private static void Signal(string signal, int id) =>
        Workspace.Await(new ProcessStartInfo("sh", ["-c", $"kill -s {signal} -- {id}"])).Succeeded();

    private Outcome RunProject(params (string Name, string Value)[] variables)
    {
        ProcessStartInfo start = RunCommand(variables);
        start.ArgumentList[start.ArgumentList.IndexOf(Here["study.yaml"])] = "project/study.yaml";
        return Workspace.Await(start);
    }

    private void AssertFolders(string extension, string source)
    {
        Here.Write("v.txt", "1\n");
        Here.Write("sub/v.txt", "2\n");
        Here.Write($"a.{extension}", source);
        Here.Write($"b.{extension}", source.Split('\n')[1]);
        Here.Run($"{Few}estimators: [{{script: a.{extension}, label: a}}, {{script: b.{extension}, label: b}}]", "out", "--threads", "1");
        Assert.Equal(["2", "1"], Means());
    }

    /// <summary>Runs the study as a terminal's foreground job, and signals that job once the script has written its processes.</summary>
    private void SignalWhenHeld(string signal, int processes)
    {
        ProcessStartInfo run = RunCommand();
        var start = new ProcessStartInfo("env", ["--default-signal", "setsid", run.FileName, .. run.ArgumentList]);
        start.RedirectStandardError = true;
        start.Environment["TMPDIR"] = Directory.CreateDirectory(Here["temporary"]).FullName;
        using Process job = Process.Start(start)!;
        int[] Ids() => File.Exists(Here["pids"]) ? [.. File.ReadAllText(Here["pids"]).Split('\n').SkipLast(1).Select(int.Parse)] : [];
        try
        {
            AwaitThat(() => Ids().Length == processes, "The script never started its processes.");
            Assert.All(Ids(), id => Assert.True(IsAlive(id)));
        }
        finally
        {
            Signal(signal, -job.Id);
        }

        AwaitThat(() => job.HasExited && !Ids().Any(IsAlive), "A process lives on.");
        AwaitThat(() => Directory.GetDirectories(Here["temporary"], "tailsim-*").Length == 0, "A temporary folder is left.");
    }

    private void AssertNoneIsLeft(string file, string source, string signal)
    {
        Here.Write(file, source);
        Here.Write("study.yaml", $"{Few}estimators: {{script: {file}}}");
        SignalWhenHeld(signal, processes: 4);
    }

    private void AssertInterrupt(string file, string source)
    {
        Here.Write(file, source);
        Here.Write("hold", "");
        Here.Write("study.yaml", $"{Pareto}estimators: {{script: {file}}}");
        SignalWhenHeld("INT", processes: 1);
        Assert.False(File.Exists(Here["caught"]));
        File.Delete(Here["hold"]);
        RunWith().Succeeded();
        Dictionary<string, string> row = Table.Parse(Here.SummaryText())[0];
        Assert.Equal(("5", "0"), (row["mean"], row["undefined"]));
    }

    // Nothing can be created under /proc, even by root.
    private void AssertFullFolder(string file, string source)
    {
        Here.Write(file, source);
        Here.Write("study.yaml", $"{Few}estimators: {{script: {file}}}");
        Outcome run = RunWith(("TMPDIR", "/proc"));
        Assert.Equal(1, run.Code);
        Assert.Contains("set TMPDIR to a folder with room", run.Error, StringComparison.Ordinal);
    }
}
