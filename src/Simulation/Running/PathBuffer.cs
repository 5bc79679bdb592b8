using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tailsim.Simulation;

/// <summary>
/// Collects one estimator's paths over a few replicates, and counts their intervals. A block lies column by column,
/// so writing each path straight into it would touch a page of memory for every estimate.
/// </summary>
/// <param name="columns">The block's column for each position of a path.</param>
/// <param name="truth">What the intervals should hold.</param>
internal sealed class PathBuffer(int[] columns, double truth)
{
    public const int Capacity = 32;

    private readonly double[] rows = new double[Capacity * columns.Length], intervals = new double[columns.Length], covering = new double[columns.Length];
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

    /// <summary>Empties the buffer into the block's replicates from <paramref name="first"/> on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveTo(Block block, int first)
    {
        Span<double> estimates = block.Estimates, paths = rows;
        Span<int> blockIntervals = block.Intervals, blockCovering = block.Covering;
        (int width, int replicates) = (columns.Length, block.Range.Count);
        for (int i = 0; i < width; i++)
        {
            Span<double> column = estimates.Slice(columns[i] * replicates + first, count);
            for (int r = 0, at = i; r < column.Length; r++, at += width)
            {
                column[r] = paths[at];
            }

            blockIntervals[columns[i]] += (int)intervals[i];
            blockCovering[columns[i]] += (int)covering[i];
            intervals[i] = covering[i] = 0;
        }

        count = 0;
    }

    /// <summary>Returns how many positions it has counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CountByVectors(ReadOnlySpan<Vector256<double>> estimates, ReadOnlySpan<Vector256<double>> errors)
    {
        Span<Vector256<double>> had = intervals.AsSpan().Vectors(), held = covering.AsSpan().Vectors();
        Vector256<double> truths = Vector256.Create(truth), one = Vector256<double>.One;
        for (int i = 0; i < estimates.Length; i++)
        {
            Vector256<double> reach = errors[i] * Elementary.Z95, lower = estimates[i] - reach, upper = estimates[i] + reach;
            had[i] += one & Vector256.GreaterThanOrEqual(upper, lower);
            held[i] += one & Vector256.GreaterThanOrEqual(truths, lower) & Vector256.GreaterThanOrEqual(upper, truths);
        }

        return estimates.Length * Elementary.Lanes;
    }
}
