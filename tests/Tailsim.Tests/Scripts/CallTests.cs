using Tailsim.Scripts.Calls;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;

namespace Tailsim.Tests;

/// <summary>What passes between tailsim and a function, mostly on the sample 3, 1, 4, 2.</summary>
[Trait("Category", "Slow")]
public class CallTests : WorkspaceTest
{
    private const string RShapes = """
        bare <- function(x, k) x[k]
        whole <- function(x, grid) if (is.integer(grid)) x[grid]
        named <- function(x, k) c(shape = x[k])
        vector <- function(x, k) c(se = c(shape = 1), estimate = c(shape = x[k]), lower = c(`2.5 %` = 0), upper = 9)
        listed <- function(x, k) list(estimate = as.integer(x[k]), se = NULL, lower = NA)
        framed <- function(x, grid) data.frame(estimate = x[grid], se = 1)
        bound <- function(x, grid) cbind(estimate = x[grid], se = 1)
        column <- function(x, grid) matrix(x[grid])
        derived <- function(x, threshold) x[sum(x > threshold)]
        noisy <- function(x, k) {
          print(x); cat(strrep("a", 1e5)); message("m"); system("echo s"); readLines(file("stdin")); readline(); closeAllConnections()
          x[k]
        }
        """;

    private const string PythonShapes = """
        import collections, os, sys
        import numpy as np
        def bare(x, k): return x[k - 1]
        def whole(x, grid): return x[grid - 1]
        def named(x, k): return collections.namedtuple("Fit", "estimate se")(x[k - 1], 1)
        def vector(x, /, *, k): return np.float32(x[k - 1])
        def listed(x, k): return {"estimate": int(x[k - 1]), "se": None}
        def framed(x, grid): return {"estimate": list(x[grid - 1]), "se": [1, None]}
        def bound(x, grid):
            x.sort()
            grid[:] = 0
            return 3, 1
        def column(x, k):
            value = x[k - 1]
            x[:] = 0
            return np.array([[value]])
        def derived(x, threshold): return x[(x > threshold).sum() - 1]
        def noisy(x, k):
            print("a" * 100000); os.write(1, b"\xff"); os.system("echo s"); sys.stdin.read()
            return x[k - 1]
        """;

    private const string RRandom = """
        RNGkind("L'Ecuyer-CMRG", "Box-Muller")
        shift <- runif(1)
        estimate <- function(k) {
          value <- rnorm(1) + shift
          RNGkind("Wichmann-Hill")
          value
        }
        """;

    private const string PythonRandom = """
        import random
        import numpy as np
        kept = np.random.default_rng(5)
        old = np.random.RandomState()
        own = random.Random(1)
        shift = np.random.default_rng().random()
        def estimate(k):
            fresh = np.random.default_rng().random() - np.random.default_rng().random() + random.Random().random()
            return shift + fresh + random.gauss(0, 1) + np.random.normal() + kept.normal() + old.normal() + own.gauss(0, 1)
        """;

    [RFact]
    public void RMayReturnEveryShape() => AssertShapes(Here.Write("a.R", RShapes));

    [PythonFact]
    public void PythonMayReturnEveryShape() => AssertShapes(Here.Write("a.py", PythonShapes));

    [RFact]
    public void RIsSeededForEachCall() => AssertSeeded(Here.Write("a.R", RRandom));

    [PythonFact]
    public void PythonIsSeededForEachCall() => AssertSeeded(Here.Write("a.py", PythonRandom));

    [PythonTheory]
    [InlineData("import random", "random.random()")]
    [InlineData("from random import gauss", "gauss(0, 1)")]
    [InlineData("import random", "random._inst.random()")]
    [InlineData("import numpy", "numpy.random.rand()")]
    [InlineData("from numpy.random.mtrand import _rand", "_rand.rand()")]
    public void PythonIsSeededAlikeIfItFirstDrawsInALaterCall(string import, string draw)
    {
        double[] Draws(string name, string source)
        {
            using ScriptHost host = NewHost();
            string path = Here.Write(name, source);
            return Apply(host, new ScriptFunction(ScriptFile.Read(path, path), "estimate"), [1, 2], [0, 1, 2]);
        }

        string function = $"def estimate(k):\n    if k == 1: return 0\n    {import}\n    return {draw}";
        double[] late = Draws("late.py", function);
        Assert.Equal(4, late.Distinct().Count());
        Assert.Equal(Draws("early.py", $"{import}\n{draw}\n{function}"), late);
    }

    [RFact]
    public void RGetsEachSampleWhateverCameBefore() =>
        AssertSizes(Here.Write("a.R", "estimate <- function(x, k) sum(x * seq_along(x)) + k"));

    [PythonFact]
    public void PythonGetsEachSampleWhateverCameBefore() =>
        AssertSizes(Here.Write("a.py", "def estimate(x, k): return x @ range(1, len(x) + 1) + k"));

    // Compiled code can change a vector in place. The function keeps all that it gets, so no address is used twice.
    [RTheory]
    [InlineData("function(x, k) repeats(x, k)")]
    [InlineData("function(x, grid) rep(repeats(x, grid), length(grid))")]
    public void NoTwoCallsInRGetTheSameVector(string function)
    {
        const string repeats = """
            kept <- list()
            repeats <- function(...) {
              kept <<- c(kept, list(...))
              sum(duplicated(vapply(kept, function(one) format(.Internal(address(one))), "")))
            }
            """;
        using ScriptHost host = NewHost();
        string path = Here.Write("a.R", $"{repeats}\nestimate <- {function}");
        Assert.Equal(new double[8], Apply(host, new ScriptFunction(ScriptFile.Read(path, path), "estimate"), [1, 2], [0, 1, 2, 3]));
    }

    [RFact]
    public void TwoRScriptsDoNotDisturbEachOther()
    {
        Here.Write("one/helper.R", "value <- 1");
        Here.Write("two/helper.R", "value <- 2");
        const string one = "rm(list = ls()); source('helper.R'); library(splines); options(digits = 3); sum <- function(...) 0\n"
            + "estimate <- function(k) value * exists('bs') * (getOption('digits') == 3)";
        const string two = "source('helper.R')\nestimate <- function(k) sum(value) * !exists('bs') * (getOption('digits') == 7)";
        AssertApart(Here.Write("one/a.R", one), Here.Write("two/a.R", two));
    }

    [PythonFact]
    public void TwoPythonScriptsDoNotDisturbEachOther()
    {
        Here.Write("one/helper.py", "value = 1");
        Here.Write("two/helper.py", "value = 2");
        const string one = "import numpy, helper\nnumpy.seterr(all='raise')\ndef estimate(k): return helper.value";
        const string two = "import numpy\ndef estimate(k):\n    import helper\n    numpy.log(0)\n    return helper.value";
        AssertApart(Here.Write("one/a.py", one), Here.Write("two/a.py", two));
    }

    private static ScriptHost NewHost() => new(_ => { }, CancellationToken.None);

    private static void AssertShapes(string path)
    {
        using ScriptHost host = NewHost();
        var file = ScriptFile.Read(path, path);
        string[] functions = ["bare", "whole", "named", "vector", "listed", "framed", "bound", "column", "derived", "noisy"];
        Assert.All(functions, name => Assert.Equal([3, 1, 3, 1, 3, 1], Apply(host, new ScriptFunction(file, name), [1, 2], [0, 1, 2])));
    }

    private static void AssertSeeded(string path)
    {
        var function = new ScriptFunction(ScriptFile.Read(path, path), "estimate");
        using ScriptHost first = NewHost();
        using ScriptHost second = NewHost();
        double[] all = Apply(first, function, [1, 2], [0, 1, 2]);
        Assert.Equal(3, all.Distinct().Count(double.IsFinite));
        Assert.Equal([all[5], all[1]], Apply(second, function, [2], [2, 0]));
    }

    /// <summary>The batches grow and shrink, from less than a read buffer to more than a batch should hold.</summary>
    private static void AssertSizes(string path)
    {
        using ScriptHost host = NewHost();
        var function = new ScriptFunction(ScriptFile.Read(path, path), "estimate");
        var random = new Random(1);
        foreach (int n in (int[])[4, 4, 600, 5, 300_000, 511, 4])
        {
            double[] x = [.. Enumerable.Range(0, n).Select(_ => (double)random.Next(1000))];
            double sum = x.Select((value, i) => value * (i + 1)).Sum();
            Assert.Equal([sum + 1, sum + 3, sum + 1, sum + 3, sum + 1, sum + 3], Apply(host, function, [1, 3], [0, 1, 2], x));
        }
    }

    private static void AssertApart(string one, string two)
    {
        using ScriptHost host = NewHost();
        ScriptFunction[] functions = [new(ScriptFile.Read(one, one), "estimate"), new(ScriptFile.Read(two, two), "estimate")];
        Assert.Equal([1, 2, 1, 2], functions.Concat(functions).SelectMany(function => Apply(host, function, [1], [0])));
    }

    private static double[] Apply(ScriptHost host, ScriptFunction function, int[] grid, int[] replicates, double[]? x = null)
    {
        x ??= [3, 1, 4, 2];
        var script = EstimatorScript.For(function, Target.Other, hasK: true, hasM: false);
        var method =
            new Method(script.Define(), new Arguments([], new Dictionary<string, double>()), [.. grid.Select(k => new GridPoint(k, null))]);
        var estimator = new ScriptEstimator(host, script, method, x.Length, seesSurvey: false, _ => new CallSite("here"));
        List<double> estimates = [];
        void Take(Estimators.Methods.Outcome outcome)
        {
            Assert.DoesNotContain(estimator.Messages, message => message.IsError);
            estimates.AddRange(outcome.Estimates);
        }

        foreach (int replicate in replicates)
        {
            estimator.Add(RankedSample.Rank(x, keepsDrawnOrder: true), [], new SampleSeed(1, replicate), Take);
        }

        estimator.Finish(Take);
        return [.. estimates];
    }
}
