using System.Runtime.CompilerServices;
using Tailsim.Distributions.Draws;

namespace Tailsim.Distributions.Surveys;

/// <summary>
/// Poisson sampling given a size of exactly n = round(Σp). Nothing is rejected: n is split down a binary tree whose
/// nodes hold the distribution of the number of units that Poisson sampling takes from their range.
/// </summary>
internal sealed class RejectiveDesign : Design
{
    private readonly RejectiveInclusion inclusion = new();
    private readonly SizeTree tree = new();
    private int size;

    public override void Prepare(double[] probabilities)
    {
        size = (int)Math.Round(Sum(probabilities), MidpointRounding.AwayFromZero);
        tree.Prepare(probabilities, size);
        inclusion.Prepare(probabilities, size);
    }

    public override double InclusionProbability(int unit) => inclusion.Of(unit);

    public override int Draw(RandomStream stream, int limit, Span<int> sampled) => Split(tree.Root, size, ref stream, limit, sampled);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double Sum(ReadOnlySpan<double> values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Split(UnitRange range, int take, ref RandomStream stream, int limit, Span<int> sampled)
    {
        if (take == 0 || range.First >= limit)
        {
            return 0;
        }

        if (take == range.Units)
        {
            int listed = Math.Min(range.Units, limit - range.First);
            for (int i = 0; i < listed; i++)
            {
                sampled[i] = range.First + i;
            }

            return listed;
        }

        int fromLeft = TakenFromLeft(range, take, stream.NextUniform());
        int count = Split(range.Left, fromLeft, ref stream, limit, sampled);
        return count + Split(range.Right, take - fromLeft, ref stream, limit, sampled[count..]);
    }

    /// <summary>Inverts the distribution of the left half's count, given that of the whole range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TakenFromLeft(UnitRange range, int take, double uniform)
    {
        tree.BuildHalves(range);
        SizeTree.Sizes left = tree[range.Left];
        SizeTree.Sizes right = tree[range.Right];
        int fromLeft = Math.Max(left.Min, take - right.Max);
        int max = Math.Min(left.Max, take - right.Min);
        double remaining = uniform * tree.Mass(tree[range], take);
        for (; fromLeft < max; fromLeft++)
        {
            remaining -= tree.Mass(left, fromLeft) * tree.Mass(right, take - fromLeft);
            if (remaining <= 0)
            {
                break;
            }
        }

        return fromLeft;
    }
}
