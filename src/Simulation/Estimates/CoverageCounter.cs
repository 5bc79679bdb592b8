using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>Counts, for each row, the replicates that have an interval and those whose interval holds the truth.</summary>
internal sealed class CoverageCounter(IReadOnlyList<double> truths)
{
    private readonly double[] truths = [.. truths];
    private readonly double[] intervals = new double[truths.Count];
    private readonly double[] covering = new double[truths.Count];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        AddByVectors(lower.Vectors(), upper.Vectors());
        for (int row = lower.Length - lower.Length % Elementary.Lanes; row < lower.Length; row++)
        {
            intervals[row] += upper[row] >= lower[row] ? 1 : 0;
            covering[row] += truths[row] >= lower[row] && upper[row] >= truths[row] ? 1 : 0;
        }
    }

    public void MoveTo(Block block)
    {
        Span<int> blockIntervals = block.Intervals;
        Span<int> blockCovering = block.Covering;
        for (int row = 0; row < truths.Length; row++)
        {
            blockIntervals[row] = (int)intervals[row];
            blockCovering[row] = (int)covering[row];
        }

        Array.Clear(intervals);
        Array.Clear(covering);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddByVectors(ReadOnlySpan<Vector256<double>> lower, ReadOnlySpan<Vector256<double>> upper)
    {
        Span<Vector256<double>> truth = truths.AsSpan().Vectors();
        Span<Vector256<double>> had = intervals.AsSpan().Vectors();
        Span<Vector256<double>> held = covering.AsSpan().Vectors();
        Vector256<double> one = Vector256<double>.One;
        for (int i = 0; i < lower.Length; i++)
        {
            had[i] += one & Vector256.GreaterThanOrEqual(upper[i], lower[i]);
            held[i] += one & Vector256.GreaterThanOrEqual(truth[i], lower[i]) & Vector256.GreaterThanOrEqual(upper[i], truth[i]);
        }
    }
}
