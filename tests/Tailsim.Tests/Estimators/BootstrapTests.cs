namespace Tailsim.Tests;

public class BootstrapTests
{
    private const int N = 400;
    private const int Samples = 300;
    private const double Level = 0.8;

    private static readonly UInt128 Key = RandomStream.Key("bootstrap tests");

    /// <summary>Pareto with γ = ½, where none of these has any bias. The last figure is the asymptotic variance.</summary>
    [Theory]
    [InlineData("plain", "percentile", 0.25 / 100)]
    [InlineData("plain", "basic", 0.25 / 100)]
    [InlineData("censored", "percentile", 0.25 / (100 * 2.0 / 3))]
    [InlineData("weighted", "basic", 0.25 / 100 * 5 / 4)]
    [InlineData("threshold", "percentile", 0.25 / 100)]
    [InlineData("rule", "basic", 0.25 / 100)]
    [Trait("Category", "Slow")]
    public void AnIntervalFromRowsCoversAtItsLevel(string kind, string interval, double variance)
    {
        var quarter = new RuleChoice(new RuleDefinition("quarter", _ => new Quarter()), Arguments.Defaults([]));
        Method method = kind switch
        {
            "censored" => Build.Method("hill-efg", 100),
            "weighted" => Build.Method("hill-ht", 100),
            "threshold" => Build.MethodAt("hill", 2),
            "rule" => Build.Method("hill") with { Rule = quarter },
            _ => Build.Method("hill", 100),
        };
        Covers(With(method, interval), replicate => Draw(kind, replicate), truth: 0.5, variance);
    }

    /// <summary>The maximum of m standard exponentials has the mean Σ1/j and the variance Σ1/j².</summary>
    [Theory]
    [InlineData("percentile")]
    [InlineData("basic")]
    [Trait("Category", "Slow")]
    public void BlocksAreResampledWhole(string interval)
    {
        // Each value comes twice in a row, so blocks of four hold two, and resampled rows would give larger maxima.
        static RankedSample Doubled(int replicate)
        {
            RandomStream stream = Build.Stream(replicate);
            double[] values = [.. Enumerable.Range(0, N / 2).SelectMany(_ => Enumerable.Repeat(-Math.Log(stream.NextUniform()), 2))];
            return RankedSample.Rank(values, keepsDrawnOrder: true);
        }

        var definition = new EstimatorDefinition("mean-maximum", Target.Other, _ => new MeanMaximum())
        {
            Index = IndexKind.M,
            NeedsDrawnOrder = true,
        };
        Covers(With(Build.Method("u-pickands", 4) with { Definition = definition }, interval), Doubled, truth: 1.5, 1.25 / (N / 4));
    }

    [Theory]
    [InlineData("parametric")]
    [InlineData("percentile")]
    [InlineData("basic")]
    public void UPickandsDrawsFromItsFit(string interval) =>
        Covers(With(Build.Method("u-pickands", 4), interval, 60), replicate => Draw("plain", replicate), truth: 0.5, variance: null);

    [Theory]
    [InlineData("hill-km", 30)]
    [InlineData("weibull-censored", 30)]
    [InlineData("u-pickands", 10)]
    public void NeitherThreadsNorOtherPointsChangeAnInterval(string estimator, int index)
    {
        RankedSample sample = Draw("censored", 0);
        var alone = Build.Apply(With(Build.Method(estimator, index), "percentile"), sample, replicate: 3);
        var among = new MethodEvaluator(With(Build.Method(estimator, 90, index, 5), "percentile"), N, seesSurvey: false, threads: 3)
            .Evaluate(sample, new SampleSeed(RandomStream.Key("tests"), 3));
        Assert.Equal((alone.StandardErrors[0], alone.Lower[0], alone.Upper[0]), (among.StandardErrors[1], among.Lower[1], among.Upper[1]));
        Assert.NotEqual(alone.Lower[0], Build.Apply(With(Build.Method(estimator, index), "percentile"), sample, replicate: 4).Lower[0]);
    }

    [Fact]
    public void TheBasicIntervalMirrorsThePercentileOneAtTheKThatAutoChose()
    {
        RankedSample sample = Draw("plain", 0);
        var basic = Build.Apply(With(Build.Method("moment"), "basic"), sample);
        var percentile = Build.Apply(With(Build.Method("moment", (int)basic.ChosenK[0]), "percentile"), sample);
        Check.Close(2 * basic.Estimates[0] - percentile.Upper[0], basic.Lower[0], 1e-15);
        Check.Close(2 * basic.Estimates[0] - percentile.Lower[0], basic.Upper[0], 1e-15);
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void AGridTooLargeToHoldGivesTheSameIntervals()
    {
        RankedSample sample = Draw("plain", 0);
        var alone = Build.Apply(With(Build.Method("hill", 399), "percentile", 10_100), sample);
        var among = Build.Apply(With(Build.Method("hill", [.. Enumerable.Range(1, 399)]), "percentile", 10_100), sample);
        Assert.Equal(alone.Lower[0], among.Lower[398]);
    }

    [Fact]
    public void AnUndefinedEstimateHasNoInterval()
    {
        var outcome = Build.Apply(With(Build.MethodAt("hill", 1e9, 2), "percentile"), Draw("plain", 0));
        Assert.True(double.IsNaN(outcome.Lower[0]) && outcome.Lower[1] < outcome.Upper[1]);
    }

    private static Method With(Method method, string interval, int resamples = 100) =>
        method with
        {
            Interval = IntervalChoice.Resolve(method.Definition, interval, resamples, Level).Choice!,
        };

    private static void Covers(Method method, Func<int, RankedSample> draw, double truth, double? variance)
    {
        var evaluator = new MethodEvaluator(method, N, seesSurvey: false);
        int covering = 0;
        double squares = 0;
        for (int replicate = 0; replicate < Samples; replicate++)
        {
            var outcome = evaluator.Evaluate(draw(replicate), new SampleSeed(Key, replicate));
            covering += outcome.Lower[0] <= truth && truth <= outcome.Upper[0] ? 1 : 0;
            squares += outcome.StandardErrors[0] * outcome.StandardErrors[0];
        }

        Check.WithinError(Level, (double)covering / Samples, Math.Sqrt(Level * (1 - Level) / Samples));
        Assert.InRange(squares / Samples / variance ?? 1, 0.9, 1.1);
    }

    private static RankedSample Draw(string kind, int replicate)
    {
        RandomStream stream = Build.Stream(replicate);
        double[] values = [.. Enumerable.Range(0, N).Select(_ => Math.Pow(stream.NextUniform(), -0.5))];
        double[] limits = [.. values.Select(_ => 1 / stream.NextUniform())];
        return kind switch
        {
            "censored" => RankedSample.Rank([.. values.Zip(limits, Math.Min)], [.. values.Zip(limits, (value, limit) => value <= limit)]),
            "weighted" => RankedSample.Rank(values, weights: [.. values.Select((_, row) => row % 2 == 0 ? 1.0 : 3)]),
            _ => RankedSample.Rank(values),
        };
    }

    private sealed class Quarter : Rule
    {
        public override double Choose(RankedSample sample, int n, RandomStream draws) => n / 4.0;
    }

    private sealed class MeanMaximum : Estimator
    {
        public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
        {
            double sum = 0;
            for (int start = 0; start < sample.Count; start += grid[0])
            {
                sum += sample.Values[sample.DrawnOrder.Slice(start, grid[0]).ToArray().Min()];
            }

            path.Set(0, sum * grid[0] / sample.Count);
        }
    }
}
