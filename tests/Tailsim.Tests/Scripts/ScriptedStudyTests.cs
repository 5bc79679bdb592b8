namespace Tailsim.Tests;

/// <summary>A script does what a built-in estimator or population does.</summary>
[Trait("Category", "Slow")]
public class ScriptedStudyTests : ScriptTest
{
    private const string RHill = """
        path <- function(x, grid) {
          logs <- log(sort(x, decreasing = TRUE))
          gamma <- cumsum(logs)[grid] / grid - logs[grid + 1]
          data.frame(estimate = gamma, se = gamma / sqrt(grid))
        }
        each <- function(x, k) path(x, k)
        over <- function(x, threshold, level) {
          gamma <- mean(log(x[x > threshold] / threshold))
          reach <- qnorm((1 + level) / 2) * gamma / sqrt(sum(x > threshold))
          list(estimate = gamma, lower = gamma - reach, upper = gamma + reach)
        }
        block <- function(x, m) path(x, (3 * length(x)) %/% m)$estimate
        once <- function(x) c(path(x, 10), k = 10)
        efg <- function(x, status, k) path(x, k)$estimate / mean(status[order(-x)][1:k])
        ht <- function(x, weight, k) weighted.mean(log(sort(x, TRUE)[1:k] / sort(x, TRUE)[k + 1]), weight[order(-x)][1:k])
        """;

    private const string PythonHill = """
        import numpy as np
        from statistics import NormalDist
        def path(x, grid):
            logs = np.log(np.sort(x)[::-1])
            gamma = np.cumsum(logs)[grid - 1] / grid - logs[grid]
            return {"estimate": gamma, "se": gamma / np.sqrt(grid)}
        def each(x, k): return path(x, k)
        def over(x, threshold, level):
            gamma = np.log(x[x > threshold] / threshold).mean()
            reach = NormalDist().inv_cdf((1 + level) / 2) * gamma / np.sqrt((x > threshold).sum())
            return dict(estimate=gamma, lower=gamma - reach, upper=gamma + reach)
        def block(x, m): return path(x, 3 * len(x) // m)["estimate"]
        def once(x): return dict(path(x, 10), k=10)
        def efg(x, status, k): return path(x, k)["estimate"] / status[np.argsort(-x)][:k].mean()
        def ht(x, weight, k):
            top = np.argsort(-x)
            return np.average(np.log(x[top[:k]] / x[top[k]]), weights=weight[top[:k]])
        """;

    private const string RSeries = """
        draw <- function(n, scale) {
          if (runif(1) < 0.25) warning("slow start")
          x <- scale * runif(n)^-0.5
          data.frame(x = x, double = 2 * x, time = seq_len(n), side = factor(ifelse(x > 4, "high", "low")), status = x < 20)
        }
        fits <- function(x, double, side, status) all(double == 2 * x, (side == "high") == (x > 4), status == (x < 20)) + x[1] / 1e9
        ordered <- function(time, n) identical(time, seq_len(n))
        """;

    private const string PythonSeries = """
        import random, warnings
        import numpy as np
        def draw(n, scale):
            if random.random() < 0.25: warnings.warn("slow start")
            x = scale * np.random.random(n) ** -0.5
            return dict(x=x, double=2 * x, time=np.arange(1, n + 1), side=np.where(x > 4, "high", "low"), status=x < 20)
        def fits(x, double, side, status):
            return ((double == 2 * x) & ((side == "high") == (x > 4)) & (status == (x < 20))).all() + x[0] / 1e9
        def ordered(time, n): return time.dtype == np.int64 and list(time) == list(range(1, n + 1))
        """;

    [RFact]
    public void HillInRIsTheBuiltInOne() => AssertHill(Here.Write("hill.R", RHill));

    [PythonFact]
    public void HillInPythonIsTheBuiltInOne() => AssertHill(Here.Write("hill.py", PythonHill));

    [RFact]
    public void APopulationInRGivesItsColumns() => AssertPopulation(Here.Write("series.R", RSeries));

    [PythonFact]
    public void APopulationInPythonGivesItsColumns() => AssertPopulation(Here.Write("series.py", PythonSeries));

    [RFact]
    public void KeysReachRAsData() =>
        AssertKeys(
            "it's $(a) é.R",
            """
            estimate <- function(p, n, trim, half, ...) {
              more <- list(...)
              stopifnot(p == 0.01, n == 50, half == 25, identical(more$lags, c(1, 2)), isTRUE(more$on), is.null(more$none))
              stopifnot(more$word == "\"); quit(); é", more$quoted == "gamma", more$fact == 0.5, more$method == "L-BFGS-B")
              trim
            }
            """
        );

    [PythonFact]
    public void KeysReachPythonAsData() =>
        AssertKeys(
            "it's $(a) é.py",
            """
            def estimate(p, n, trim, half, **more):
                assert (p, n, half) == (0.01, 50, 25) and type(n) is int and more["on"] is True
                assert more == dict(lags=[1, 2], on=True, none=None, word='"); quit(); é', quoted="gamma", fact=0.5, method="L-BFGS-B")
                more["lags"].clear()
                return trim
            """
        );

    [PythonFact]
    public void AMarginalGivesEveryTruthAndCensoringFollows()
    {
        Here.Write("draw.py", "import numpy as np\ndef draw(n): return np.random.random(n) ** -0.5");
        List<Dictionary<string, string>> summary = Here.Summary(
            """
            replicates: 200
            n: 400
            population: {script: draw.py, marginal: {family: pareto, alpha: 2}}
            censoring: {family: pareto, alpha: 1}
            k: 100
            estimators: [{name: hill, data: complete}, uncensored-share, {name: quantile-weissman, p: 0.01}]
            """
        );
        Assert.Equal([0.5, 0.666667, 10], summary.Select(row => Math.Round(Numbers.FromExact(row["truth"]), 6)));
        Assert.All(summary[..2], row => Assert.InRange(Numbers.FromExact(row["bias"]) / Numbers.FromExact(row["bias_mcse"]), -4, 4));
    }

    private void AssertHill(string path)
    {
        string script = $"script: {Path.GetFileName(path)}, function";
        List<Dictionary<string, string>> summary = Here.Summary(
            $$$"""
            {{{Pareto}}}
            level: 0.9
            k: [20, 5, 10]
            measures: {length: mean(upper - lower), typical: mean(chosen_k)}
            cases:
              - name: plain
                estimators:
                  - hill
                  - { {{{script}}}: path}
                  - { {{{script}}}: each}
                  - {name: hill, k: auto, label: auto}
                  - { {{{script}}}: path, k: auto, label: path-auto}
                  - {name: hill, threshold: [1.5, 1.1, 1.2], label: at}
                  - { {{{script}}}: over, threshold: [1.5, 1.1, 1.2]}
                  - { {{{script}}}: once}
                  - {name: hill, k: 10, label: ten}
                  - {name: hill, k: amse, label: rule}
                  - { {{{script}}}: each, k: amse, label: each-rule}
                  - {name: hill, m: [5, 7], label: by-m}
                  - { {{{script}}}: block, m: [5, 7]}
              - name: censored
                censoring: {family: pareto, alpha: 0.5}
                estimators:
                  - {name: hill, data: complete, label: complete}
                  - { {{{script}}}: path, data: complete, label: path-complete}
                  - hill-efg
                  - { {{{script}}}: efg}
              - name: survey
                n: 400
                k: [40, 80]
                survey: {design: poisson, inclusion: rank}
                estimators: [hill-ht, { {{{script}}}: ht}]
            """
        );
        AssertAlike(summary, "hill", "path");
        AssertAlike(summary, "hill", "each");
        AssertAlike(summary, "auto", "path-auto");
        AssertAlike(summary, "rule", "each-rule");
        AssertAlike(Only(summary, "m", "mean", "mse"), "by-m", "block");
        AssertAlike(summary, "at", "over");
        AssertAlike(summary, "complete", "path-complete");
        AssertAlike(Only(summary, "mean", "mse", "length", "typical"), "ten", "once");
        AssertAlike(Only(summary, "mean", "mse"), "hill-efg", "efg");
        AssertAlike(Only(summary, "mean", "mse"), "hill-ht", "ht");
    }

    private static List<Dictionary<string, string>> Only(List<Dictionary<string, string>> summary, params string[] columns) =>
        summary.ConvertAll(row => columns.Append("estimator").ToDictionary(column => column, column => row[column]));

    private void AssertPopulation(string path)
    {
        string file = Path.GetFileName(path);
        Outcome run = Here.Run(
            $$$"""
            replicates: 40
            n: 50
            population: {script: {{{file}}}, with: {scale: n / 25}, gamma: 1 / scale}
            measures: {lowest: mean(lower)}
            k: 10
            estimators: [{script: {{{file}}}, function: fits, bootstrap: 10}, {script: {{{file}}}, function: ordered}, hill]
            """
        );
        Assert.Matches($@"the population gave this warning in \d+ of 40 replicates: {file}:\d: .*slow start", run.Succeeded().Error);
        List<Dictionary<string, string>> summary = Table.Parse(Here.SummaryText());
        Assert.Equal(1, Numbers.FromExact(summary[0]["mean"]), 1e-6);
        Assert.Equal(1, Numbers.FromExact(summary[0]["lowest"]), 1e-6);
        Assert.Equal(("1", "0.5"), (summary[1]["mean"], summary[2]["truth"]));

        Outcome sample = Workspace.Tailsim("sample", Here["study.yaml"], "--replicate", "3", "--order", "drawn").Succeeded();
        List<Dictionary<string, string>> rows = Table.Parse(sample.Output);
        Assert.Equal(["value", "status", "double", "time", "side"], rows[0].Keys);
        Assert.Equal(Enumerable.Range(1, 50).Select(time => $"{time}"), rows.Select(row => row["time"]));
        Assert.All(rows, row => Assert.Equal(2 * Numbers.FromExact(row["value"]), Numbers.FromExact(row["double"])));
    }

    private void AssertKeys(string file, string source)
    {
        Here.Write(file, source);
        List<Dictionary<string, string>> summary = Here.Summary(
            $$$"""
            {{{Pareto}}}
            estimators:
              - script: {{{file}}}
                target: quantile
                p: 1 / (2 * n)
                with:
                  {trim: 0, half: n/2, lags: [1, 2], on: true, none: ~, word: '"); quit(); é',
                   quoted: "gamma", fact: gamma, method: L-BFGS-B}
            vary: {estimators.with.trim: [2, 3]}
            """
        );
        Assert.Equal(["2", "3"], summary.Select(row => row["mean"]));
        Assert.Equal(10, Numbers.FromExact(summary[0]["truth"]), 1e-12);
    }
}
