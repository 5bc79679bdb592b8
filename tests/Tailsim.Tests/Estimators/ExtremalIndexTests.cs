namespace Tailsim.Tests;

public class ExtremalIndexTests : WorkspaceTest
{
    // The values over 5 are in rows 1, 2, 4, 8, 9 and 15.
    private static readonly double[] Small = [1, 7, 9, 2, 9, 5, 0, 3, 6, 8, 1, 1, 2, 4, 3, 10];

    [Theory]
    [InlineData(1, new[] { 2, 4, 9, 15 })]
    [InlineData(2, new[] { 2, 9, 15 })]
    [InlineData(4, new[] { 2, 15 })]
    [InlineData(6, new[] { 15 })]
    public void ARunOfLowRowsEndsACluster(int run, int[] peaks)
    {
        RankedSample sample = RankedSample.Rank(Small, keepsDrawnOrder: true);
        Assert.Equal(peaks, RunClusters.Peaks(Small, threshold: 5, run));
        Assert.Equal(peaks.Length / 6.0, Build.Estimate($"extremal-index-runs run={run}", sample, 6));
        Assert.Equal(peaks.Length / 6.0, Build.Apply(Build.MethodAt($"extremal-index-runs run={run}", 5.5), sample).Estimates[0]);
    }

    [Fact]
    public void AMissingRowCountsAsLow() => Assert.Equal([1, 2], RunClusters.Peaks([7, 9, 8], threshold: 5, run: 2, rows: [0, 2, 5]));

    [Fact]
    public void TheIntervalsEstimatorIsItsFormula()
    {
        // The intervals are 1, 1, 1, 1 and 10, so Σ(T − 1) = 9 and Σ(T − 1)(T − 2) = 72.
        RankedSample sample = RankedSample.Rank([9, 8, 7, 9, 8, 0, 1, 0, 1, 0, 1, 0, 1, 0, 6], keepsDrawnOrder: true);
        Check.Close(2.0 * 9 * 9 / (5 * 72), Build.Estimate("extremal-index-intervals", sample, 6), 1e-14);
        Assert.Equal(1, Build.Estimate("extremal-index-intervals", sample, 5));
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(10, true)]
    [InlineData(37, false)]
    public void TheSlidingEstimatorIsItsPlainDefinition(int m, bool isRounded)
    {
        double[] x = [.. Build.Series(0.6, 300).Select(value => isRounded ? Math.Round(value) : value)];
        int windows = x.Length - m + 1;
        double Level(int start)
        {
            double maximum = x[start..(start + m)].Max();
            double share = x[..start].Concat(x[(start + m)..]).Average(value => value <= maximum ? 1.0 : 0);
            return -m * Math.Log(share > 0 ? share : 1.0 / (x.Length - m + windows));
        }

        double expected = 1 / Enumerable.Range(0, windows).Average(Level);
        Check.Close(expected, Build.Estimate("extremal-index-sliding", RankedSample.Rank(x, keepsDrawnOrder: true), m), 1e-12);
    }

    [Theory]
    [Trait("Category", "Slow")]
    [InlineData("extremal-index-runs", 200)]
    [InlineData("extremal-index-intervals", 400)]
    [InlineData("extremal-index-sliding", 50)]
    public void TheStandardErrorIsCloseToTheSpread(string estimator, int index)
    {
        const int Samples = 300;
        (double Estimate, double Error) One(int replicate)
        {
            RankedSample sample = RankedSample.Rank(Build.Series(0.5, 10_000, replicate), keepsDrawnOrder: true);
            var outcome = Build.Apply(Build.Method(estimator, index), sample);
            return (outcome.Estimates[0], outcome.StandardErrors[0]);
        }

        (double Estimate, double Error)[] results = [.. Enumerable.Range(0, Samples).Select(One)];
        double mean = results.Average(result => result.Estimate);
        double spread = Math.Sqrt(results.Average(result => Math.Pow(result.Estimate - mean, 2)));
        Assert.Equal(0.5, mean, spread);
        Check.WithinError(spread, results.Average(result => result.Error), spread / Math.Sqrt(2 * Samples));
    }

    [Fact]
    public void TheBootstrapKeepsTheClusters()
    {
        Method method = Build.Method("extremal-index-runs", 200) with { Interval = new(IntervalMethod.Percentile, 100, 0.95) };
        var outcome = Build.Apply(method, RankedSample.Rank(Build.Series(0.7, 4000), keepsDrawnOrder: true));
        Assert.InRange(outcome.Estimates[0], outcome.Lower[0], outcome.Upper[0]);
    }

    [Theory]
    [InlineData("none", 1)]
    [InlineData("{model: armax, beta: 0.75}", 0.25)]
    [InlineData("{model: gaussian-ar, phi: 0.5}", 1)]
    public void AScenarioKnowsTheTruth(string dependence, double truth)
    {
        string yaml = $"{{n: 200, replicates: 4, population: {{family: normal}}, dependence: {dependence}, k: cautious, "
            + "estimators: [extremal-index-runs, {name: extremal-index-sliding, m: [10]}]}";
        Assert.Equal([truth, truth], Here.Summary(yaml).Select(row => row.Number("truth")));
    }

    [RFact]
    [Trait("Category", "Slow")]
    public void AScriptPopulationMayDeclareIt()
    {
        Here.Write("draw.R", "draw <- function(n, size) rep(runif(n), each = size)[1:n]");
        string yaml = "{n: 200, replicates: 4, population: {script: draw.R, with: {size: 4}, extremal-index: 1/size}, k: [20], "
            + "estimators: [extremal-index-runs]}";
        Assert.Equal(0.25, Here.Summary(yaml).Single().Number("truth"));
    }

    /// <summary>The maximum of m rows of armax with unit Fréchet margins is Fréchet, with μ = σ = 1 + (m − 1)(1 − β).</summary>
    [Theory]
    [InlineData(0, 10)]
    [InlineData(0.5, 5.5)]
    public void TheTrueLocationAndScaleOfMaximaAllowForIt(double beta, double expected)
    {
        string yaml = $"{{n: 3000, replicates: 40, population: {{family: frechet, alpha: 1}}, dependence: {{model: armax, beta: {beta}}}, "
            + "m: [10], estimators: [location-gev-ml, scale-gev-ml]}";
        Assert.All(Here.Summary(yaml), row =>
            {
                Check.Close(expected, row.Number("truth"), 1e-7);
                Check.WithinError(0, row.Number("bias"), row.Number("bias_mcse"));
            }
        );
    }
}
