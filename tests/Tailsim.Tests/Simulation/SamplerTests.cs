using System.Globalization;

namespace Tailsim.Tests;

public class SamplerTests : WorkspaceTest
{
    private const string Pareto = "population: {family: pareto, alpha: 1}";
    private const string Parts = "parts: [{family: uniform, share: 1/6}, {family: pareto, alpha: 2, share: 5/6}]";
    private const string Fixed = "{family: mixture, counts: fixed, " + Parts + "}";
    private const string Armax = "dependence: {model: armax, beta: 0.6}";
    private const string Contaminated = "contamination: {share: 0.3, population: {family: uniform, lower: -2, upper: -1}}";
    private const string Survey = "survey: {design: rejective, inclusion: rank}";
    private const string Everything = $"{Pareto}, {Armax}, truncation: 50, {Contaminated}, rounding: 0.1, censoring: {Fixed}";

    [Theory]
    [InlineData(Pareto)]
    [InlineData($"{Pareto}, truncation: 5, rounding: 0.01")]
    [InlineData($"population: {Fixed}")]
    [InlineData($"{Pareto}, {Survey}")]
    [InlineData(Everything)]
    public void NeitherDepthNorOrderNorEarlierDrawsChangeAValue(string keys)
    {
        Sampler whole = Samplings.Draws($"n: 403, {keys}", 3).Last();
        Sampler top = Sampler.For(Samplings.Of($"n: 403, {keys}"), 21);
        top.Draw(2);
        Assert.Equal(whole.Observed.Values[..10], top.Observed.Values[..10]);
        Assert.Equal(whole.Complete.Values[..21], top.Complete.Values[..21]);
        Assert.All([whole.Observed, whole.Complete], sample =>
        {
            Assert.Equal(Enumerable.Range(0, sample.Count), sample.DrawnOrder.ToArray().Order());
            Assert.Equal(sample.AsDrawn().OrderDescending(), sample.Values.ToArray());
        });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1 - 1e-9)]
    public void ASeriesIsRankedWhetherOrNotItsLevelsCrowd(double phi)
    {
        double[] levels = new double[1000];
        double[] sorted = new double[levels.Length];
        int[] times = new int[levels.Length];
        Build.Stream().Fill(levels);
        new Distributions.Dependence.GaussianAutoregression(phi).ToLevels(levels);
        new LevelSorter(levels.Length).Sort(levels, sorted, times);
        Assert.Equal(levels.Order(), sorted);
        Assert.Equal(sorted, times.Select(time => levels[time]));
    }

    [Fact]
    public void EveryDrawnOrderIsAsLikely()
    {
        const int Replicates = 6000;
        var counts = Samplings.Draws($"n: 3, {Pareto}", Replicates).CountBy(draw => string.Concat(draw.Observed.DrawnOrder.ToArray()));
        Assert.All(counts, count => Check.WithinError(Replicates / 6.0, count.Value, Math.Sqrt(Replicates * 5.0 / 36), count.Key));
    }

    [Fact]
    public void ACensoredUnitKeepsItsPlaceInTheOrder()
    {
        Sampler draw = Samplings.Draw("n: 5000, population: exponential, rounding: 1e-6, censoring: exponential");
        IEnumerable<bool> statuses = draw.Observed.DrawnOrder.ToArray().Select(rank => draw.Observed.Observed[rank]);
        (double X, double Z, bool IsSeen)[] units = [.. draw.Complete.AsDrawn().Zip(draw.Observed.AsDrawn(), statuses)];
        Assert.All(units, unit => Assert.True(unit.IsSeen ? Math.Abs(unit.X - unit.Z) < 6e-7 : unit.Z < unit.X + 6e-7));

        // An exponential has no memory of the limit that it passed.
        Check.Uniform(units.Where(unit => !unit.IsSeen).Select(unit => Math.Exp(unit.Z - unit.X)));
    }

    [Fact]
    public void ASurveysUnitsComeInTheOrderOfThePopulation()
    {
        Sampler draw = Samplings.Draw($"n: 300, {Pareto}, {Survey}");
        Assert.Equal(draw.Complete.AsDrawn().Intersect(draw.Observed.Values.ToArray()), draw.Observed.AsDrawn());
    }

    [Theory]
    [InlineData(Armax)]
    [InlineData("dependence: {model: gaussian-ar, phi: -0.8}")]
    public void ASeriesHasThePopulationsMarginFromItsFirstValue(string dependence)
    {
        double[][] series = [.. Samplings.Draws($"n: 5, {Pareto}, {dependence}", 5000).Select(draw => draw.Observed.AsDrawn())];
        Assert.All([0, 1, 4], time => Check.Uniform(series.Select(values => 1 / values[time]), $"time {time}"));
    }

    /// <summary>P(max of r values ≤ x) = F(x)^(1 + (r − 1)(1 − β)), so the extremal index is 1 − β.</summary>
    [Fact]
    public void ArmaxHasItsLawOfMaximaAndRunsForwards()
    {
        double[][] series = [.. Samplings.Draws($"n: 20, population: uniform, {Armax}", 5000).Select(draw => draw.Observed.AsDrawn())];
        Assert.All([2, 20], r => Check.Uniform(series.Select(u => Math.Pow(u[..r].Max(), 1 + (r - 1) * 0.4)), $"{r} values"));
        int decays = series.Count(u => Math.Abs(Math.Log(u[6]) / Math.Log(u[7]) - 0.6) < 1e-8);
        Check.WithinError(0.6, decays / 5000.0, Math.Sqrt(0.24 / 5000));
    }

    [Fact]
    public void TheGaussianSeriesHasIndependentNormalInnovations()
    {
        double[] y = Samplings.Draw("n: 20000, population: normal, dependence: {model: gaussian-ar, phi: 0.8}").Observed.AsDrawn();
        double[] innovations = [.. y.Zip(y.Skip(1), (before, now) => (now - 0.8 * before) / 0.6)];
        Check.Uniform(innovations.Select(Normal.Standard.Survival));
        Check.WithinError(0, y.Zip(innovations, (before, next) => before * next).Average(), 1 / Math.Sqrt(y.Length));
    }

    [Theory]
    [InlineData(5.0)]
    [InlineData(1.0001)]
    public void TruncationGivesTheConditionalLawAndLeavesTheCompleteData(double limit)
    {
        Sampler draw = Samplings.Draw($"n: 20000, {Pareto}, truncation: {Numbers.Exact(limit)}");
        Assert.InRange(draw.Observed.Values[0], 1, limit);
        Check.Uniform(draw.Observed.AsDrawn().Select(x => (1 - 1 / x) / (1 - 1 / limit)));
        Check.Uniform(draw.Complete.AsDrawn().Select(x => 1 / x));
    }

    [Fact]
    public void ContaminationReplacesValuesIndependentlyOfTheirSize()
    {
        Sampler draw = Samplings.Draw($"n: 20000, {Pareto}, {Contaminated}");
        (double X, double Z)[] replaced = [.. draw.Complete.AsDrawn().Zip(draw.Observed.AsDrawn()).Where(xz => xz.First != xz.Second)];
        Check.WithinError(0.3, replaced.Length / 20000.0, Math.Sqrt(0.21 / 20000));
        Check.Uniform(replaced.Select(unit => 1 / unit.X));
        Check.Uniform(replaced.Where(unit => unit.X > 2).Select(unit => unit.Z + 2));
    }

    [Theory]
    [InlineData($"{Pareto}, {Contaminated}", 0.3)]
    [InlineData($"population: {{family: mixture, {Parts}}}", 1.0 / 6)]
    public void RandomCountsAreBinomial(string keys, double share)
    {
        int[] counts = [.. Samplings.Draws($"n: 6, {keys}", 5000).Select(draw => draw.Observed.AsDrawn().Count(x => x < 1))];
        Assert.All([0, 1, 2, 3], count =>
        {
            double expected = MathNet.Numerics.Distributions.Binomial.PMF(share, 6, count);
            Check.WithinError(expected, counts.Count(count) / 5000.0, Math.Sqrt(expected * (1 - expected) / 5000), $"{count}");
        });
    }

    [Theory]
    [InlineData(12000, 2000)]
    [InlineData(10000, 1667)]
    [InlineData(8, 1)]
    public void FixedCountsAreTheNearestThatAddUp(int n, int uniforms)
    {
        double[] values = Samplings.Draw($"n: {n}, population: {Fixed}").Observed.AsDrawn();
        Assert.Equal(uniforms, values.Count(x => x < 1));
        Check.Uniform(values.Where(x => x < 1));
        Check.Uniform(values.Where(x => x >= 1).Select(x => 1 / (x * x)));
    }

    [Theory]
    [InlineData("0.1")]
    [InlineData("0.07")]
    [InlineData("2.5")]
    [InlineData("3")]
    public void RoundingGivesTheNearestDecimalMultiple(string text)
    {
        decimal unit = decimal.Parse(text, CultureInfo.InvariantCulture);
        Sampler draw = Samplings.Draw($"n: 2000, population: {{family: normal, sd: 9}}, rounding: {text}");
        IEnumerable<decimal> nearest = draw.Complete.AsDrawn().Select(x => Math.Round((decimal)x / unit) * unit);
        IEnumerable<double> expected = nearest.Select(x => Numbers.FromExact(x.ToString(CultureInfo.InvariantCulture)) + 0.0);
        Assert.Equal(expected.Select(Numbers.Exact), draw.Observed.AsDrawn().Select(Numbers.Exact));
    }

    [Fact]
    public void AFormulaKnowsWhetherItHasAtoms()
    {
        Assert.True(Samplings.Of("n: 9, population: {family: formula, quantile: floor(1/p)}").Population.Distribution.HasAtoms);
        Assert.False(Samplings.Of("n: 9, population: {family: formula, quantile: 1/p}").Population.Distribution.HasAtoms);
    }

    [Theory]
    [InlineData($"{Pareto}, {Armax}, {Survey}", "remove dependence")]
    [InlineData($"{Pareto}, rounding: 1, {Survey}", "remove rounding")]
    [InlineData($"population: {Fixed}, {Armax}", "use counts: random")]
    [InlineData($"population: {Fixed}, truncation: 3", "use counts: random")]
    [InlineData($"{Pareto}, contamination: {{share: 0.1, population: {Fixed}}}", "remove counts")]
    [InlineData($"{Pareto}, truncation: 1", "the median is 2")]
    [InlineData($"{Pareto}, rounding: 0", "above 0")]
    [InlineData($"{Pareto}, dependence: {{model: armax, beta: 1}}", "below 1")]
    [InlineData($"{Pareto}, dependence: {{model: garch}}", "unknown model")]
    [InlineData($"{Pareto}, contamination: {{share: 0.1}}", "needs the key 'population'")]
    [InlineData("population: {family: mixture, parts: [{family: normal, share: 0.4}]}", "add up to 0.4")]
    [InlineData("population: {family: mixture, parts: [normal]}", "needs the key 'share'")]
    public void WhatHasNoMeaningIsRefused(string keys, string phrase) =>
        Assert.Contains(phrase, Samplings.Refusal($"n: 100, {keys}"), StringComparison.Ordinal);

    [Fact]
    public void EveryStepCanBeVariedAndGivesTheSameBytesOnAnyThreads()
    {
        const string Study = """
            {n: 100, replicates: 40, k: 20, estimators: [hill], population: {family: formula, quantile: p^-g, gamma: g}, dependence: armax,
             contamination: {population: {family: gev, shape: 1}}, censoring: {family: half-t, df: 1},
             vary: {population.with.g: 1/2, dependence.beta: [0, 0.5], truncation: [none, 9],
                    contamination.share: 0.1, rounding: [none, 0.1]}}
            """;
        var rows = Here.Summary(Study, "--threads", "1");
        Assert.Equal(8, rows.Select(row => row["mean"]).Distinct().Count());
        Assert.All(rows, row => Assert.Equal("0.5", row["truth"]));
        Here.Run(Study, "other", "--threads", "3").Succeeded();
        Assert.Equal(Here.SummaryText(), Here.SummaryText("other"));
    }

    [Fact]
    public void SamplePrintsTheDrawnOrderAndTheCompleteData()
    {
        string path = Here.Write("study.yaml", $"{{n: 50, {Everything}, k: 5, estimators: [hill]}}");
        double[] Printed(params string[] flags) =>
            [.. Table.Parse(Workspace.Tailsim(["sample", path, "--replicate", "1", .. flags]).Output).Select(row => row.Number("value"))];
        Sampler draw = Samplings.Draw($"n: 50, {Everything}");
        Assert.Equal(draw.Observed.Values.ToArray(), Printed());
        Assert.Equal(draw.Observed.AsDrawn(), Printed("--order", "drawn"));
        Assert.Equal(draw.Complete.AsDrawn(), Printed("--order", "drawn", "--data", "complete"));
        Workspace.Tailsim("sample", path, "--replicate", "1", "--order", "time").Refused("ranked or drawn");
    }
}
