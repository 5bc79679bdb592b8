using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Estimators;
using Tailsim.Numerics;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>
/// Collects one estimator's paths over a few replicates, and counts their intervals. A block lies column by column,
/// so writing each path straight into it would touch a page of memory for every estimate.
/// </summary>
/// <param name="columns">The block's column for each position of a path.</param>
/// <param name="truth">What the intervals should hold.</param>
internal sealed class PathBuffer(int[] columns, double truth)
{
    public const int Capacity = 32;

    private readonly double[] rows = new double[Capacity * columns.Length];
    private readonly double[] intervals = new double[columns.Length];
    private readonly double[] covering = new double[columns.Length];
    private int count;

    /// <summary>Takes as many positions as there are columns, from the given one on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(EstimatePath path, int from)
    {
        ReadOnlySpan<double> estimates = path.Estimates.Slice(from, columns.Length);
        estimates.CopyTo(rows.AsSpan(count++ * columns.Length));
        int counted = path.ErrorsAreOnLogScale ? 0 : CountByVectors(estimates.Vectors(), path.StandardErrors[from..].Vectors());
        for (int i = counted; i < columns.Length; i++)
        {
            (double lower, double upper) = path.Interval(from + i);
            intervals[i] += upper >= lower ? 1 : 0;
            covering[i] += truth >= lower && upper >= truth ? 1 : 0;
        }
    }

    /// <summary>Empties the paths into the block's replicates from <paramref name="first"/> on.</summary>
    public void MovePathsTo(Block block, int first)
    {
        Transpose(rows, columns, count, block.Estimates[first..], block.Range.Count);
        count = 0;
    }

    public void MoveCountsTo(Block block)
    {
        Span<int> blockIntervals = block.Intervals;
        Span<int> blockCovering = block.Covering;
        for (int i = 0; i < columns.Length; i++)
        {
            (blockIntervals[columns[i]], blockCovering[columns[i]]) = ((int)intervals[i], (int)covering[i]);
            intervals[i] = covering[i] = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Transpose(ReadOnlySpan<double> rows, ReadOnlySpan<int> columns, int count, Span<double> estimates, int stride)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            int at = i;
            foreach (ref double estimate in estimates.Slice(columns[i] * stride, count))
            {
                estimate = rows[at];
                at += columns.Length;
            }
        }
    }

    /// <summary>Returns how many positions it has counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CountByVectors(ReadOnlySpan<Vector256<double>> estimates, ReadOnlySpan<Vector256<double>> errors)
    {
        Span<Vector256<double>> had = intervals.AsSpan().Vectors();
        Span<Vector256<double>> held = covering.AsSpan().Vectors();
        Vector256<double> truths = Vector256.Create(truth);
        Vector256<double> one = Vector256<double>.One;
        for (int i = 0; i < estimates.Length; i++)
        {
            Vector256<double> reach = errors[i] * Elementary.Z95;
            Vector256<double> lower = estimates[i] - reach;
            Vector256<double> upper = estimates[i] + reach;
            had[i] += one & Vector256.GreaterThanOrEqual(upper, lower);
            held[i] += one & Vector256.GreaterThanOrEqual(truths, lower) & Vector256.GreaterThanOrEqual(upper, truths);
        }

        return estimates.Length * Elementary.Lanes;
    }
}
