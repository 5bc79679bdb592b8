using System.Text.RegularExpressions;

namespace Tailsim.Tests;

/// <summary>What a script can do wrong, and what its author is told.</summary>
[Trait("Category", "Slow")]
public class ScriptErrorTests : ScriptTest
{
    [RTheory]
    [InlineData("a <- 1\nestimate <- function(x, k) {\n  x +* 2\n}", "a.R:3: syntax error: unexpected '*'")]
    [InlineData("a <- 1\nlibrary(no.such.package)", "a.R:2: there is no package called")]
    [InlineData("estimat <- function(x, k) 1", "a.R: there is no function called 'estimate'; did you mean 'estimat'?")]
    [InlineData("\nestimate <- function(data, k) 1", "a.R:2: estimate needs the argument 'data'")]
    [InlineData("\nestimate <- function(x, k) x", "a.R:2: on replicate 1, estimate returned 50 values; return one number")]
    [InlineData("estimate <- function(x, grid) 1", "returned 1 value; return a number for each of the grid's 2 values")]
    [InlineData("estimate <- function(x, k) list(estimate = 1, SE = 2)", "returned 'SE', which tailsim does not know; did you mean 'se'?")]
    [InlineData("estimate <- function(x, k) {\n  y <- 1\n  log(z)\n}", "a.R:3: object 'z' not found", "every other of the first 20")]
    [InlineData("estimate <- function(x, k) {\n  if (x[1] > 3) quit()\n  1\n}", "a.R:2: on replicate ", "called quit()")]
    [InlineData("estimate <- function(x, k) tools::pskill(Sys.getpid(), 9)", "a.R:1: on replicate 1, estimate was cut short: R ")]
    [InlineData("estimate <- function(x, grid) data.frame(k = rev(grid), estimate = 1)", "returned k in another order than the grid's")]
    [InlineData("estimate <- function(x, grid) list(threshold = sort(x)[50 - rev(grid)], estimate = 1:2)", "threshold in another order")]
    [InlineData("estimate <- function(x, k) c(shape = 1, scale = 2)", "returned 'shape', 'scale' and no estimate")]
    [InlineData("estimate <- function(x, k) c(estimate = c(a = 1, b = 2))", "returned 'estimate.a', 'estimate.b' and no estimate")]
    public void InRTheRunStopsWithThePlace(string source, params string[] phrases) => Run("a.R", source).Refused(phrases);

    [PythonTheory]
    [InlineData("a = 1\ndef estimate(x, k):\n    return x +* 2", "a.py:3: syntax error")]
    [InlineData("a = 1\nimport no_such_module", "a.py:2: ModuleNotFoundError")]
    [InlineData("def estimat(x, k): return 1", "did you mean 'estimat'?")]
    [InlineData("\ndef estimate(x, k, p): return 1", "a.py:2: estimate needs the argument 'p'", "the target quantile")]
    [InlineData("\ndef estimate(x, k): return '1'", "a.py:2: on replicate 1, estimate returned text")]
    [InlineData("def estimate(x, k): return {'gamma': 1}", "returned 'gamma' and no estimate")]
    [InlineData("def estimate(x, k): return object()", "returned an object of type object")]
    [InlineData("def estimate(x, k):\n    y = 1\n    return z", "a.py:3: NameError", "every other of the first 20")]
    [InlineData(
        "import sys\ndef estimate(x, k):\n    sys.exit()", "a.py:3: on replicate 1, estimate was cut short: the script called exit()"
    )]
    [InlineData("import os\ndef estimate(x, k):\n    print('last words')\n    os._exit(3)", "exit status 3", "last words")]
    [InlineData("import os\nos._exit(3)", "a.py: Python ended with exit status 3 while the script was being loaded")]
    [InlineData("import functools\nestimate = functools.partial(lambda x, a: 1, a=2)", "has a grid of k, but no argument k or grid")]
    public void InPythonTheRunStopsWithThePlace(string source, params string[] phrases) => Run("a.py", source).Refused(phrases);

    [PythonTheory]
    [InlineData("return [1.0, 2.0]", "a.py:1: on replicate 1, draw returned 2 values; return n = 9")]
    [InlineData("return [1.0] * 8 + [None]", "returned NA or NaN among its values")]
    [InlineData("return {'y': [1] * n}", "and no x")]
    [InlineData("return {'x': [1] * n, 'status': [2] * n}", "returned 2 among status")]
    [InlineData("return {'x': [1] * n, 'status': [1] * n}", "returns its own status, so the complete data are not known")]
    [InlineData("return 1 / 0", "a.py:2: on replicate 1, draw failed: ZeroDivisionError")]
    public void APopulationThatGivesNoSampleStopsTheRun(string body, string phrase)
    {
        Here.Write("a.py", $"def draw(n):\n    {body}");
        const string Study = "{n: 9, population: {script: a.py}, k: 3, estimators: [{name: hill, data: complete}]}";
        Here.Run(Study, "out", "--threads", "1").Refused(phrase);
    }

    [RTheory]
    [InlineData("lower = 0.6, upper = 0.4", "lower above upper")]
    [InlineData("se = -1", "a negative se")]
    [InlineData("lower = 0.4", "only one of lower and upper")]
    public void AnInvalidIntervalGetsAWarning(string parts, string warning)
    {
        Run("a.R", $"estimate <- function(x, k) if (k == 5) list(estimate = 0.5, {parts}) else c(estimate = 0.5, se = 1)")
            .Says("in 40 of 40 replicates", warning);
        Assert.Equal(["", "1"], Table.Parse(Here.SummaryText()).Select(row => row["coverage"]));
    }

    [RTheory]
    [InlineData("function(x, k) {\n  if (k == 5 && x[1] > 3) gc()\n  0.5\n}")]
    [InlineData("function(x, grid) data.frame(k = grid, threshold = sort(x)[50 - grid], estimate = 1, se = 0, lower = 1, upper = Inf)")]
    [InlineData("function(x, grid) data.frame(k = c(7, 3), estimate = 1)")]
    public void AQuietAndValidScriptGetsNoWarning(string function) =>
        Run("a.R", $"invisible(gc())\nestimate <- {function}").DoesNotSay("printed").DoesNotSay("warning");

    [RFact]
    public void InRErrorsAndWarningsAreCounted() =>
        AssertCounted(
            "a.R",
            "estimate <- function(x, k) {\n  cat('seen\\n')\n  if (x[1] > 2) stop('too\\nlarge')\n"
                + "  warning('careful')\n  if (k == 5) 1 else NA\n}"
        );

    [PythonFact]
    public void InPythonErrorsAndWarningsAreCounted() =>
        AssertCounted(
            "a.py",
            "def estimate(x, k):\n    import warnings; print('seen')\n    if x[0] > 2: raise ValueError('too\\nlarge')\n"
                + "    warnings.warn('careful')\n    return 1 if k == 5 else None"
        );

    [RFact]
    public void InRACrashNamesItsSampleAndKeepsTheStoredWork() =>
        AssertCrash("a.R", "estimate <- function(x, k) if (x[1] > 20 && file.exists('fault')) tools::pskill(Sys.getpid(), 9) else x[k]");

    [PythonFact]
    public void InPythonACrashNamesItsSampleAndKeepsTheStoredWork() =>
        AssertCrash("a.py", "import os\ndef estimate(x, k):\n    if x[0] > 20 and os.path.exists('fault'): os.abort()\n    return x[k]");

    [RFact]
    public void InRAnEndlessLoopTimesOut() =>
        Run("a.R", "estimate <- function(x, k) repeat {}", "timeout: 1").Refused("no answer came in 1 s", "--replicate 1 --order drawn");

    [PythonFact]
    public void InPythonAnEndlessLoopTimesOut() =>
        Run("a.py", "def estimate(x, k):\n    while True: pass", "timeout: 1").Refused("no answer came in 1 s");

    [RFact]
    public void InRTheTimeoutIsForEachCall() => AssertTimeoutIsForEachCall("a.R", "estimate <- function(k) {\n  Sys.sleep(0.1)\n  k\n}");

    [PythonFact]
    public void InPythonTheTimeoutIsForEachCall() =>
        AssertTimeoutIsForEachCall("a.py", "import time\ndef estimate(k):\n    time.sleep(0.1)\n    return k");

    [PythonFact]
    public void AKeyThatIsNotDeclaredIsPointedOut() =>
        Run("a.py", "def estimate(k): return k", "with: {trimm: 1}").Succeeded().Says("has no argument 'trimm'");

    /// <summary>The replicates are enough for batches of many samples.</summary>
    private void AssertCrash(string file, string source)
    {
        string[] flags = ["--replicates", "4000", "--threads", "1"];
        string yaml = $"{Pareto}k: [5, 10, 15]\nestimators: [{{script: {file}}}]";
        Here.Write(file, source);
        Here.Write("fault", "");
        Outcome crashed = Here.Run(yaml, "out", flags);
        crashed.Refused("was cut short");
        Assert.True(FirstValueOfTheSampleNamedIn(crashed.Error) > 20);
        Assert.NotEmpty(Here.Blocks());
        File.Delete(Here["fault"]);
        Here.Run(yaml, "out", flags).Succeeded();
        Here.Run(yaml, "plain", flags).Succeeded();
        Assert.Equal(Here.SummaryText("plain"), Here.SummaryText());
    }

    private void AssertTimeoutIsForEachCall(string file, string source)
    {
        Here.Write(file, source);
        string yaml = $"{Pareto}k: {{from: 1, to: 25}}\nestimators: [{{script: {file}, timeout: 1.5}}]";
        Here.Run(yaml, "out", "--replicates", "1").Succeeded();
        Assert.Equal(Enumerable.Range(1, 25).Select(k => $"{k}"), Table.Parse(Here.SummaryText()).Select(row => row["mean"]));
    }

    private void AssertCounted(string file, string source)
    {
        Assert.Contains("the scripts printed:\n  seen\n", Run(file, source).Succeeded().Error, StringComparison.Ordinal);
        string warnings = string.Join('\n', Record()["warnings"]!.AsArray());
        Sampling sampling = Scenario.Load(Here["study.yaml"]).Settings[0].Sampling;
        Sampler sampler = Sampler.For(sampling, sampling.N, needsDrawnOrder: true);
        bool Fails(int replicate)
        {
            sampler.Draw(replicate);
            return sampler.Observed.Values[sampler.Observed.DrawnOrder[0]] > 2;
        }

        int failures = Enumerable.Range(0, 40).Count(Fails);
        Assert.Matches($"gave this error in {failures} of 40 replicates: {file}:3: .*too large", warnings);
        Assert.Matches($"gave this warning in {40 - failures} of 40 replicates: {file}:4: .*careful", warnings);
        Assert.Contains($"(script gave no value) at k = 10, in {40 - failures} of 40", warnings, StringComparison.Ordinal);
        Assert.True(FirstValueOfTheSampleNamedIn(warnings) > 2);
    }

    private double FirstValueOfTheSampleNamedIn(string message)
    {
        string[] flags = Regex.Match(message, @"tailsim sample .*study\.yaml'? (.*)").Groups[1].Value.Split(' ');
        Outcome sample = Workspace.Tailsim(["sample", Here["study.yaml"], .. flags]).Succeeded();
        return Numbers.FromExact(Table.Parse(sample.Output)[0]["value"]);
    }
}
