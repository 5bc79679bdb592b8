using System.Runtime.CompilerServices;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>The counterpart of <see cref="PlottingPositions"/> for a censored sample.</summary>
internal sealed class HazardSums
{
    private double[] sums = [];
    private double[] inverseRootEvents = [];
    private double[] inverseRoots = [];

    /// <summary>Element k is Σ_(i≤k) log(Λ_i/Λ_(k+1)).</summary>
    public ReadOnlySpan<double> LogExcessSums => sums;

    /// <summary>Element k is 1/√(δ₁ + … + δ_k).</summary>
    public ReadOnlySpan<double> InverseRootEvents => inverseRootEvents;

    /// <summary>From the hazards, and the number of events in the top k for each k from 0 to the last that is wanted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(ReadOnlySpan<double> hazard, ReadOnlySpan<int> events)
    {
        if (inverseRoots.Length < events.Length)
        {
            inverseRoots = TabulateInverseRoots(events.Length + events.Length / 4);
        }

        ReadOnlySpan<double> inverseRoot = inverseRoots;
        Span<double> sumAt = Buffers.Take(ref sums, events.Length);
        Span<double> inverseRootAt = Buffers.Take(ref inverseRootEvents, events.Length);

        // Σ_(i≤k) log(Λ_i/Λ_(k+1)) = Σ_(j≤k) j·log(Λ_j/Λ_(j+1)).
        LogRatios.OfNeighbours(hazard, sumAt[1..]);
        double sum = 0;
        double j = 0;
        for (int k = 1; k < sumAt.Length; k++)
        {
            j++;
            sum += j * sumAt[k];
            sumAt[k] = sum;
            inverseRootAt[k] = inverseRoot[events[k]];
        }
    }

    private static double[] TabulateInverseRoots(int length) => [.. Enumerable.Range(0, length).Select(count => 1 / Math.Sqrt(count))];
}
