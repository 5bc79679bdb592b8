using System.Numerics;

namespace Tailsim.Tests;

[Trait("Category", "Kernel")]
public class UPickandsTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(7)]
    [InlineData(12)]
    public void EqualsTheMeanOverAllSubsets(int n)
    {
        double[] z = Build.Values("gp shape=0.3", n);
        Assert.All(Enumerable.Range(3, n - 2), m =>
            Check.Close(OverAllSubsets(z, m), Build.Estimate("u-pickands", RankedSample.Rank(z), m), 1e-12)
        );
    }

    /// <summary>Pins the misprint in equation (4.6) of Oorschot et al.</summary>
    [Fact]
    public void ThePrintedWeightsDoNotGiveTheMeanOverAllSubsets()
    {
        const int N = 12;
        const int M = 5;
        double[] z = Build.Values("gp shape=0.3", N);
        double[] sums = PlainSums(z);
        double c = M * (M - 1.0) * (M - 2) / (N * (N - 1) * (N - M + 1));
        double printed = 0;
        for (int j = 2; j <= N - M + 3; j++)
        {
            c *= j > 2 ? (N - j - M + 2.0) / (N - j + 1) : 1;
            printed += c * (2.0 * (N - j - M + 3) / (M - 2) - j) * sums[j - 1];
        }

        Assert.True(Math.Abs(printed - OverAllSubsets(z, M)) > 0.1);
    }

    [Theory]
    [InlineData(1e-150, 0)]
    [InlineData(1e150, 0)]
    [InlineData(1e-303, 0)]
    [InlineData(1e303, 0)]
    [InlineData(3, -100)]
    public void IsInvariantToLocationAndScale(double scale, double shift)
    {
        double[] z = Build.Values("gp shape=0.2", 2000);
        Assert.All([3, 10, 300], m =>
            Check.Close(
                Build.Estimate("u-pickands", RankedSample.Rank(z), m),
                Build.Estimate("u-pickands", RankedSample.Rank([.. z.Select(x => shift + scale * x)]), m),
                1e-9
            )
        );
    }

    [Theory]
    [InlineData("gp shape=0.5", 3001)]
    [InlineData("gp shape=-1", 2049)]
    [InlineData("gp shape=8", 1000)]
    [InlineData("weibull shape=0.03", 1000)]
    [InlineData("normal mean=1e6", 1024)]
    [InlineData("student-t df=1", 33)]
    [InlineData("normal", 1)]
    public void TheTreeGivesThePlainPairSums(string distribution, int n)
    {
        double[] z = Build.Values(distribution, n);
        double[] plain = PlainSums(z);
        double[] fast = new LogGapSums().Compute(z).ToArray();
        Assert.All(Enumerable.Range(0, n), j => Check.Close(plain[j] / (j + 1), fast[j] / (j + 1), 1e-12, $"rank {j + 1}"));
    }

    [Theory]
    [InlineData(60)]
    [InlineData(500)]
    public void SkippedRanksAreBelowRounding(int m)
    {
        const int N = 3000;
        double[] z = Build.Values("gp shape=0.5", N);
        double[] sums = PlainSums(z);
        double c = m * (m - 1.0) * (m - 2) / (N * (N - 1.0) * (N - m + 1));
        double all = 0;
        for (int j = 2; j <= N - m + 3; j++)
        {
            c *= j > 2 ? (N - j - m + 4.0) / (N - j + 1) : 1;
            all += c * (2.0 * (N - j + 1) / (m - 2) - j) * sums[j - 1];
        }

        z[2400] = z[2401];
        Check.Close(all, Build.Estimate("u-pickands", RankedSample.Rank(z), m), 1e-12);
        Assert.Equal(Cause.TiedValues, Causes.Of(Build.Estimate("u-pickands", RankedSample.Rank(z), 20)));
    }

    private static double[] PlainSums(double[] z) => [.. z.Select((value, j) => z.Take(j).Sum(above => Math.Log(above - value)))];

    private static double OverAllSubsets(double[] z, int m) =>
        Enumerable
            .Range(0, 1 << z.Length)
            .Where(set => BitOperations.PopCount((uint)set) == m)
            .Average(set =>
            {
                double[] y = [.. z.Where((_, i) => (set >> i & 1) == 1)];
                return 2 * Math.Log((y[0] - y[1]) / (y[1] - y[2])) - Math.Log((y[0] - y[2]) / (y[1] - y[2]));
            });
}
