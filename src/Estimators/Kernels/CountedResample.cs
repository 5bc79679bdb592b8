using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>
/// A resample of a ranked sample, held as how often each rank was drawn. Its sums of log-excesses then follow from the sample's own
/// log-spacings, with no sort and no logarithm. Each result is overwritten by the next.
/// </summary>
internal sealed class CountedResample
{
    private int[] counts = [];
    private double[] sumBuffer = [];
    private double[] squareBuffer = [];
    private int size;

    /// <summary>Empties it, for draws from n ranks.</summary>
    public void Clear(int n)
    {
        Buffers.Take(ref counts, n).Clear();
        size = 0;
    }

    /// <summary>Adds draws, each a rank from 0 to n − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<int> ranks)
    {
        int[] times = counts;
        foreach (int rank in ranks)
        {
            times[rank]++;
        }

        size += ranks.Length;
    }

    /// <summary>Element k is the resample's Σ_(i≤k) e_i, for k below its size. The spacings are the sample's n − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> ExcessSums(ReadOnlySpan<double> spacings)
    {
        Span<double> sums = Buffers.Take(ref sumBuffer, size + Elementary.Lanes);
        ReadOnlySpan<int> times = counts.AsSpan(0, spacings.Length);
        int above = 0;
        double sum = 0;
        for (int rank = 0; rank < times.Length; rank++)
        {
            Repeat(sum, sums, above, times[rank]);
            above += times[rank];
            sum += above * spacings[rank];
        }

        sums[above..size].Fill(sum);
        return sums[..size];
    }

    /// <summary>As <see cref="ExcessSums"/>, with Σ_(i≤k) e_i² beside them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> ExcessSumsAndSquares(ReadOnlySpan<double> spacings, out ReadOnlySpan<double> ofSquares)
    {
        Span<double> sums = Buffers.Take(ref sumBuffer, size + Elementary.Lanes);
        Span<double> squares = Buffers.Take(ref squareBuffer, size + Elementary.Lanes);
        ReadOnlySpan<int> times = counts.AsSpan(0, spacings.Length);
        int above = 0;
        double sum = 0;
        double square = 0;
        for (int rank = 0; rank < times.Length; rank++)
        {
            Repeat(sum, sums, above, times[rank]);
            Repeat(square, squares, above, times[rank]);
            above += times[rank];

            // Lowering the threshold by d adds d·(Σe + Σ(e + d)) to Σe².
            double lowered = sum + above * spacings[rank];
            square += spacings[rank] * (sum + lowered);
            sum = lowered;
        }

        sums[above..size].Fill(sum);
        squares[above..size].Fill(square);
        ofSquares = squares[..size];
        return sums[..size];
    }

    /// <summary>
    /// Writes at least four copies, which spares a branch that cannot be foreseen; the next rank overwrites those not wanted.
    /// The counts add up to the size, and the buffers are four longer, so the store stays inside.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Repeat(double value, Span<double> into, int start, int times)
    {
        Vector256.Create(value).StoreUnsafe(ref MemoryMarshal.GetReference(into), (uint)start);
        for (int copy = Elementary.Lanes; copy < times; copy++)
        {
            into[start + copy] = value;
        }
    }
}
