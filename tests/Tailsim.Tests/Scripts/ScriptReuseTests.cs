using System.Text.Json.Nodes;

namespace Tailsim.Tests;

/// <summary>Stored results are reused exactly as long as everything that decided them is unchanged.</summary>
[Trait("Category", "Slow")]
public class ScriptReuseTests : ScriptTest
{
    private const string Lazy = "replicates: 12\nn: 20\npopulation: exponential\nestimators: {script: a.EXT}";

    [RFact]
    public void InREstimatorsThatLookAlikeAreKeptApart() =>
        AssertKeptApart(
            "R",
            "source('helper.R')\nestimate <- function(k = NULL, m = NULL) value + 10 * is.null(k)",
            value => $"value <- {value}"
        );

    [PythonFact]
    public void InPythonEstimatorsThatLookAlikeAreKeptApart() =>
        AssertKeptApart(
            "py",
            "from helper import value\ndef estimate(k=None, m=None): return value + 10 * (k is None)",
            value => $"value = {value}"
        );

    [RTheory]
    [InlineData("sys.source('lib/h.txt', globalenv())\nestimate <- function() value", "lib/h.txt")]
    [InlineData("setwd('lib')\neval(parse(text = readLines('h.R')))\nestimate <- function() value", "lib/h.R")]
    [InlineData("estimate <- function() parallel::mclapply(1:2, function(i) source('../h.R')$value, mc.cores = 2)[[1]]", "../h.R")]
    [InlineData(
        "nodes <- parallel::makeCluster(1)\nestimate <- function() parallel::clusterEvalQ(nodes, source('h.R')$value)[[1]]", "h.R"
    )]
    public void InRAnEditedHelperIsNoticed(string source, string helper) => AssertNoticed("a.R", source, helper);

    [PythonTheory]
    [InlineData("import sys\nsys.path.append('../lib')\nfrom pack.h import value\ndef estimate(): return value", "../lib/pack/h.py")]
    [InlineData("exec(open('h.py').read())\ndef estimate(): return value", "h.py")]
    [InlineData("import runpy\ndef estimate(): return runpy.run_path('h.txt')['value']", "h.txt")]
    [InlineData(
        "import multiprocessing\ndef work():\n    import h\n    return h.value\npools = []\n"
            + "def estimate():\n    pools.extend([] if pools else [multiprocessing.get_context('spawn').Pool(1)])\n"
            + "    return pools[0].apply(work)",
        "h.py"
    )]
    public void InPythonAnEditedHelperIsNoticed(string source, string helper) => AssertNoticed("a.py", source, helper);

    [RFact]
    public void ANewFileThatTheScriptSourcesIsNoticed()
    {
        Here.Write("parts/a.R", "value <- 1");
        Run("a.R", "for (file in dir('parts', full.names = TRUE)) source(file)\nestimate <- function() value").Succeeded();
        Here.Write("parts/b.R", "value <- 2");
        RunWith().Succeeded();
        Assert.Equal(["2"], Means());
    }

    [PythonFact]
    public void AModuleThatIsFoundElsewhereIsNoticed()
    {
        Here.Write("one/h.py", "value = 1");
        Here.Write("two/h.py", "value = 2");
        Here.Write("a.py", "def estimate():\n    try: import h\n    except ImportError: return 0\n    return h.value");
        Here.Write("study.yaml", $"{Few}estimators: {{script: a.py}}");
        string MeanWith(string path)
        {
            RunWith(("PYTHONPATH", path)).Succeeded();
            return Means()[0];
        }

        Assert.Equal(["0", "1", "2"], [MeanWith("none"), MeanWith("one"), MeanWith("two")]);
    }

    [RFact]
    public void InRAMissingPackageIsTriedAgainAndItsVersionIsRecorded()
    {
        void Install(string version)
        {
            Here.Write("source/DESCRIPTION", $"Package: mine\nVersion: {version}\n");
            Here.Write("source/NAMESPACE", "export(fit)");
            Here.Write("source/R/fit.R", "fit <- function(x) x[1]");
            InstallRPackage(Here["source"], Here["site"]);
        }

        AssertPackages("R", "estimate <- function(x) if (x[1] < 1) x[1] else mine::fit(x)", ("R_LIBS", "site"), Install);
    }

    [PythonFact]
    public void InPythonAMissingPackageIsTriedAgainAndItsVersionIsRecorded()
    {
        void Install(string version) => Here.Write("site-packages/mine.py", $"__version__ = '{version}'\ndef fit(x): return x[0]");
        const string source = "def estimate(x):\n    if x[0] < 1: return x[0]\n    import mine\n    return mine.fit(x)";
        AssertPackages("py", source, ("PYTHONPATH", "site-packages"), Install);
    }

    [RFact]
    public void InRAMissingFileIsTriedAgain() =>
        AssertFileIsTriedAgain("R", "estimate <- function(x) if (x[1] < 1) 5 else scan('late.txt', quiet = TRUE)");

    [PythonFact]
    public void InPythonAMissingFileIsTriedAgain() =>
        AssertFileIsTriedAgain("py", "def estimate(x): return 5 if x[0] < 1 else int(open('late.txt').read())");

    [PythonFact]
    public void AnOrdinaryErrorIsStored()
    {
        Here.Write("a.py", "def estimate(x): return 1 // int(x[0] < 1)");
        Here.Write("study.yaml", Lazy.Replace("EXT", "py", StringComparison.Ordinal));
        RunWith().Says("ZeroDivisionError");
        RunWith().Says("ZeroDivisionError");
        Assert.Equal("none", Computed());
    }

    [PythonFact]
    public void MergeRunsNoScriptAndRefusesShardsWithAnotherHelper()
    {
        Here.Write("a.py", "from h import value\ndef estimate():\n    return value");
        string study = $"{Few}estimators: {{script: a.py}}";
        Outcome Merge()
        {
            var merge = Workspace.Command("merge", Here["study.yaml"], "--out", Here["out"], "--no-plots");
            merge.Environment["TAILSIM_PYTHON"] = Here["nowhere"];
            return Workspace.Await(merge);
        }

        Here.Write("h.py", "value = 1");
        Here.Run(study, "out", "--shard", "1/2", "--threads", "1").Succeeded();
        Here.Write("h.py", "value = 2");
        Here.Run(study, "out", "--shard", "2/2", "--threads", "1").Succeeded();
        Merge().Refused("shard 1/2 ran another version of h.py");
        Here.Run(study, "out", "--shard", "1/2", "--threads", "1").Succeeded();
        Merge().Succeeded();
        Assert.Equal(["2"], Means());

        RunWith(("TAILSIM_PYTHON", Here["nowhere"])).Succeeded().Says("used without a check");
        Assert.Equal("none", Computed());
    }

    [RFact]
    public void AHelperThatChangesDuringTheRunStopsIt()
    {
        Here.Write("h.R", "value <- 1");
        const string edit = "if (x[1] > 2) system(\"echo 'value <- 22' > h.R\")";
        Run("a.R", $"estimate <- function(x) {{\n  source('h.R')\n  {edit}\n  value\n}}").Refused("h.R: this file changed during the run");
    }

    private void AssertKeptApart(string extension, string wrapper, Func<int, string> helper)
    {
        foreach (int value in (int[])[1, 2])
        {
            Here.Write($"{value}/a.{extension}", wrapper);
            Here.Write($"{value}/helper.{extension}", helper(value));
        }

        string Entry(int folder, string index) => $"{{script: {folder}/a.{extension}, {index}: 5, label: {index}{folder}}}";
        Here.Run($"{Few}estimators: [{Entry(1, "k")}, {Entry(1, "m")}, {Entry(2, "k")}]", "out", "--threads", "1").Succeeded();
        Assert.Equal(["1", "11", "2"], Means());
    }

    /// <summary>The project is also copied, which keeps its work, and then only the copy's own helper counts.</summary>
    private void AssertNoticed(string script, string source, string helper)
    {
        string Run(string project)
        {
            string[] flags = ["--out", Here[$"{project}/out"], "--no-plots", "--threads", "1"];
            Workspace.Tailsim(["run", Here[$"{project}/study/study.yaml"], .. flags]).Succeeded();
            return $"{Means($"{project}/out")[0]} from {Record($"{project}/out")["timings"]!["replicates_computed"]}";
        }

        Here.Write($"first/study/{script}", source);
        Here.Write($"first/study/{helper}", "value = 1");
        Here.Write("first/study/study.yaml", $"{Few}estimators: {{script: {script}}}");
        Assert.Equal("1 from 6", Run("first"));
        Assert.Equal(helper, (string?)Assert.Single(Record("first/out")["scripts"]![0]!["loaded"]!.AsArray())!["file"]);

        Workspace.Copy(Here["first"], Here["copy"]);
        Here.Write($"first/study/{helper}", "value = 3");
        Assert.Equal("1 from 0", Run("copy"));
        Here.Write($"copy/study/{helper}", "value = 2");
        Assert.Equal("2 from 6", Run("copy"));
    }

    private void AssertPackages(string extension, string source, (string, string) library, Action<string> install)
    {
        Here.Write($"a.{extension}", source);
        string study = Lazy.Replace("EXT", extension, StringComparison.Ordinal);
        Here.Write("study.yaml", study);
        string Undefined() => Table.Parse(Here.SummaryText())[0]["undefined"];
        RunWith().Succeeded().Says("the next run tries them again");
        Assert.NotEqual("0", Undefined());

        install("1.0");
        RunWith(library).Succeeded().DoesNotSay("warning");
        Assert.Equal("0", Undefined());
        JsonNode package = Assert.Single(Record()["scripts"]![0]!["packages"]!.AsArray())!;
        Assert.Equal(("mine", "1.0"), ((string?)package["name"], (string?)package["version"]));

        install("1.1");
        RunWith(library).Succeeded().Says("computed with mine 1.0, and here it has the version 1.1");
        Assert.Equal("none", Computed());
        Here.Write("study.yaml", study.Replace("replicates: 12", "replicates: 24", StringComparison.Ordinal));
        RunWith(library).Succeeded();
        Assert.Contains("the versions 1.0 and 1.1 of mine", $"{Record()["warnings"]}", StringComparison.Ordinal);
    }

    private void AssertFileIsTriedAgain(string extension, string source)
    {
        Here.Write($"a.{extension}", source);
        string study = Lazy.Replace("EXT", extension, StringComparison.Ordinal);
        Assert.NotEqual("0", Here.Summary(study, "--threads", "1")[0]["undefined"]);
        Here.Write("late.txt", "5\n");
        Assert.Equal("0", Here.Summary(study, "--threads", "1")[0]["undefined"]);
    }
}
