namespace Tailsim.Tests;

[Trait("Category", "Kernel")]
public class TruthTests
{
    [Theory]
    [InlineData("gp shape=0.5 scale=2 location=1")]
    [InlineData("gp shape=0.99")]
    [InlineData("gp shape=0")]
    [InlineData("gp shape=-0.5")]
    [InlineData("pareto alpha=1.1")]
    [InlineData("uniform lower=-1 upper=3")]
    public void TheGenericTruthsAgreeWithClosedForms(string member)
    {
        Distribution distribution = Build.Distribution(member);
        foreach (double p in new[] { 1, 0.5, 1e-2, 1e-8 })
        {
            double threshold = distribution.Quantile(p);
            Check.Close(1, TailCalculus.Shortfall(distribution, p) / distribution.Shortfall(p), 1e-10, $"shortfall at {p}");
            Check.Close(1, TailCalculus.ScaleAt(distribution, threshold) / distribution.ScaleAt(threshold), 1e-8, $"scale at {p}");
        }
    }

    [Fact]
    public void TruthsThatDoNotExistAreNotFinite()
    {
        Assert.Equal(double.PositiveInfinity, Build.Distribution("student-t df=1").Shortfall(0.01));
        Assert.Equal(double.PositiveInfinity, Build.Distribution("normal").Endpoint);
        Assert.Equal(double.PositiveInfinity, Build.Distribution("pareto alpha=2").ScaleAt(0.5));
        Assert.Equal(double.NaN, Build.Distribution("gp shape=-0.5").ScaleAt(2));
    }
}
