namespace Tailsim.Tests;

/// <summary>The formula intervals of tail fits and block maxima.</summary>
[Trait("Category", "Kernel")]
public class FitIntervalTests
{
    private const int Size = 2000;
    private const int Replicates = 1000;

    private static readonly string[] Fits = ["gp-ml", "gp-pwm", "moment"];

    [Fact]
    public void ErrorsMatchTheSpreadOnAHeavyTail()
    {
        string[] estimators =
        [
            "gp-pwm",
            "probability-weissman over=2",
            "shortfall-weissman p=0.01",
            .. Fits.SelectMany(fit => new[] { $"scale-{fit}", $"quantile-{fit} p=0.01", $"quantile-{fit} p=0.2" }),
            .. Fits.SelectMany(fit => new[] { $"shortfall-{fit} p=0.01", $"probability-{fit} over=2" }),
        ];
        CheckErrors(replicate => RankedSample.Rank(Draw("pareto alpha=6", replicate)), estimators.Select(name => Build.Method(name, 600)));
    }

    /// <summary>The values are far from 0, where the limit of the moment fit holds.</summary>
    [Fact]
    public void ErrorsMatchTheSpreadOnABoundedTail()
    {
        IEnumerable<string> estimators = Fits.SelectMany(fit => new[] { $"scale-{fit}", $"quantile-{fit} p=0.001", $"endpoint-{fit}" });
        CheckErrors(
            replicate => RankedSample.Rank([.. Draw("gp shape=-0.3", replicate).Select(value => value + 1000)]),
            estimators.Append("gp-pwm").Select(name => Build.Method(name, 1500))
        );
    }

    [Fact]
    public void TheScaleVariesLessAtAGivenThresholdThanAtAGivenK() =>
        CheckErrors(
            replicate => RankedSample.Rank(Draw("pareto alpha=0.5", replicate)),
            [Build.Method("scale-gp-ml", 200), Build.MethodAt("scale-gp-ml", 100), Build.MethodAt("probability-gp-ml over=200", 100)]
        );

    [Fact]
    public void ErrorsMatchTheSpreadUnderCensoring()
    {
        static RankedSample Censored(int replicate)
        {
            double[] values = Draw("pareto alpha=1", replicate);
            double[] limits = Draw("pareto alpha=1", Replicates + replicate);
            return RankedSample.Rank([.. values.Zip(limits, Math.Min)], [.. values.Zip(limits, (value, limit) => value <= limit)]);
        }

        CheckErrors(Censored, [Build.Method("gp-ml-efg", 600)]);
    }

    [Theory]
    [InlineData("gev shape=-0.2")]
    [InlineData("gev shape=0")]
    [InlineData("gev shape=0.15")]
    [Trait("Category", "Slow")]
    public void ErrorsMatchTheSpreadOnBlockMaxima(string population)
    {
        string[] names = ["gev-ml", "gev-pwm", "quantile-gev-ml p=0.002", "quantile-gev-pwm p=0.002"];
        CheckErrors(
            replicate => RankedSample.Rank(Draw(population, replicate), keepsDrawnOrder: true),
            names.Concat(["quantile-gev-ml p=0.1", "quantile-gev-pwm p=0.1"]).Select(name => Build.Method(name, 4))
        );
    }

    [Theory]
    [InlineData("gp-pwm", "pareto alpha=1", 500)]
    [InlineData("quantile-gp-pwm p=0.001", "pareto alpha=1", 500)]
    [InlineData("endpoint-gp-ml", "gp shape=-0.8", 500)]
    [InlineData("scale-gp-ml", "gp shape=-0.8", 500)]
    [InlineData("gp-ml-efg", "gp shape=-0.8", 500)]
    [InlineData("probability-gp-pwm over=9", "gp shape=-0.8", 500)]
    [InlineData("quantile-gev-ml p=0.001", "gp shape=-0.8", 5)]
    [InlineData("gev-pwm", "pareto alpha=1", 5)]
    public void ThereIsNoIntervalOutsideItsRange(string estimator, string population, int index)
    {
        var outcome = Build.Apply(Build.Method(estimator, index), RankedSample.Rank(Draw(population, 0), keepsDrawnOrder: true));
        Assert.True(double.IsFinite(outcome.Estimates[0]));
        Assert.Equal([double.NaN, double.NaN], [outcome.Lower[0], outcome.Upper[0]]);
    }

    [Theory]
    [InlineData("gp shape=-0.3")]
    [InlineData("gp shape=0")]
    [InlineData("pareto alpha=1.2")]
    public void EveryIntervalHoldsItsEstimateOnSmallSamples(string population)
    {
        EstimatorDefinition[] definitions = [.. Estimators.Fits.FitCatalogue.All, .. Estimators.Blocks.GevEstimator.Definitions];
        RankedSample[] samples =
        [
            .. Enumerable.Range(0, 100).Select(replicate => RankedSample.Rank(Draw(population, replicate, 120), keepsDrawnOrder: true)),
        ];
        Assert.All(definitions, definition =>
        {
            Method method = Build.Method(definition.Name + Build.TargetKey(definition), 3, 4, 6, 10, 20, 40);
            foreach (var outcome in samples.Select(sample => Build.Apply(method, sample)))
            {
                for (int i = 0; i < method.Points.Count; i++)
                {
                    string what = $"at {method.Points[i]}: {outcome.Lower[i]}, {outcome.Estimates[i]}, {outcome.Upper[i]}";
                    Assert.False(outcome.Lower[i] > outcome.Estimates[i] || outcome.Upper[i] < outcome.Estimates[i], what);
                    Assert.True(double.IsNaN(outcome.Lower[i]) == double.IsNaN(outcome.Upper[i]), what);
                }
            }
        });
    }

    [Fact]
    public void AnEndpointThatMayNotExistHasNoUpperBound()
    {
        RankedSample sample = RankedSample.Rank([.. Enumerable.Range(1, 50).Select(i => 1 - Math.Pow(i / 51.0, 0.05))]);
        var outcome = Build.Apply(Build.Method("endpoint-gp-pwm", 49), sample);
        Assert.InRange(outcome.Lower[0], 0, outcome.Estimates[0]);
        Assert.Equal(double.PositiveInfinity, outcome.Upper[0]);
    }

    private static double[] Draw(string population, int replicate, int size = Size)
    {
        RandomStream stream = Build.Stream(replicate);
        Distribution distribution = Build.Distribution(population);
        return [.. Enumerable.Range(0, size).Select(_ => distribution.Quantile(stream.NextUniform()))];
    }

    /// <summary>The mean squared standard error is the variance of the estimates, within that variance's Monte Carlo error.</summary>
    private static void CheckErrors(Func<int, RankedSample> draw, IEnumerable<Method> methods)
    {
        RankedSample[] samples = [.. Enumerable.Range(0, Replicates).Select(draw)];
        Assert.All(methods, method =>
        {
            var evaluator = new MethodEvaluator(method, Size, seesSurvey: false);
            (double Estimate, double Error)[] results =
            [
                .. samples.Select(sample => evaluator.Evaluate(sample, default)).Select(one => (one.Estimates[0], one.StandardErrors[0])),
            ];
            double mean = results.Average(result => result.Estimate);
            double[] squares = [.. results.Select(result => Math.Pow(result.Estimate - mean, 2))];
            double variance = squares.Average();
            double error = Math.Sqrt(squares.Average(square => Math.Pow(square - variance, 2)) / Replicates);
            Check.WithinError(variance, results.Average(result => result.Error * result.Error), error, method.Identity);
        });
    }
}
