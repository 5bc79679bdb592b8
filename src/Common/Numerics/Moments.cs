using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tailsim.Numerics;

/// <summary>The mean and the central sums of a sample.</summary>
internal static class Moments
{
    /// <summary>The mean, summed as differences from the first value, so that equal values get a variance of exactly 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Mean(ReadOnlySpan<double> x)
    {
        Vector256<double> sums = default;
        Vector256<double> first = Vector256.Create(x[0]);
        foreach (Vector256<double> values in x.Vectors())
        {
            sums += values - first;
        }

        double sum = Vector256.Sum(sums);
        foreach (double value in x[^(x.Length % Elementary.Lanes)..])
        {
            sum += value - x[0];
        }

        return x[0] + sum / x.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Squares, double Cubes, double Fourths) CentralSums(ReadOnlySpan<double> x, double mean)
    {
        Vector256<double> squares = default;
        Vector256<double> cubes = default;
        Vector256<double> fourths = default;
        foreach (Vector256<double> values in x.Vectors())
        {
            Vector256<double> e = values - Vector256.Create(mean);
            Vector256<double> square = e * e;
            squares += square;
            cubes += square * e;
            fourths += square * square;
        }

        double sumOfSquares = Vector256.Sum(squares);
        double sumOfCubes = Vector256.Sum(cubes);
        double sumOfFourths = Vector256.Sum(fourths);
        foreach (double value in x[^(x.Length % Elementary.Lanes)..])
        {
            double e = value - mean;
            sumOfSquares += e * e;
            sumOfCubes += e * e * e;
            sumOfFourths += e * e * e * e;
        }

        return (sumOfSquares, sumOfCubes, sumOfFourths);
    }
}
