namespace Tailsim.Tests;

/// <summary>The seed decides a script's random numbers, or the user is told that it does not.</summary>
[Trait("Category", "Slow")]
public class ScriptSeedTests : ScriptTest
{
    private const string Claim = "claims: [{claim: low, measure: mean, less-than: 1000}]";

    // Each task draws, and the tasks must differ from each other.
    private const string Tasks = """
        import multiprocessing, random
        from concurrent.futures import ProcessPoolExecutor
        import numpy as np
        kept = np.random.default_rng(1)
        pools = []
        def work(i): return [random.random(), np.random.rand(), kept.random(), np.random.default_rng().random()]
        def put(queue): queue.put(work(0))
        def estimate():
            draws = np.ravel(run())
            assert len(set(draws)) == len(draws)
            return draws.mean()

        """;

    [RTheory]
    [InlineData("parallel::mclapply(1:4, function(i) runif(1), mc.cores = 2)")]
    [InlineData("parallel::mclapply(1:4, function(i) runif(1), mc.cores = 2, mc.preschedule = FALSE)")]
    [InlineData("parallel::mccollect(lapply(1:4, function(i) parallel::mcparallel(runif(1))))")]
    [InlineData("{ two <- parallel::makeForkCluster(2); on.exit(parallel::stopCluster(two)); parallel::clusterEvalQ(two, runif(2)) }")]
    public void RsChildProcessesAreSeeded(string draws) =>
        AssertSeeded("a.R", $"estimate <- function() {{\n  u <- unlist({draws})\n  stopifnot(!anyDuplicated(u))\n  mean(u)\n}}");

    [PythonTheory]
    [InlineData("with multiprocessing.get_context('fork').Pool(2) as pool: return pool.map(work, range(6), 1)")]
    [InlineData("pools.extend([] if pools else [multiprocessing.get_context('spawn').Pool(2)]); return pools[0].map(work, range(6))")]
    [InlineData(
        "pools.extend([] if pools else [ProcessPoolExecutor(2, multiprocessing.get_context('forkserver'))]); "
            + "return list(pools[0].map(work, range(6)))"
    )]
    [InlineData("out = multiprocessing.Queue(); multiprocessing.Process(target=put, args=[out]).start(); return [out.get(), work(1)]")]
    public void PythonsChildProcessesRunAndAreSeeded(string body) => AssertSeeded("my-tasks.py", $"{Tasks}def run():\n    {body}");

    [PythonPackageFact("joblib")]
    public void JoblibRunsAndIsSeeded() =>
        AssertSeeded("this.py", $"{Tasks}import joblib\ndef run(): return joblib.Parallel(2)(joblib.delayed(work)(i) for i in range(6))");

    [PythonPackageFact("numba")]
    public void NumbaIsSeededAndItsCacheWorks()
    {
        const string source = """
            import random, numba, numpy as np
            @numba.njit(cache=True)
            def draw(): return np.random.random() - random.random()
            """;
        Here.Write("jitted.py", source);
        AssertSeeded("a.py", "def estimate():\n    import jitted\n    return jitted.draw()");

        // The second interpreter of this run reads what the first has cached.
        Run("b.py", $"{source}\ndef estimate(): return draw()").Succeeded().DoesNotSay("warning");
        Assert.NotEmpty(Directory.GetFiles(Here["__pycache__"], "b.draw*.nbi"));
    }

    [PythonFact]
    public void AGeneratorInAModuleThatIsImportedLateIsSeeded()
    {
        Here.Write("h.py", "from numpy.random import *\nfresh = default_rng()\nfixed = default_rng(3)\nshift = rand()");
        const string source = """
            import numpy as np
            def estimate():
                own = np.random.default_rng()
                first = own.random() + np.random.rand()
                import h
                return first + h.fresh.random() + h.fixed.random() + h.shift + own.random() + np.random.rand()
            """;
        AssertSeeded("a.py", source);
    }

    [RPackageFact("dqrng")]
    public void DqrngIsSeeded()
    {
        AssertSeeded("a.R", "estimate <- function() runif(1) - dqrng::dqrunif(1)");
        AssertSeeded("b.R", "library(dqrng)\ndqRNGkind('pcg64')\nestimate <- function() dqrnorm(1)");
    }

    [RTheory]
    [InlineData("draw <- function(n) { set.seed(123); runif(n)^-0.5 }", "the same sample from different seeds", "set.seed")]
    [InlineData("calls <- 0\ndraw <- function(n) runif(n)^-0.5 + (calls <<- calls + 1)", "different samples from the same seed")]
    public void InRFaultySamplesGetNoVerdict(string source, params string[] phrases) => AssertNoVerdict("a.R", source, phrases);

    [PythonTheory]
    [InlineData("def draw(n): return np.random.default_rng(7).random(n) ** -0.5", "the same sample from different seeds", "default_rng")]
    [InlineData("def draw(n): return np.random.rand(n) ** -0.5 + os.getpid()", "different samples from the same seed")]
    public void InPythonFaultySamplesGetNoVerdict(string source, params string[] phrases) =>
        AssertNoVerdict("a.py", $"import os\nimport numpy as np\n{source}", phrases);

    [RTheory]
    [InlineData("estimate <- function() as.double(Sys.time()) %% 1")]
    [InlineData("shift <- Sys.getpid()\nestimate <- function() 1 / shift")]
    public void InRAnUnrepeatableEstimatorGetsAWarning(string source) => AssertWarned("a.R", source, "sample.int");

    [PythonTheory]
    [InlineData("import secrets\ndef estimate(): return secrets.randbits(50) / 2**50")]
    [InlineData("import time, numpy\nown = numpy.random.default_rng(time.time_ns())\ndef estimate(): return own.random()")]
    public void InPythonAnUnrepeatableEstimatorGetsAWarning(string source) => AssertWarned("a.py", source, "np.random.randint");

    [PythonFact]
    public void ASampleThatRecursByChanceIsNoFault()
    {
        Here.Write("a.py", "import random\ndef draw(n): return [1, 2, 3 + (random.random() < 0.25)]");
        const string study =
            "replicates: 4\nn: 3\npopulation: {script: a.py}\nk: 1\nestimators: hill\nvary: {population.with.i: [1, 2, 3]}";
        Here.Run(study, "out", "--threads", "1").Succeeded().DoesNotSay("same sample");
    }

    /// <summary>Shards in processes of their own give the plain run, whose replicates differ.</summary>
    private void AssertSeeded(string file, string source)
    {
        Here.Write(file, source);
        string study = $"{Few}estimators: {{script: {file}, timeout: 60}}\n"
            + "measures: {low: 'quantile(estimate, 0.4)', high: 'quantile(estimate, 0.6)'}";
        Here.Run(study, file + "-plain", "--threads", "1").Succeeded().DoesNotSay("gave").DoesNotSay("printed");
        Here.Run(study, file + "-shards", "--shard", "2/2", "--threads", "1").Succeeded();
        Here.Run(study, file + "-shards", "--threads", "1").Succeeded();
        Assert.Equal(Here.SummaryText(file + "-plain"), Here.SummaryText(file + "-shards"));
        Dictionary<string, string> row = Assert.Single(Table.Parse(Here.SummaryText(file + "-plain")));
        Assert.NotEqual(row["low"], row["high"]);
    }

    private void AssertNoVerdict(string file, string source, string[] phrases)
    {
        Here.Write(file, source);
        string study = $"{Pareto}k: 5\nestimators: hill\ncases: [{{name: plain}}, {{name: own, population: {{script: {file}}}}}]\n"
            + "claims:\n  - {claim: a, where: {case: plain}, measure: mean, less-than: 1000}\n"
            + "  - {claim: b, where: {case: own}, measure: mean, less-than: 1000}";
        Here.Run(study, "out", "--shard", "1/1", "--threads", "1").Succeeded().Says(phrases);
        Workspace.Tailsim("merge", Here["study.yaml"], "--out", Here["out"], "--no-plots").Succeeded().Says(phrases);
        Here.Run(study, "out", "--settle", "--threads", "1").Succeeded();
        Assert.Equal(["reproduced", "inconclusive"], Record()["claims"]!.AsArray().Select(claim => (string?)claim!["verdict"]));

        Workspace.Tailsim("report", Here["out"]).Succeeded();
        string report = File.ReadAllText(Here["out/index.html"]);
        Assert.All([.. phrases, "No verdict is possible"], phrase => Assert.Contains(phrase, report, StringComparison.Ordinal));
    }

    private void AssertWarned(string file, string source, string cure)
    {
        Here.Write(file, source);
        string study = $"{Pareto}estimators: {{script: {file}}}\n{Claim}";
        string printed = Here.Run(study, "out", "--threads", "1").Succeeded().Says(cure).Error;
        Assert.Equal(2, printed.Split("different results for the same sample and seed").Length);
        Assert.Contains(cure, File.ReadAllText(Here["out/index.html"]), StringComparison.Ordinal);
        Assert.Equal("reproduced", (string?)Record()["claims"]![0]!["verdict"]);
    }
}
