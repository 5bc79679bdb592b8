using System.Runtime.CompilerServices;
using Tailsim.Distributions.Draws;
using Tailsim.Numerics;

namespace Tailsim.Distributions.Surveys;

/// <summary>
/// Poisson sampling given a size of exactly n = round(Σp). Nothing is rejected: n is split down a binary tree whose
/// nodes hold the distribution of the number of units that Poisson sampling takes from their range.
/// </summary>
internal sealed class RejectiveDesign : Design
{
    // Far below what a uniform with 52 bits can select.
    private const double Negligible = 1e-20;

    private readonly RejectiveInclusion inclusion = new();
    private double[] p = [];
    private double[] masses = [];
    private double[] reversed = [];
    private Node[] nodes = [];
    private int used;
    private int size;

    public override void Prepare(double[] probabilities)
    {
        p = probabilities;
        size = (int)Math.Round(p.Sum(), MidpointRounding.AwayFromZero);
        used = 0;
        Buffers.Take(ref nodes, 2 * p.Length);
        Build(0, 0, p.Length);
        inclusion.Prepare(p, size);
    }

    public override double InclusionProbability(int unit) => inclusion.Of(unit);

    public override int Draw(RandomStream stream, int limit, Span<int> sampled) => Split(0, 0, p.Length, size, ref stream, limit, sampled);

    // Nodes lie in preorder: the left child follows its parent, and the right child follows the left subtree.
    private static int RightChild(int node, int leftUnits) => node + 2 * leftUnits;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Build(int node, int first, int units)
    {
        Span<double> mass;
        int least = 0;
        if (units == 1)
        {
            mass = Buffers.Take(ref masses, used + 2)[used..];
            (mass[0], mass[1]) = (1 - p[first], p[first]);
        }
        else
        {
            int half = units / 2;
            Build(node + 1, first, half);
            Build(RightChild(node, half), first + half, units - half);
            Node left = nodes[node + 1];
            Node right = nodes[RightChild(node, half)];
            mass = Buffers.Take(ref masses, used + left.Length + right.Length - 1)[used..];
            Convolve(masses.AsSpan(left.Offset, left.Length), masses.AsSpan(right.Offset, right.Length), mass);
            least = left.Least + right.Least;
        }

        int from = 0;
        int to = mass.Length;
        while (mass[from] < Negligible)
        {
            from++;
        }

        while (mass[to - 1] < Negligible)
        {
            to--;
        }

        nodes[node] = new Node(least + from, used + from, to - from);
        used += to;
    }

    private void Convolve(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> result)
    {
        Span<double> backwards = Buffers.Take(ref reversed, b.Length);
        b.CopyTo(backwards);
        backwards.Reverse();
        for (int total = 0; total < result.Length; total++)
        {
            int from = Math.Max(0, total - b.Length + 1);
            int to = Math.Min(a.Length, total + 1);
            result[total] = Elementary.Dot(a[from..to], backwards[(b.Length - 1 - total + from)..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Split(int node, int first, int units, int take, ref RandomStream stream, int limit, Span<int> sampled)
    {
        if (take == 0 || first >= limit)
        {
            return 0;
        }

        if (take == units)
        {
            int listed = Math.Min(units, limit - first);
            for (int i = 0; i < listed; i++)
            {
                sampled[i] = first + i;
            }

            return listed;
        }

        int half = units / 2;
        Node parent = nodes[node];
        Node left = nodes[node + 1];
        Node right = nodes[RightChild(node, half)];
        int fromLeft = Math.Max(left.Least, take - right.Most);
        int most = Math.Min(left.Most, take - right.Least);
        double remaining = stream.NextUniform() * Mass(parent, take);
        while (fromLeft < most && (remaining -= Mass(left, fromLeft) * Mass(right, take - fromLeft)) > 0)
        {
            fromLeft++;
        }

        int count = Split(node + 1, first, half, fromLeft, ref stream, limit, sampled);
        return count + Split(RightChild(node, half), first + half, units - half, take - fromLeft, ref stream, limit, sampled[count..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Mass(Node node, int count) => masses[node.Offset + count - node.Least];

    /// <summary>The probabilities of the counts Least … Most stand in <see cref="masses"/> from Offset on.</summary>
    private readonly record struct Node(int Least, int Offset, int Length)
    {
        public int Most => Least + Length - 1;
    }
}
