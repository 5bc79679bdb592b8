using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Distributions.Draws;

/// <summary>
/// Draws a sample already ranked, from the top down (Rényi 1953). Nothing is sorted, and stopping early leaves
/// the values drawn so far unchanged.
/// </summary>
internal static class OrderStatistics
{
    /// <summary>The levels −log F(x) of the largest of n values: ascending, so that the values descend.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void DrawLevels(ref RandomStream stream, int n, Span<double> levels)
    {
        stream.Fill(levels);
        Elementary.Log(levels);
        Vector256<double> remaining = Vector256.Create((double)n) - Vector256<double>.Indices;
        double level = 0;
        foreach (ref Vector256<double> four in levels.Vectors())
        {
            Vector256<double> steps = four / remaining;
            double first = level - steps[0];
            double second = first - steps[1];
            double third = second - steps[2];
            level = third - steps[3];
            four = Vector256.Create(first, second, third, level);
            remaining -= Vector256.Create((double)Elementary.Lanes);
        }

        for (int i = levels.Length - levels.Length % Elementary.Lanes; i < levels.Length; i++)
        {
            level -= levels[i] / (n - i);
            levels[i] = level;
        }
    }

    /// <summary>The largest of n values, descending.</summary>
    public static void Draw(ref RandomStream stream, QuantileTable quantiles, int n, Span<double> top)
    {
        DrawLevels(ref stream, n, top);
        quantiles.ToDescendingValues(top);
    }
}
