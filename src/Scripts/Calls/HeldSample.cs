using Tailsim.Estimators;
using Tailsim.Numerics;

namespace Tailsim.Scripts.Calls;

/// <summary>A copy of a sample that waits for a batch's results. The next draw overwrites the original.</summary>
internal sealed class HeldSample
{
    private double[] values = [];
    private double[] weights = [];
    private bool[] observed = [];
    private int[] order = [];

    public RankedSample Sample { get; } = new();

    public RankedSample Hold(RankedSample sample)
    {
        bool[]? status = sample.HasStatus ? Copy(sample.Observed, ref observed) : null;
        double[]? weight = sample.HasWeights ? Copy(sample.Weights, ref weights) : null;
        Sample.Load(Copy(sample.Values, ref values), sample.Values.Length, sample.Count, status, weight);
        Sample.SetDrawnOrder(Copy(sample.DrawnOrder, ref order));
        return Sample;
    }

    private static T[] Copy<T>(ReadOnlySpan<T> column, ref T[] buffer)
    {
        column.CopyTo(Buffers.Take(ref buffer, column.Length));
        return buffer;
    }
}
