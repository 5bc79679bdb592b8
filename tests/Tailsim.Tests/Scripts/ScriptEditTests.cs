namespace Tailsim.Tests;

/// <summary>After any one change to a scripted study, a run on the stored work gives the bytes of a fresh run.</summary>
[Trait("Category", "Slow")]
public class ScriptEditTests : ScriptTest
{
    private const string Study = """
        seed: 1
        replicates: 5
        n: 30
        level: 0.9
        population: {script: draw.EXT, with: {power: 0.5}, gamma: power}
        censoring: {family: pareto, alpha: 1}
        measures: {length: mean(upper - lower)}
        estimators:
          - {name: hill, k: 8}
          - script: one/a.EXT
            function: estimate
            label: mine
            target: quantile
            p: 0.01
            data: observed
            k: [4, 6]
            depends: [one/top.txt, one/bottom.txt]
            with: {shift: 1, power: population.with.power}
        """;

    private const string RScript = """
        source("helper.R")
        ratio <- scan("top.txt", quiet = TRUE) / scan("bottom.txt", quiet = TRUE)
        estimate <- function(x, n, level, p, shift, power, k = 0, m = 0) {
          if (x[1] > 1.2) source("late.R", local = TRUE) else late <- 0
          c(estimate = 100 + x[1] + ratio + shift + power + helped + late + level + p + k + 2 * m + runif(1), se = n)
        }
        """;

    private const string PythonScript = """
        import importlib, random
        from helper import helped
        ratio = float(open("top.txt").read()) / float(open("bottom.txt").read())
        def estimate(x, n, level, p, shift, power, k=0, m=0):
            late = importlib.import_module("late").late if x[0] > 1.2 else 0
            own = 100 + x[0] + ratio + shift + power + helped + late + level + p + k + 2 * m
            return dict(estimate=own + random.random(), se=n)
        def other(x, n, level, p, k=0, m=0, **keys): return estimate(2 * x, n, level, p, k=k, m=m, **keys)
        """;

    // Each replaces the first text by the second in a file.
    private static readonly Edit[] OfFiles =
    [
        new("one/a.EXT", "100", "200"),
        new("one/helper.EXT", "+ 1", "+ 2"),
        new("one/deep.EXT", "10", "20"),
        new("one/late.EXT", "30", "40"),
        new("one/top.txt", "\n", "0\n"),
        new("draw.EXT", "1 *", "2 *"),
        new("base.EXT", "1", "3"),
    ];

    private static readonly Edit[] OfKeys =
    [
        new("study.yaml", "seed: 1", "seed: 2"),
        new("study.yaml", "replicates: 5", "replicates: 8"),
        new("study.yaml", "n: 30", "n: 31"),
        new("study.yaml", "level: 0.9", "level: 0.8"),
        new("study.yaml", "power: 0.5", "power: 0.4"),
        new("study.yaml", "alpha: 1", "alpha: 3"),
        new("study.yaml", "function: estimate", "function: other"),
        new("study.yaml", "label: mine", "label: yours"),
        new("study.yaml", "p: 0.01", "p: 0.02"),
        new("study.yaml", "data: observed", "data: complete"),
        new("study.yaml", "k: [", "m: ["),
        new("study.yaml", "[4, 6]", "[4, 7]"),
        new("study.yaml", "shift: 1", "shift: 2"),
        new("study.yaml", "    depends", "    bootstrap: 10\n    depends"),
        new("study.yaml", "    target", "    truth: 3\n    target"),
    ];

    [PythonFact]
    public void InPython()
    {
        Here.Write("one/a.py", PythonScript);
        Here.Write("one/helper.py", "from deep import deep\nhelped = deep + 1");
        Here.Write("draw.py", "import numpy\nfrom base import base\ndef draw(n, power): return 1 * base * numpy.random.rand(n) ** -power");
        AssertEachEdit("py", [.. OfFiles, .. OfKeys], seed: 1);
    }

    // What the keys decide is worked out in the same way for both languages.
    [RFact]
    public void InR()
    {
        Here.Write("one/a.R", RScript);
        Here.Write("one/helper.R", "source('deep.R')\nhelped <- deep + 1");
        Here.Write("draw.R", "source('base.R')\ndraw <- function(n, power) 1 * base * runif(n)^-power");
        AssertEachEdit("R", OfFiles, seed: 2);
    }

    private void AssertEachEdit(string extension, Edit[] edits, int seed)
    {
        Here.Write("study.yaml", Study.Replace("EXT", extension, StringComparison.Ordinal));
        Here.Write($"one/deep.{extension}", "deep = 10");
        Here.Write($"one/late.{extension}", "late = 30");
        Here.Write($"base.{extension}", "base = 1");
        Here.Write("one/top.txt", "1\n");
        Here.Write("one/bottom.txt", "4\n");
        (string What, Action Apply)[] changes =
        [
            .. edits.Select(edit => ($"{edit}", (Action)(() => Make(edit, extension)))),
            ("swapping the files under depends", SwapDependencies),
        ];
        new Random(seed).Shuffle(changes);

        string before = Summary("out");
        foreach ((string what, Action apply) in changes)
        {
            apply();
            string fresh = Summary("fresh", "--fresh");
            Assert.True(fresh == Summary("out"), $"A stale result after {what}");
            Assert.True(fresh != before, $"No effect of {what}");
            before = fresh;
        }
    }

    private string Summary(string output, params string[] flags)
    {
        Workspace.Tailsim(["run", Here["study.yaml"], "--out", Here[output], "--no-plots", "--threads", "1", .. flags]).Succeeded();
        return Here.SummaryText(output);
    }

    private void Make(Edit edit, string extension)
    {
        string file = edit.File.Replace("EXT", extension, StringComparison.Ordinal);
        Here.Write(file, File.ReadAllText(Here[file]).Replace(edit.From, edit.To, StringComparison.Ordinal));
    }

    private void SwapDependencies()
    {
        string top = File.ReadAllText(Here["one/top.txt"]);
        Here.Write("one/top.txt", File.ReadAllText(Here["one/bottom.txt"]));
        Here.Write("one/bottom.txt", top);
    }

    private sealed record Edit(string File, string From, string To);
}
