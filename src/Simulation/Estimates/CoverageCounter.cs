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
        ReadOnlySpan<Vector256<double>> from = lower.Vectors();
        ReadOnlySpan<Vector256<double>> to = upper.Vectors();
        var counts = new VectorCounts(this);
        for (int i = 0; i < from.Length; i++)
        {
            counts.Add(i, from[i], to[i]);
        }

        for (int row = from.Length * Elementary.Lanes; row < lower.Length; row++)
        {
            Add(row, lower[row], upper[row]);
        }
    }

    /// <summary>For intervals of z standard errors to either side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> estimates, ReadOnlySpan<double> errors, double z)
    {
        ReadOnlySpan<Vector256<double>> centres = estimates.Vectors();
        ReadOnlySpan<Vector256<double>> spreads = errors.Vectors();
        var counts = new VectorCounts(this);
        for (int i = 0; i < centres.Length; i++)
        {
            Vector256<double> reach = spreads[i] * z;
            counts.Add(i, centres[i] - reach, centres[i] + reach);
        }

        for (int row = centres.Length * Elementary.Lanes; row < estimates.Length; row++)
        {
            Add(row, estimates[row] - errors[row] * z, estimates[row] + errors[row] * z);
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
    private void Add(int row, double lower, double upper)
    {
        intervals[row] += upper >= lower ? 1 : 0;
        covering[row] += truths[row] >= lower && upper >= truths[row] ? 1 : 0;
    }

    /// <summary>The counts, four rows at a time.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref struct VectorCounts(CoverageCounter counter)
    {
        private readonly Span<Vector256<double>> truths = counter.truths.AsSpan().Vectors();
        private readonly Span<Vector256<double>> intervals = counter.intervals.AsSpan().Vectors();
        private readonly Span<Vector256<double>> covering = counter.covering.AsSpan().Vectors();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int i, Vector256<double> lower, Vector256<double> upper)
        {
            Vector256<double> one = Vector256<double>.One;
            intervals[i] += one & Vector256.GreaterThanOrEqual(upper, lower);
            covering[i] += one & Vector256.GreaterThanOrEqual(truths[i], lower) & Vector256.GreaterThanOrEqual(upper, truths[i]);
        }
    }
}
