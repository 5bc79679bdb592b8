namespace Tailsim.Tests;

public class MethodTests
{
    private static readonly RankedSample Pareto = RankedSample.Rank(Build.Values("pareto alpha=2", 400));

    [Fact]
    public void AnOutcomeKeepsTheOrderOfThePointsAtAnyLevel()
    {
        int[] ks = [50, 7, 399, 20, 100, 9];
        RankedSample sample = RankedSample.Rank(Pareto.Values);
        Method method = Build.Method("hill", ks) with { Interval = IntervalChoice.Default with { Level = 0.9 } };
        var outcome = Build.Apply(method, sample);
        for (int i = 0; i < ks.Length; i++)
        {
            double threshold = sample.Values[ks[i]];
            double hill = sample.Values[..ks[i]].ToArray().Average(z => Math.Log(z / threshold));
            double reach = 1.6448536269514722 * hill / Math.Sqrt(ks[i]);
            Check.Close(hill, outcome.Estimates[i], 1e-13);
            Check.Close(hill - reach, outcome.Lower[i], 1e-13);
            Check.Close(hill + reach, outcome.Upper[i], 1e-13);
            Assert.Equal((ks[i], threshold), (outcome.ChosenK[i], outcome.ChosenThreshold[i]));
        }
    }

    [Fact]
    public void ErrorsOnTheLogScaleAreReportedInTheEstimatesUnits()
    {
        var outcome = Build.Apply(Build.Method("quantile-weibull-censored p=0.001", 60, 30), Build.ReferenceSample("censored-light"));
        double relative = outcome.StandardErrors[1] / outcome.Estimates[1];
        Check.Close(outcome.Estimates[1] * Math.Exp(Elementary.Z95 * relative), outcome.Upper[1], 1e-13);
        Assert.True(relative > 0);
    }

    [Fact]
    public void APlainGridAllocatesNothing()
    {
        RankedSample sample = RankedSample.Rank(Pareto.Values);
        var evaluator = new MethodEvaluator(Build.Method("moment", 40, 10, 20), sample.Count, seesSurvey: false);
        double first = evaluator.Evaluate(sample, default).Lower[0];
        long before = GC.GetAllocatedBytesForCurrentThread();
        double second = evaluator.Evaluate(sample, default).Lower[0];
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(first, second);
    }

    [Fact]
    public void ARuleRunsOncePerSampleWithDrawsOfItsOwn()
    {
        var rule = new StubRule(draws => 10 + 300 * draws.NextUniform());
        RankedSample sample = RankedSample.Rank(Pareto.Values);
        double k = Build.Apply(Under(rule, "hill"), sample).ChosenK[0];
        Assert.Equal(Build.Estimate("moment", sample, (int)k), Build.Apply(Under(rule, "moment"), sample).Estimates[0]);
        Assert.Equal(1, rule.Calls);
        sample.Load(Pareto.Values.ToArray(), 400, 400);
        Assert.Equal(k, Build.Apply(Under(rule, "gp-ml"), sample).ChosenK[0]);
        Assert.Equal(2, rule.Calls);
        Assert.NotEqual(k, Build.Apply(Under(rule, "hill"), sample, replicate: 1).ChosenK[0]);
    }

    [Theory]
    [InlineData(double.PositiveInfinity, 3)]
    [InlineData(-2, 1)]
    [InlineData(2.9, 2)]
    [InlineData(Rule.Failed, double.NaN)]
    public void ARulesChoiceIsClippedToThePositiveValues(double given, double expected)
    {
        var outcome = Build.Apply(Under(new StubRule(_ => given), "hill"), RankedSample.Rank([9, 5, 3, 1, 0, -4]));
        Assert.Equal(expected, outcome.ChosenK[0]);
        Assert.Equal(double.IsNaN(expected), double.IsNaN(outcome.Estimates[0]) && Causes.Of(outcome.Estimates[0]) == Cause.RuleFailed);
    }

    [Fact]
    public void WhatChangesAResultChangesTheIdentity()
    {
        Method plain = Build.Method("moment-type1", 10, 20);
        Method[] all =
        [
            plain,
            Build.Method("moment-type1", 20, 10),
            Build.Method("moment-type1 alpha=3", 10, 20),
            Build.Method("moment-type1"),
            Build.MethodAt("moment-type1", 10, 20),
            Under(new StubRule(_ => 1), "moment-type1"),
            plain with { Interval = new(IntervalMethod.Formula, 0, 0.9) },
            plain with { Interval = new(IntervalMethod.Basic, 50, 0.95) },
            plain with { Interval = new(IntervalMethod.Percentile, 50, 0.95) },
            plain with { Interval = new(IntervalMethod.Percentile, 60, 0.95) },
        ];
        Assert.Distinct(all.Select(method => method.Identity));
        Assert.Equal(plain.Identity, Build.Method("moment-type1 alpha=2", 10, 20).Identity);
    }

    [Theory]
    [InlineData("hill", null, 0, "formula")]
    [InlineData("hill", null, 50, "percentile")]
    [InlineData("u-pickands", null, 50, "parametric")]
    [InlineData("u-pickands", "basic", 50, "basic")]
    [InlineData("hill", "profile", 0, "hill has no profile interval; use formula, percentile or basic")]
    [InlineData("hill-km", "formula", 0, "hill-km has no formula interval; use percentile or basic")]
    [InlineData("hill", "basic", 0, "the basic interval needs resamples")]
    [InlineData("hill", "formula", 50, "the formula interval takes no resamples")]
    [InlineData("hill", "wald", 0, "hill has no wald interval")]
    public void AnIntervalIsResolvedOrRefused(string estimator, string? word, int resamples, string expected)
    {
        (IntervalChoice? choice, string? refusal) = IntervalChoice.Resolve(Build.Method(estimator).Definition, word, resamples, 0.95);
        Assert.StartsWith(expected, choice?.Word ?? refusal, StringComparison.Ordinal);
    }

    [Fact]
    public void AKeyMayTakeWordsBesideNumbers()
    {
        var tau = new Parameter("tau", "") { Words = ["auto"], DefaultWord = "auto", IsWhole = true, AtLeast = 0, AtMost = 1 };
        Parameter weights = Parameter.OneOf("weights", "", "plotting", "unbiased");
        Assert.Equal(new ArgumentValue(1), tau.Parse("1").Value);
        Assert.Equal("tau must be auto or 0 or 1, not '0.5'", tau.Parse("0.5").Problem);
        Assert.Equal("weights must be plotting or unbiased, not '1'", weights.Parse("1").Problem);
        Assert.Equal("p must be a number above 0, not 'x'", Parameter.Positive("p", "").Parse("x").Problem);
        Assert.Equal("", Build.Arguments([tau, weights], "e tau=auto weights=plotting").Identity);
        Arguments given = Build.Arguments([tau, weights], "e tau=0 weights=unbiased");
        Assert.Equal(("tau=0,weights=unbiased", "e(tau 0, weights unbiased)"), (given.Identity, given.Describe("e")));
        Assert.Equal((null, "unbiased"), (given.Word("tau"), given.Word("weights")));
    }

    private static Method Under(Rule rule, string estimator) =>
        Build.Method(estimator) with
        {
            Rule = new RuleChoice(new RuleDefinition("stub", _ => rule), Arguments.Defaults([])),
        };

    private sealed class StubRule(Func<RandomStream, double> choose) : Rule
    {
        public int Calls { get; private set; }

        public override double Choose(RankedSample sample, int n, RandomStream draws)
        {
            Calls++;
            return choose(draws);
        }
    }
}
