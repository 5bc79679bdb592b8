using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>How far the ranked values lie below the largest, on the log scale. Holds one thread's buffer.</summary>
internal sealed class LogDrops
{
    private double[] buffer = [];

    /// <summary>Element i − 1 is log(z₁/z_i), so that the log-excess e_i over z_(k+1) is element k less element i − 1.</summary>
    public ReadOnlySpan<double> From(ReadOnlySpan<double> spacings) => Keep(spacings).Span;

    /// <summary>The same, in a form that a field can hold until the next call.</summary>
    public ReadOnlyMemory<double> Keep(ReadOnlySpan<double> spacings)
    {
        Span<double> drops = Buffers.Take(ref buffer, spacings.Length + 1);
        double drop = 0;
        for (int j = 0; j < spacings.Length; j++)
        {
            drop += spacings[j];
            drops[j + 1] = drop;
        }

        return buffer.AsMemory(0, drops.Length);
    }
}
