namespace Tailsim.Tests;

/// <summary>Grids, targets, truths and keys that are formulas or are varied.</summary>
public class EstimatorKeyTests : WorkspaceTest
{
    private const string Pareto = "replicates: 30, n: 200, population: {family: pareto, alpha: 2}";

    /// <summary>The GP with shape −¼ and scale 2 has Q(p) = 8(1 − p^¼), and its excesses over u the scale 2 − u/4.</summary>
    [Theory]
    [InlineData("{name: quantile-gp-ml, p: 1/16}", 4)]
    [InlineData("{name: shortfall-gp-ml, p: 1/16}", 4 + 1 / 1.25)]
    [InlineData("{name: probability-gp-ml, over: 4}", 1.0 / 16)]
    [InlineData("endpoint-gp-ml", 8)]
    [InlineData("{name: scale-gp-ml, k: n/16}", 1)]
    [InlineData("{name: scale-gp-ml, threshold: 2}", 1.5)]
    [InlineData("{name: quantile-gp-ml, p: 20/n}", 4)]
    [InlineData("{name: probability-gp-ml, over: population_quantile(0.01)}", 0.01)]
    [InlineData("{name: hill, truth: 2 * gamma + k}", 49.5)]
    [InlineData("{name: quantile-gp-ml, p: 1/16, truth: population_shortfall(p) - population_quantile(p)}", 0.8)]
    public void ATargetHasItsClosedForm(string estimator, double truth)
    {
        var row = Here.Summary(
            $"{{replicates: 3, n: 320, population: {{family: gp, shape: -1/4, scale: 2}}, k: 50, estimators: [{estimator}]}}"
        )[0];
        Check.Close(truth, row.Number("truth"), 1e-9);
        Check.Close(row.Number("mean") - truth, row.Number("bias"), 1e-9);
    }

    [Theory]
    [InlineData("1", "{name: shortfall-weissman, p: 0.01}", "does not exist", "infinite when γ ≥ 1")]
    [InlineData("2", "endpoint-moment", "the endpoint does not exist", "no upper bound")]
    [InlineData("2", "{name: scale-gp-ml, k: auto}", "the scale unknown", "changes with the threshold")]
    [InlineData("1", "{name: hill, truth: population_shortfall(0.1)}", "for hill does not exist", "infinite")]
    public void CheckSaysThatThereIsNoTruth(string alpha, string estimator, string printed, string reason)
    {
        string yaml = $"{{replicates: 5, n: 200, population: {{family: pareto, alpha: {alpha}}}, k: 50, estimators: [{estimator}]}}";
        Outcome check = Workspace.Tailsim("check", Here.Write("study.yaml", yaml)).Succeeded();
        Assert.Contains(printed, check.Output, StringComparison.Ordinal);
        Assert.Contains(reason, check.Error, StringComparison.Ordinal);
        var row = Here.Summary(yaml)[0];
        Assert.Equal(("", "", ""), (row["truth"], row["bias"], row["coverage"]));
    }

    /// <summary>All have γ = 1 and an infinite mean, which no finite stretch of their tails can show.</summary>
    [Theory]
    [InlineData("survival: 1/(x*(1+log(x))), lower: 1")]
    [InlineData("quantile: 1/p/(1-log(p))^0.5")]
    public void AShortfallWhoseIntegralHasNotConvergedIsNoTruth(string formula)
    {
        string population = $"{{family: formula, {formula}}}";
        var row = Here.Summary(
            $"{{replicates: 3, n: 200, population: {population}, k: 20, estimators: {{name: shortfall-weissman, p: 0.01}}}}"
        )[0];
        Assert.Equal("", row["truth"]);
    }

    [Fact]
    public void AClaimStepsAlongEachSettingsOwnGrid()
    {
        const string Claim = "claims: {claim: c, measure: variance, falls-with: k}";
        Here.Run($"{{{Pareto}, k: [n/50, n/2], estimators: hill, vary: {{n: [200, 500]}}, {Claim}}}", "out", "--replicates", "500")
            .Succeeded();
        Assert.Equal("reproduced", Table.Read(Here["out/study/claims.csv"]).Single()["verdict"]);
    }

    [Fact]
    public void AVariedKeyReachesThoseThatHaveItAndTheSamplesAreShared()
    {
        var varied = Here.Summary($"{{{Pareto}, k: 40, estimators: [hill, quantile-weissman], vary: {{estimators.p: [0.01, 1/(2*n)]}}}}");
        Assert.Equal(["0.01", "0.01", "1/(2*n)", "1/(2*n)"], varied.Select(row => row["estimators.p"]));
        Assert.Equal(varied[0]["mse"], varied[2]["mse"]);
        Assert.Equal(3, Here.Blocks().Select(Path.GetDirectoryName).Distinct().Count());
        var alone = Here.Summary($"{{{Pareto}, k: 40, estimators: {{name: quantile-weissman, p: 0.0025}}}}", "--fresh");
        Assert.Equal(alone[0]["mse"], varied[3]["mse"]);
    }

    /// <summary>On Pareto data, k times Hill's estimate over γ is Gamma(k).</summary>
    [Fact]
    public void TheLevelDecidesTheCoverage()
    {
        var summary = Here.Summary(
            "{replicates: 10000, n: 200, population: {family: pareto, alpha: 2}, k: 50, estimators: hill, vary: {level: [0.5, 0.9]}}"
        );
        Assert.All(
            summary,
            row =>
            {
                double reach = MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, (1 + row.Number("level")) / 2) / Math.Sqrt(50);
                static double Below(double ratio) => MathNet.Numerics.Distributions.Gamma.CDF(50, 50, ratio);
                Check.WithinError(Below(1 / (1 - reach)) - Below(1 / (1 + reach)), row.Number("coverage"), row.Number("coverage_mcse"));
            }
        );
    }

    [Fact]
    public void ARuleGivesOneRowAndSaysWhatItChose()
    {
        var summary = Here.Summary(
            "{replicates: 30, n: 500, population: {family: burr, gamma: 1, rho: -1}, measures: {typical_k: median(chosen_k)}, "
                + "estimators: [{name: hill, k: amse}, {name: moment, k: {rule: amse}}, {name: pickands, k: auto}]}"
        );
        Assert.All(summary, row => Assert.Equal("", row["k"]));
        Assert.Equal(summary[0]["typical_k"], summary[1]["typical_k"]);
        Assert.All(summary, row => Assert.InRange(row.Number("typical_k"), 10, 400));
    }

    [Fact]
    public void AProgramsParameterKeepsItsMeaningWhenANewKeyTakesItsName()
    {
        string[] names = ["threshold", "interval", "truth"];
        var catalogue = new Catalogue();
        catalogue.Add(
            new EstimatorDefinition("sum", Target.ExtremeValueIndex, arguments => new Fixed(names.Sum(name => arguments[name])))
            {
                Parameters = [.. names.Select(name => new Parameter(name, ""))],
            }
        );
        string path = Here.Write("study.yaml", $"{{{Pareto}, k: 40, estimators: {{name: sum, threshold: 1, interval: 2, truth: 4}}}}");
        Study.Run(Scenario.Load(path, catalogue), Here["out"], new RunOptions { Plots = false });
        var row = Table.Parse(Here.SummaryText()).Single();
        Assert.Equal(("40", "7", "0.5"), (row["k"], row["mean"], row["truth"]));
    }

    [Theory]
    [InlineData("k: 10, threshold: 2, estimators: hill", "threshold stands in place of k")]
    [InlineData("threshold: 2, estimators: u-pickands", "indexed by the block size m")]
    [InlineData("estimators: {name: u-pickands, threshold: 2}", "replace threshold by m")]
    [InlineData("estimators: {name: hill, threshold: 2, k: 5}", "one grid; remove k or threshold")]
    [InlineData("threshold: [2, 2], estimators: hill", "listed twice")]
    [InlineData("threshold: auto, estimators: hill", "write it under k")]
    [InlineData("k: amze, estimators: hill", "did you mean 'amse'?")]
    [InlineData("k: [10, amse], estimators: hill", "a rule cannot stand in a list")]
    [InlineData("k: {rule: double-bootstrap, resample: 50}, estimators: hill", "did you mean 'resamples'?")]
    [InlineData("k: 10, level: 95, estimators: hill", "level: 0.95")]
    [InlineData("k: 10, estimators: {name: quantile-weissman, p: n/2}", "below 1, not 'n/2', which is 100")]
    [InlineData("k: 10, estimators: {name: quantile-weissman, p: 1/N}", "did you mean 'n'?")]
    [InlineData("k: 10, estimators: {name: quantile-weissman, p: theta}", "has no value for pareto")]
    [InlineData("k: 10, estimators: {name: gp-pwm, weights: biased}", "plotting or unbiased")]
    [InlineData("k: 10, estimators: {name: hill, interval: profile}", "hill has no profile interval")]
    [InlineData("k: 10, estimators: {name: hill, interval: basic}", "needs resamples")]
    [InlineData("k: 10, estimators: {name: hill, truth: theta}", "has no value in base")]
    [InlineData("k: 10, estimators: hill, vary: {estimators.p: [0.1]}", "no estimator of a case has the key 'p'")]
    [InlineData("k: 10, estimators: quantile-weissman, vary: {estimators.p: [0.1, 2]}", "below 1, not 2")]
    public void AMistakeIsRefusedWithItsFix(string keys, string fix) => Here.Run($"{{{Pareto}, {keys}}}").Refused("study.yaml:1:", fix);

    private sealed class Fixed(double value) : Estimator
    {
        public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path) => path.Set(0, value);
    }
}
