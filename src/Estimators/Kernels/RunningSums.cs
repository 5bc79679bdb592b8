using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>Sums over a ranked sample that many estimators need. Each is carried as far as it is asked for, once per sample.</summary>
internal sealed class RunningSums
{
    private double[] spacings = [];
    private double[] excessSums = [0];
    private double[] hazards = [];
    private double[] inverseRanks = [];
    private int[] observedCounts = [0];
    private int spacingsKnown;
    private int countsKnown;
    private bool hazardsAreKnown;

    public void Clear()
    {
        spacingsKnown = 0;
        countsKnown = 0;
        hazardsAreKnown = false;
    }

    /// <summary>Element j − 1 is log(z_j/z_(j+1)), for j up to k.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> LogSpacings(ReadOnlySpan<double> z, int k)
    {
        Span<double> all = Buffers.Take(ref spacings, k);
        Span<double> sums = Buffers.Take(ref excessSums, k + 1);
        if (k > spacingsKnown)
        {
            LogRatios.OfNeighbours(z[spacingsKnown..], all[spacingsKnown..]);
            double sum = sums[spacingsKnown];
            double rank = spacingsKnown;
            for (int j = spacingsKnown; j < k; j++)
            {
                rank++;
                sum += rank * all[j];
                sums[j + 1] = sum;
            }

            spacingsKnown = k;
        }

        return all;
    }

    /// <summary>Element j is Σ_(i≤j) log(z_i/z_(j+1)), for j up to k.</summary>
    public ReadOnlySpan<double> LogExcessSums(ReadOnlySpan<double> z, int k)
    {
        LogSpacings(z, k);
        return excessSums.AsSpan(0, k + 1);
    }

    /// <summary>Element j is δ₁ + … + δ_j, for j up to k.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> ObservedCounts(ReadOnlySpan<bool> delta, int k)
    {
        Span<int> counts = Buffers.Take(ref observedCounts, k + 1);
        int count = observedCounts[countsKnown];
        for (int i = countsKnown; i < k; i++)
        {
            count += delta[i] ? 1 : 0;
            counts[i + 1] = count;
        }

        countsKnown = Math.Max(countsKnown, k);
        return counts;
    }

    /// <summary>Element i − 1 is Σ_(j≥i) δ_j/j.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> Hazards(ReadOnlySpan<bool> delta)
    {
        Span<double> all = Buffers.Take(ref hazards, delta.Length);
        if (!hazardsAreKnown)
        {
            ReadOnlySpan<long> steps = MemoryMarshal.Cast<double, long>(InverseRanks(all.Length));
            double sum = 0;
            for (int i = all.Length - 1; i >= 0; i--)
            {
                // A mask in place of a branch, which the processor could not predict.
                long events = delta[i] ? 1 : 0;
                sum += BitConverter.Int64BitsToDouble(steps[i] & -events);
                all[i] = sum;
            }

            hazardsAreKnown = true;
        }

        return all;
    }

    /// <summary>Element j − 1 is 1/j.</summary>
    private ReadOnlySpan<double> InverseRanks(int length)
    {
        int known = inverseRanks.Length;
        Buffers.Take(ref inverseRanks, length);
        for (int i = known; i < inverseRanks.Length; i++)
        {
            inverseRanks[i] = 1.0 / (i + 1);
        }

        return inverseRanks.AsSpan(0, length);
    }
}
