namespace Tailsim.Tests;

public class StableIndexTests
{
    /// <summary>At n = 100 every k from 5 to 75 is a candidate but a few, each of which counts as the next candidate above it.</summary>
    [Theory]
    [InlineData("hill", "burr gamma=1 rho=-1")]
    [InlineData("moment", "normal mean=3")]
    [InlineData("gp-ml", "gp shape=0.2")]
    public void ChoosesTheLeastMeanDeviationFromTheMedian(string estimator, string distribution) =>
        Assert.All(Enumerable.Range(0, 30), replicate =>
        {
            var chooser = new StableIndex(100, IndexKind.K);
            double[] path = Build
                .Estimator(estimator)
                .Evaluate(RankedSample.Rank(Build.Values(distribution, 100, replicate)), chooser.Candidates)
                .Estimates.ToArray();
            double Deviation(int last)
            {
                double[] stretch =
                [
                    .. Enumerable
                        .Range(5, last - 4)
                        .Select(k => path[Array.FindIndex(chooser.Candidates, candidate => candidate >= k)])
                        .Order(),
                ];
                return stretch.Average(estimate => Math.Abs(estimate - stretch[stretch.Length / 2]));
            }

            Check.Close(
                chooser.Candidates.Where(k => k >= Math.Pow(100, 2.0 / 3)).Min(Deviation),
                Deviation(chooser.Candidates[chooser.Choose(path)]),
                1e-12
            );
        });

    [Theory]
    [InlineData(IndexKind.K, 5000)]
    [InlineData(IndexKind.M, 6)]
    public void StopsWhereAFlatPathEnds(IndexKind kind, int end)
    {
        var chooser = new StableIndex(10_000, kind);
        int[] flat = [.. chooser.Candidates.Where(index => kind == IndexKind.K ? index <= end : index >= end)];
        double[] path = [.. chooser.Candidates.Select(index => flat.Contains(index) ? 0.5 : 3)];
        Assert.Equal(kind == IndexKind.K ? flat[^1] : flat[0], chooser.Candidates[chooser.Choose(path)]);
    }

    [Fact]
    public void PrefersAnyDefinedEstimateToAnUndefinedOne()
    {
        var chooser = new StableIndex(10_000, IndexKind.K);
        Assert.Equal(9, chooser.Choose([.. chooser.Candidates.Select((_, i) => i < 10 ? i : double.NaN)]));
    }
}
