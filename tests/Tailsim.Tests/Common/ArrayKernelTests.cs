using System.Runtime.Intrinsics;

namespace Tailsim.Tests;

/// <summary>Kernels that rearrange or add up arrays, against their plain definitions, at lengths that leave every remainder.</summary>
[Trait("Category", "Kernel")]
public class ArrayKernelTests
{
    private readonly Random random = new(7);

    [Fact]
    public void FourDotProductsAreEachRoundedAsOneAlone()
    {
        for (int trial = 0; trial < 300; trial++)
        {
            double[] b = Values(70);
            double[][] a = [.. Enumerable.Range(0, 4).Select(_ => Values(random.Next(71)))];
            double[] results = new double[4];
            DotProducts.Four(a, b, results);
            foreach ((double[] one, double result) in a.Zip(results))
            {
                Assert.Equal(DotProducts.One(one, b), result);
                Assert.Equal(one.Zip(b, (x, y) => x * y).Sum(), result, 1e-13);
            }
        }
    }

    [Fact]
    public void TranspositionMovesEveryValueAndTouchesNothingElse()
    {
        const int Stride = 13;
        for (int width = 1; width <= 10; width++)
        {
            for (int height = 0; height <= 12; height++)
            {
                double[] source = Values(width * height);
                double[] target = new double[width * Stride];
                Transposition.Copy(source, width, target, Stride);
                double Expected(int at) => at % Stride < height ? source[at % Stride * width + at / Stride] : 0;
                Assert.Equal(Enumerable.Range(0, target.Length).Select(Expected), target);
            }
        }
    }

    [Theory]
    [InlineData(4)]
    [InlineData(24)]
    public void ABinomialShiftMovesPowerSums(int degree)
    {
        double[] points = [.. Values(9).Select(value => value - 0.5)];
        double PowerSum(int p, double shift) => points.Sum(u => Math.Pow(u + shift, p));
        Vector128<double>[] sums = [.. Enumerable.Range(0, degree + 1).Select(p => Vector128.Create(PowerSum(p, 0)))];
        BinomialShift.Apply(sums, Vector128.Create(0.5, -0.3));
        for (int p = 0; p <= degree; p++)
        {
            Assert.Equal(PowerSum(p, 0.5), sums[p][0], 1e-13);
            Assert.Equal(PowerSum(p, -0.3), sums[p][1], 1e-13);
        }
    }

    [Fact]
    public void TheFirstTieIsFoundWhereverItIs()
    {
        for (int length = 1; length <= 14; length++)
        {
            for (int untied = 1; untied <= length; untied++)
            {
                double[] z = [.. Enumerable.Range(0, length).Select(i => -(double)(i < untied ? i : i - 1))];
                Assert.Equal(untied, Ties.CountUntied(z));
            }
        }
    }

    private double[] Values(int count) => [.. Enumerable.Range(0, count).Select(_ => random.NextDouble())];
}
