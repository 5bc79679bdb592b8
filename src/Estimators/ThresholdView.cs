using Tailsim.Numerics;

namespace Tailsim.Estimators;

/// <summary>
/// A sample as seen from a given threshold u that k values exceed: z_(k+1) is raised to u, or for k = n, u is added below the rest.
/// The ranks, n and every status stay, so a formula written for z_(k+1) holds at u.
/// </summary>
internal sealed class ThresholdView
{
    private readonly RankedSample view = new();
    private double[] values = [];
    private bool[] observed = [];
    private double[] weights = [];
    private int depth;
    private int raised;

    /// <summary>Copies this many of the top rows.</summary>
    public void Load(RankedSample sample, int rows)
    {
        depth = Math.Min(rows, sample.Values.Length);
        view.Original = sample;
        view.Seed = sample.Seed;
        raised = depth;
        sample.Values[..depth].CopyTo(Buffers.Take(ref values, depth + 1));
        if (sample.HasStatus)
        {
            sample.Observed[..depth].CopyTo(Buffers.Take(ref observed, depth + 1));
            observed[depth] = false;
        }

        if (sample.HasWeights)
        {
            sample.Weights[..depth].CopyTo(Buffers.Take(ref weights, depth + 1));
            weights[depth] = 0;
        }
    }

    /// <summary>The result is overwritten by the next call.</summary>
    public RankedSample At(double threshold, int k)
    {
        RankedSample sample = view.Original;
        if (raised < depth)
        {
            values[raised] = sample.Values[raised];
        }

        raised = k;
        values[k] = threshold;
        int rows = Math.Max(depth, k + 1);
        view.Load(values, rows, sample.Count, sample.HasStatus ? observed : null, sample.HasWeights ? weights : null);
        return view;
    }
}
