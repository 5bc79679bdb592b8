using MathNet.Numerics.Statistics;

namespace Tailsim.Tests;

public class OwnMeasureTests : WorkspaceTest
{
    private const string Burr = "n: 200, population: {family: burr, gamma: 1, rho: -1}";

    [Fact]
    public void WrittenOutTheStandardMeasuresComeBackWithTheirErrors()
    {
        var summary = Here.Summary(
            """
            {replicates: 300, n: 60, population: normal, k: [5, 28], estimators: weibull-ratio, measures: {
              my_bias: mean(estimate) - truth, my_median_bias: median(estimate - truth), my_mse: mean((estimate - truth)^2),
              my_variance: sd(estimate)^2, my_q975: "quantile(estimate, 0.975)", my_coverage: mean(lower <= truth <= upper)}}
            """
        );
        Assert.InRange(summary[1].Number("undefined"), 1, 299);
        Assert.Equal(["coverage_mcse", "my_bias", "my_bias_mcse", "my_median_bias"], summary[0].Keys.Skip(21).Take(4));
        foreach (var row in summary)
        {
            foreach (string name in new[] { "bias", "median_bias", "mse", "variance", "q975", "coverage" })
            {
                Check.Close(row.Number(name), row.Number("my_" + name), 1e-12, name);
            }

            void ErrorsAgree(string name, double share) =>
                Check.Close(row.Number($"{name}_mcse"), row.Number($"my_{name}_mcse"), share * row.Number($"{name}_mcse"), name);
            Assert.All(["bias", "median_bias", "mse"], name => ErrorsAgree(name, 1e-6));

            // These two standard errors have other divisors, which differ by a share of order 1/R.
            Assert.All(["variance", "coverage"], name => ErrorsAgree(name, 0.02));
        }
    }

    [Fact]
    public void EveryNameIsThePlainValueOfItsReplicate()
    {
        var summary = Here.Summary(
            """
            {replicates: 21, n: 50, population: {family: pareto, alpha: 2}, level: 0.9,
             estimators: [{name: hill, k: 10}, {name: hill, threshold: 1.5, label: over}],
             measures: {se1: mean(se), length: mean(upper - lower), top: "quantile(upper, 0.75)", k1: sd(chosen_k), u1: median(chosen_threshold)}}
            """
        );
        double[][] samples = [.. Enumerable.Range(1, 21).Select(Sample)];
        void Agrees(Dictionary<string, string> row, Func<double[], double> thresholdOf)
        {
            double[] u = [.. samples.Select(thresholdOf)];
            double[] k = [.. samples.Zip(u, (z, threshold) => (double)z.Count(value => value > threshold))];
            double[] hill =
            [
                .. samples.Zip(u, (z, threshold) => z.Where(value => value > threshold).Average(value => Math.Log(value / threshold))),
            ];
            double[] se = [.. hill.Zip(k, (estimate, count) => estimate / Math.Sqrt(count))];
            const double Z90 = 1.6448536269514722;
            Check.Close(hill.Average(), row.Number("mean"), 1e-12);
            Check.Close(se.Average(), row.Number("se1"), 1e-12);
            Check.Close(2 * Z90 * se.Average(), row.Number("length"), 1e-12);
            Check.Close(hill.Zip(se, (a, b) => a + Z90 * b).QuantileCustom(0.75, QuantileDefinition.R7), row.Number("top"), 1e-12);
            Check.Close(k.StandardDeviation(), row.Number("k1"), 1e-12);
            Check.Close(u.Median(), row.Number("u1"), 1e-12);
        }

        Agrees(summary[0], z => z[10]);
        Agrees(summary[1], _ => 1.5);
        Assert.Equal([("10", ""), ("", "1.5")], summary.Select(row => (row["k"], row["threshold"])));
    }

    /// <summary>Each case has a sample size of its own, and so its own draws. With 200 of them the spread is known to 5%.</summary>
    [Fact]
    [Trait("Category", "Slow")]
    public void EachKindOfErrorMatchesTheSpreadOverRuns()
    {
        Dictionary<string, string> measures = new()
        {
            ["loss"] = "mean((estimate/truth - 1)^2)",
            ["typical"] = "sqrt(median((estimate/truth - 1)^2))",
            ["quartile"] = "quantile(estimate, 0.75)",
            ["spread"] = "sd(estimate)",
            ["range"] = "quantile(estimate, 0.9) - quantile(estimate, 0.1)",
            ["skew"] = "(mean(estimate) - median(estimate)) / sd(estimate)",
            ["ratio"] = "mean(upper - lower) / mean(estimate^2)",
            ["threshold_ratio"] = "median(chosen_threshold / sqrt(n))",
        };
        string listed = string.Join(", ", measures.Select(measure => $"{measure.Key}: \"{measure.Value}\""));

        // Hill's estimate on Pareto data has one distribution whatever n, and the threshold over √n all but one.
        var runs = Here.Summary(
            $"{{replicates: 1000, population: {{family: pareto, alpha: 2}}, k: 10, estimators: hill, measures: {{{listed}}}, "
                + "vary: {n: {from: 10001, to: 10200}}}"
        );
        Assert.All(
            measures.Keys,
            name =>
            {
                double claimed = runs.Select(run => run.Number(name + "_mcse")).RootMeanSquare();
                double seen = runs.Select(run => run.Number(name)).StandardDeviation();
                Check.WithinError(1, claimed / seen, 1 / Math.Sqrt(2 * 199), name);
            }
        );
    }

    [Fact]
    public void AClaimOnItGetsTheNumbersOfTheSameStandardMeasure()
    {
        static string Claims(string measure) =>
            $"{{claim: a, measure: {measure}, of: {{estimator: hill}}, less-than: {{estimator: moment}}}}, "
            + $"{{claim: b, measure: {measure}, where: {{estimator: hill}}, less-than: 0.06}}";
        string measures = "measures: {loss: mean((estimate - truth)^2)}";
        Here.Run($"{{{Burr}, k: 20, estimators: [hill, moment], {measures}, claims: [{Claims("mse")}, {Claims("loss")}]}}").Succeeded();
        var claims = Table.Read(Here["out/study/claims.csv"]);
        Assert.All(
            claims[..2].Zip(claims[2..]),
            pair =>
            {
                Assert.Equal(pair.First["verdict"], pair.Second["verdict"]);
                Check.Close(1, pair.First.Number("measured") / pair.Second.Number("measured"), 1e-9);
                Check.Close(1, pair.First.Number("mcse") / pair.Second.Number("mcse"), 1e-6);
            }
        );
    }

    [Fact]
    public void BestTakesTheLeastOfTheNamedMeasure()
    {
        var summary = Here.Summary(
            $"{{{Burr}, k: {{from: 5, to: 100}}, estimators: hill, measures: {{off: abs(mean(estimate) - 1.1)}}, best: off}}"
        );
        string least = summary.MinBy(row => row.Number("off"))!["k"];
        Assert.NotEqual(summary.MinBy(row => row.Number("mse"))!["k"], least);
        Assert.Equal(least, Table.Read(Here["out/study/best.csv"]).Single()["k"]);
    }

    [Theory]
    [InlineData("mean(log(estimate - truth))", "has an estimate but no value for mine at k = 20, in")]
    [InlineData("quantile(estimate, 0.999)", "too few replicates for a Monte Carlo error of mine")]
    public void WhatItLeavesOutIsWarnedOf(string formula, string warning)
    {
        Outcome run = Here.Run($"{{{Burr}, replicates: 100, k: 20, estimators: hill, measures: {{mine: \"{formula}\"}}}}").Succeeded();
        Assert.Contains(warning, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("measures: {a: estimate - truth}", "outside mean, median, sd and quantile")]
    [InlineData("measures: {a: 2 * truth}", "does not depend on the replicates")]
    [InlineData("measures: {a: mean((estimate - mean(estimate))^2)}", "has mean inside mean")]
    [InlineData("measures: {a: \"quantile(estimate, 75)\"}", "above 0 and below 1")]
    [InlineData("measures: {a: mean(estimat)}", "did you mean 'estimate'?")]
    [InlineData("measures: {a: mse / truth}", "cannot use mse; write it out")]
    [InlineData("measures: {mse: mean(estimate)}", "such as my_mse")]
    [InlineData("measures: {a_mcse: mean(estimate)}", "Monte Carlo errors")]
    [InlineData("measures: {my-loss: mean(estimate)}", "letters, digits and _")]
    [InlineData("measures: {a: mean(estimate)}, published: {a: [1]}", "has a meaning already")]
    [InlineData("measures: {loss: mean(estimate)}, best: los", "did you mean 'loss'?")]
    public void AMistakeIsRefusedWithItsFix(string keys, string fix) =>
        Here.Run($"{{{Burr}, k: 20, estimators: hill, {keys}}}").Refused("study.yaml:1:", fix);

    private double[] Sample(int replicate)
    {
        Outcome printed = Workspace.Tailsim("sample", Here["study.yaml"], "--replicate", $"{replicate}").Succeeded();
        return [.. Table.Parse(printed.Output).Select(row => row.Number("value"))];
    }
}
