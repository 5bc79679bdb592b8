using MathNet.Numerics.Statistics;

namespace Tailsim.Tests;

public class MeasureTests : WorkspaceTest
{
    /// <summary>
    /// Goes from the samples that <c>tailsim sample</c> prints to the summary, with none of the runner's code. A normal population
    /// leaves some estimates undefined.
    /// </summary>
    [Fact]
    public void TheSummaryIsThePlainRecomputationFromEachReplicatesData()
    {
        var summary = Here.Summary("{replicates: 101, n: 40, population: normal, k: [19, 3, 5, 7, 9, 11], estimators: [weibull-ratio]}");
        double[][] samples =
        [
            .. Enumerable
                .Range(1, 101)
                .Select(r =>
                    Table
                        .Parse(Workspace.Tailsim("sample", Here["study.yaml"], "--replicate", $"{r}").Succeeded().Output)
                        .Select(row => row.Number("value"))
                        .ToArray()
                ),
        ];
        Assert.Equal(["19", "3", "5", "7", "9", "11"], summary.Select(row => row["k"]));
        Assert.InRange(summary[0].Number("undefined"), 1, 100);
        Assert.All(
            summary,
            row =>
            {
                int k = (int)row.Number("k");
                double denominator = Enumerable.Range(1, k).Sum(j => Math.Log(Math.Log(40.0 / j) / Math.Log(40.0 / k)));
                double[] x =
                [
                    .. samples.Where(z => z[k] > 0).Select(z => z[..k].Sum(value => Math.Log(value / z[k])) / denominator).Order(),
                ];
                double r = x.Length;
                double variance = x.Variance();
                double coverage = x.Average(theta => Math.Abs(theta - 0.5) <= 1.959963984540054 * theta / Math.Sqrt(k) ? 1 : 0);
                double fourth = x.Average(value => Math.Pow(value - x.Average(), 4));
                double reach = 1.96 * Math.Sqrt(r) / 2;
                double[] squares = [.. x.Select(value => (value - 0.5) * (value - 0.5))];
                Dictionary<string, double> plain = new()
                {
                    ["truth"] = 0.5,
                    ["replicates"] = 101,
                    ["undefined"] = 101 - r,
                    ["mean"] = x.Average(),
                    ["median"] = x.QuantileCustom(0.5, QuantileDefinition.R7),
                    ["bias"] = x.Average() - 0.5,
                    ["bias_mcse"] = Math.Sqrt(variance / r),
                    ["median_bias"] = x.QuantileCustom(0.5, QuantileDefinition.R7) - 0.5,
                    ["median_bias_mcse"] =
                        (x[(int)Math.Round(r / 2 + reach) - 1] - x[(int)Math.Round(r / 2 - reach) - 1]) / (2 * 1.959963984540054),
                    ["variance"] = variance,
                    ["variance_mcse"] = Math.Sqrt((fourth - variance * variance * (r - 3) / (r - 1)) / r),
                    ["mse"] = squares.Average(),
                    ["mse_mcse"] = squares.StandardDeviation() / Math.Sqrt(r),
                    ["rmse"] = Math.Sqrt(squares.Average()),
                    ["q025"] = x.QuantileCustom(0.025, QuantileDefinition.R7),
                    ["q975"] = x.QuantileCustom(0.975, QuantileDefinition.R7),
                    ["coverage"] = coverage,
                    ["coverage_mcse"] = Math.Sqrt(coverage * (1 - coverage) / r),
                };
                Assert.Equal(["case", "estimator", "k", "m", .. plain.Keys], row.Keys);
                Assert.All(plain, measure => Check.Close(measure.Value, row.Number(measure.Key), 1e-10, $"{measure.Key} at k = {k}"));
            }
        );
    }

    /// <summary>With 200 seeds the spread is known to 5%, so four standard errors are 20%.</summary>
    [Fact]
    [Trait("Category", "Slow")]
    public void MonteCarloErrorsMatchTheSpreadOverSeeds()
    {
        Dictionary<string, string>[] runs =
        [
            .. Enumerable
                .Range(1, 200)
                .Select(seed =>
                    Here.Summary(
                            "{replicates: 1000, n: 200, population: {family: burr, gamma: 1, rho: -1}, k: 40, estimators: hill}",
                            "--seed",
                            $"{seed}",
                            "--fresh"
                        )
                        .Single()
                ),
        ];
        Assert.All(
            ["bias", "median_bias", "variance", "mse", "coverage"],
            measure =>
                Check.WithinError(
                    1,
                    runs.Select(run => run.Number(measure + "_mcse")).RootMeanSquare()
                        / runs.Select(run => run.Number(measure)).StandardDeviation(),
                    1 / Math.Sqrt(2 * 199),
                    measure
                )
        );
    }

    /// <summary>On Pareto data, k times Hill's estimate over γ is Gamma(k).</summary>
    [Fact]
    public void HillOnParetoDataHasItsExactDistribution() =>
        Assert.All(
            Here.Summary("{replicates: 20000, n: 1000, population: {family: pareto, alpha: 2}, k: [5, 50, 999], estimators: hill}"),
            row =>
            {
                double k = row.Number("k");
                double reach = 1.959963984540054 / Math.Sqrt(k);
                double Below(double ratio) => MathNet.Numerics.Distributions.Gamma.CDF(k, k, ratio);
                Check.WithinError(0, row.Number("bias"), row.Number("bias_mcse"));
                Check.WithinError(0.25 / k, row.Number("variance"), row.Number("variance_mcse"));
                Check.WithinError(Below(1 / (1 - reach)) - Below(1 / (1 + reach)), row.Number("coverage"), row.Number("coverage_mcse"));
                Check.WithinError(0.975, Below(row.Number("q975") / 0.5), Math.Sqrt(0.975 * 0.025 / 20_000));
            }
        );

    [Fact]
    public void UndefinedEstimatesAreCountedAndWarnedOfWithTheirCause()
    {
        Outcome run = Here.Run("{replicates: 50, n: 100, population: {family: normal, mean: -20}, k: 10, estimators: [hill, pickands]}")
            .Succeeded();
        Assert.Contains(
            "hill is undefined (threshold not positive) at k = 10, in 50 of 50 replicates",
            run.Error,
            StringComparison.Ordinal
        );
        Assert.Equal([("50", true), ("0", false)], Table.Parse(Here.SummaryText()).Select(row => (row["undefined"], row["mean"] == "")));
    }

    [Theory]
    [InlineData("{family: beta, a: 1, b: 0.1}", "moment", "round to the same number")]
    [InlineData("exponential", "{name: quantile-efg, p: 0.999}", "set p to 0.001")]
    [InlineData("{family: gp, shape: -0.55}", "gp-ml", "no interval for most of its estimates at k = 100")]
    public void NumbersThatCouldMisleadAreWarnedOf(string population, string estimator, string warning) =>
        Assert.Contains(
            warning,
            Here.Run($"{{replicates: 200, n: 1000, population: {population}, k: 100, estimators: [{estimator}]}}").Succeeded().Error,
            StringComparison.Ordinal
        );

    [Fact]
    public void TheBestIndexIsTheOneOfLeastMse()
    {
        var summary = Here.Summary(
            "{replicates: 200, n: 300, population: {family: burr, gamma: 1, rho: -1}, k: {from: 5, to: 200}, estimators: [hill, moment]}"
        );
        Assert.Equal(
            summary
                .GroupBy(row => row["estimator"])
                .Select(line => line.MinBy(row => row.Number("mse"))!)
                .Select(row => (row["estimator"], row["k"], row["bias"], row["mse"])),
            Table.Read(Here["out/study/best.csv"]).Select(row => (row["estimator"], row["k"], row["bias"], row["mse"]))
        );
    }
}
