namespace Tailsim.Tests;

/// <summary>Each kernel against its plain definition. The pair sums and the GP likelihood have classes of their own.</summary>
[Trait("Category", "Kernel")]
public class EstimatorKernelTests
{
    private const int N = 61;

    private static readonly double[] Z = Build.Values("pareto alpha=2", N);
    private static readonly bool[] Delta = [.. Enumerable.Range(0, N).Select(i => i % 3 != 0 || i == N - 1)];
    private static readonly int[] Ks = [.. Enumerable.Range(1, N - 1)];

    [Fact]
    public void RunningSumsAreTheSameWhenAskedForInParts()
    {
        var sums = new RunningSums();
        sums.LogSpacings(Z, 7);
        sums.ObservedCounts(Delta, 7);
        foreach (int k in Ks)
        {
            Check.Close(Math.Log(Z[k - 1] / Z[k]), sums.LogSpacings(Z, N - 1)[k - 1], 1e-14);
            Check.Close(Z[..k].Sum(z => Math.Log(z / Z[k])), sums.LogExcessSums(Z, N - 1)[k], 1e-13);
            Check.Close(Hazard(k), sums.Hazards(Delta)[k - 1], 1e-14);
            Assert.Equal(Delta[..k].Count(seen => seen), sums.ObservedCounts(Delta, N - 1)[k]);
        }
    }

    [Fact]
    public void HazardSumsAndPlottingPositionsAreSumsOfLogarithms()
    {
        var sums = new RunningSums();
        var hazards = new HazardSums();
        var positions = new PlottingPositions();
        hazards.Compute(sums.Hazards(Delta), sums.ObservedCounts(Delta, N - 1));
        positions.Cover(N, Ks);
        foreach (int k in Ks)
        {
            double Level(int i) => Math.Log((double)N / i);
            Check.Close(Ks[..k].Sum(i => Math.Log(Hazard(i) / Hazard(k + 1))), hazards.LogExcessSums[k], 1e-13);
            Check.Close(1 / Math.Sqrt(Delta[..k].Count(seen => seen)), hazards.InverseRootEvents[k], 1e-15);
            Check.Close(Ks[..k].Sum(i => Math.Log(Level(i) / Level(k))), positions.Denominators[k], 1e-13);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(1.5)]
    public void PowerMeansWithCensoringWeightsAreKaplanMeierIntegrals(double order)
    {
        var weights = new CensoringWeights();
        var means = new ExcessPowerMeans([order]);
        weights.Compute(Delta, N - 1, largestCounts: false);
        means.Compute(new RunningSums().LogSpacings(Z, N - 1), weights.Weights, weights.Totals, Ks);
        static double Survival(int i) => From(i).Aggregate(1.0, (product, j) => product * (Delta[j - 1] ? 1 - 1.0 / j : 1));
        foreach (int k in Ks)
        {
            double integral = Ks[..k].Sum(i => (Survival(i + 1) - Survival(i)) * Math.Pow(Math.Log(Z[i - 1] / Z[k]), order));
            Check.Close(integral / Survival(k + 1), means.At(k - 1)[0], 1e-12);
        }
    }

    [Fact]
    public void ARunningLineIsTheLeastSquaresLine()
    {
        double[] x = [.. Z.Select(z => Math.Log(z))];
        RunningLine line = default;
        foreach ((double across, double up) in x.Zip(Z))
        {
            line.Add(across, up);
        }

        (double intercept, double slope) = MathNet.Numerics.Fit.Line(x, Z);
        Check.Close(intercept, line.Intercept, 1e-12);
        Check.Close(slope, line.Slope, 1e-12);
        double squares = x.Sum(value => value * value);
        Check.Close(squares / (N * squares - x.Sum() * x.Sum()), line.InterceptVariance, 1e-12);
    }

    [Fact]
    public void ConsecutiveRatiosStopAtAGapOrAZero()
    {
        double[] below = [.. Z.Select((z, k) => k == 30 ? 0 : z + 1)];
        double[] ratios = new double[N];
        double[] errors = new double[N];
        Assert.Equal(4, ConsecutiveRatios.Divide([2, 3, 4, 5, 6, 8, 9, 10], Z, below, Z, ratios, errors));
        Assert.Equal(28, ConsecutiveRatios.Divide(Ks, Z, below, Z, ratios, errors));
        Assert.Equal(Ks[..28].Select(k => Z[k] / below[k]), ratios[..28]);
        Assert.Equal(Ks[..28].Select(k => Z[k] / below[k] * Z[k]), errors[..28]);
    }

    [Fact]
    public void GaussianBoundsReachToEitherSide()
    {
        double[] errors = [.. Z.Select(Math.Sqrt)];
        double[] lower = new double[N];
        double[] upper = new double[N];
        GaussianBounds.Fill(Z, errors, 1.7, lower, upper);
        Assert.Equal(Z.Zip(errors, (z, error) => z - 1.7 * error), lower);
        Assert.Equal(Z.Zip(errors, (z, error) => z + 1.7 * error), upper);
    }

    [Fact]
    public void GridEndsAreWhereTheTableIsZero()
    {
        Assert.Equal(..2, GridEnds.FirstWhereZero([1, 2, 3, 4], [0, 0, 0, 1, 1]));
        Assert.Equal(3..4, GridEnds.LastWhereZero([1, 2, 3, 4], [3, 2, 1, 1, 0]));
    }

    [Fact]
    public void CachedWeightsAreFilledOnceForEachSize()
    {
        int fills = 0;
        var cache = new WeightCache(
            (_, m) => m,
            (n, _, weights) =>
            {
                weights.Fill(n);
                fills++;
            }
        );
        cache.Of(7, 2);
        cache.Of(7, 3);
        Assert.Equal([7, 7], cache.Of(7, 2).ToArray());
        Assert.Equal([8, 8], cache.Of(8, 2).ToArray());
        Assert.Equal(3, fills);
    }

    [Fact]
    public void RankingKeepsTheDrawnOrderAndCountsOverAThreshold()
    {
        double[] values = [2, 7, -1, 2, 9, 0, 2];
        RankedSample sample = RankedSample.Rank(values, keepsDrawnOrder: true);
        Assert.Equal(values, sample.DrawnOrder.ToArray().Select(rank => sample.Values[rank]));
        Assert.All([-2, -1, 0, 1, 2, 8, 9, 10], u => Assert.Equal(values.Count(z => z > u), Ranking.CountOver(sample.Values, u)));
        sample.Load(Z, N, N);
        Assert.True(sample.DrawnOrder.IsEmpty);
    }

    private static IEnumerable<int> From(int i) => Enumerable.Range(i, N - i + 1);

    private static double Hazard(int i) => From(i).Sum(j => Delta[j - 1] ? 1.0 / j : 0);
}
