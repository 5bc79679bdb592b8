using System.Runtime.CompilerServices;

namespace Tailsim.Distributions;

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
        double level = 0, remaining = n;
        for (int i = 0; i < levels.Length; i++, remaining--)
        {
            level -= levels[i] / remaining;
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
