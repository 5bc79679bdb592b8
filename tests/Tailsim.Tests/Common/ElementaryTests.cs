namespace Tailsim.Tests;

[Trait("Category", "Kernel")]
public class ElementaryTests
{
    [Theory]
    [InlineData(1e-20, 1e-20, 1e-20)]
    [InlineData(1e-8, 9.9999999500000003e-9, 1.000000005e-8)]
    [InlineData(-0.5, -0.69314718055994531, -0.39346934028736658)]
    public void Log1pAndExpm1KeepTheirDigits(double x, double log1p, double expm1)
    {
        double[] vector = [x, x, x, x, x];
        Elementary.Log1p(vector);
        Assert.All(vector.Append(Elementary.Log1p(x)), value => Check.Close(1, value / log1p, 1e-15));
        Assert.Single(vector.Distinct());
        Check.Close(1, Elementary.Expm1(x) / expm1, 1e-15);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1)]
    [InlineData(680)]
    public void TheVectorLogarithmIsWithinFourUlpOfTheScalarOne(double reach)
    {
        double[] x = [.. Build.Values("uniform lower=-1", 50_000).Select(u => Math.Exp(reach * u))];
        double[] logs = [.. x];
        Elementary.Log(logs);
        Assert.InRange(
            x.Zip(logs, (value, log) => Math.Abs(BitConverter.DoubleToInt64Bits(log) - BitConverter.DoubleToInt64Bits(Math.Log(value))))
                .Max(),
            0,
            4
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(5e-324)]
    [InlineData(1.7e308)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NaN)]
    public void AnExtremeValueGetsItsLogarithmAndLeavesItsNeighboursAlone(double extreme)
    {
        double[] plain = Build.Values("lognormal", 300);
        double[] mixed = [.. plain];
        mixed[150] = extreme;
        Elementary.Log(plain);
        Elementary.Log(mixed);
        plain[150] = Math.Log(extreme);
        Assert.Equal(plain, mixed);
    }

    [Fact]
    public void TheDotProductIsThePlainSumAtEveryLength() => Assert.All(Enumerable.Range(0, 30), length =>
        {
            double[] a = Build.Values("normal", length);
            double[] b = Build.Values("normal", 40, 1);
            Check.Close(a.Zip(b, (x, y) => x * y).Sum(), Elementary.Dot(a, b), 1e-14);
        });
}
