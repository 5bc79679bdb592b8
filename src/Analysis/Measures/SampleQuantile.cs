using Tailsim.Numerics;

namespace Tailsim.Analysis.Measures;

/// <summary>
/// Where a quantile of R's type 7 lies among sorted values, and the two ranks between which the true one lies with 95% confidence.
/// </summary>
internal readonly record struct SampleQuantile(double Probability, int Count)
{
    /// <summary>Whether the values reach far enough on both sides to bound it.</summary>
    public bool IsBounded => RankAt(-1) >= 0 && RankAt(1) < Count;

    /// <summary>The ranks whose values <see cref="Value"/> and <see cref="Error"/> take, in this order.</summary>
    public int[] Ranks => [(int)Position, (int)Math.Ceiling(Position), Clamped(RankAt(-1)), Clamped(RankAt(1))];

    private double Position => Probability * (Count - 1);

    public double Value(ReadOnlySpan<double> atRanks) =>
        atRanks[0] == atRanks[1] ? atRanks[0] : Selection.Interpolate(atRanks[0], atRanks[1], Position);

    /// <summary>From the length of the distribution-free interval (McKean and Schrader 1984).</summary>
    public double Error(ReadOnlySpan<double> atRanks) => Count == 1 ? double.NaN : (atRanks[3] - atRanks[2]) / (2 * Elementary.Z95);

    private int RankAt(int side)
    {
        double reach = Elementary.Z95 * Math.Sqrt(Count * Probability * (1 - Probability));
        return (int)Math.Round(Count * Probability + side * reach) - 1;
    }

    private int Clamped(int rank) => Math.Clamp(rank, 0, Count - 1);
}
