using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Distributions.Surveys;

/// <summary>A range of units, as a node of the tree that halves the population repeatedly. Nodes are numbered in preorder.</summary>
internal readonly record struct UnitRange(int Node, int First, int Units)
{
    public UnitRange Left => new(Node + 1, First, Units / 2);

    public UnitRange Right => new(Node + 2 * (Units / 2), First + Units / 2, Units - Units / 2);
}

/// <summary>
/// For each range of units, the distribution of the number that Poisson sampling takes from it. A leaf has up to 100 units, and is split
/// only when a sample reaches it, as most samples are read only near the top. Holds one thread's buffers.
/// </summary>
internal sealed class SizeTree
{
    // Far below what a uniform with 52 bits can select.
    private const double Negligible = 1e-20;
    private const int UnitsInLeaf = 100;

    private readonly Convolution convolution = new();
    private readonly List<UnitRange> leaves = [];
    private readonly ArraySegment<double> leafMasses = Buffers.Aligned((UnitsInLeaf + 2) * Elementary.Lanes);
    private double[] p = [];
    private double[] masses = [];
    private Sizes[] nodes = [];
    private int used;

    public UnitRange Root => new(0, 0, p.Length);

    public Sizes this[UnitRange range] => nodes[range.Node];

    /// <summary>Builds the tree down to its leaves. At the root, only the probability of the given sample size is computed.</summary>
    public void Prepare(double[] probabilities, int size)
    {
        p = probabilities;
        used = 0;
        Buffers.Take(ref nodes, 2 * p.Length);
        leaves.Clear();
        ListLeaves(Root);
        for (int first = 0; first < leaves.Count; first += Elementary.Lanes)
        {
            BuildFourLeaves(first);
        }

        if (Root.Units > UnitsInLeaf)
        {
            BuildRoot(size);
        }
    }

    /// <summary>Computes the distributions of both halves of the range, unless they are known already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void BuildHalves(UnitRange range)
    {
        if (nodes[range.Node].HalvesAreUnbuilt)
        {
            Build(range.Left, builtUpTo: 0);
            Build(range.Right, builtUpTo: 0);
            nodes[range.Node] = nodes[range.Node] with { HalvesAreUnbuilt = false };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Mass(Sizes sizes, int count) => masses[sizes.Offset + count - sizes.Min];

    private void ListLeaves(UnitRange range)
    {
        if (range.Units <= UnitsInLeaf)
        {
            leaves.Add(range);
            return;
        }

        ListLeaves(range.Left);
        ListLeaves(range.Right);
    }

    private void BuildRoot(int size)
    {
        Build(Root.Left, builtUpTo: UnitsInLeaf);
        Build(Root.Right, builtUpTo: UnitsInLeaf);
        Sizes left = this[Root.Left];
        Sizes right = this[Root.Right];
        Span<double> mass = Reserve(1);
        mass[0] = 0;
        for (int count = Math.Max(left.Min, size - right.Max); count <= Math.Min(left.Max, size - right.Min); count++)
        {
            mass[0] += Mass(left, count) * Mass(right, size - count);
        }

        nodes[Root.Node] = Keep(mass, min: size);
    }

    /// <summary>Adds the units two at a time, with a leaf in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BuildFourLeaves(int first)
    {
        Span<UnitRange> four = stackalloc UnitRange[Elementary.Lanes];
        int count = Math.Min(four.Length, leaves.Count - first);
        int longest = 0;
        for (int lane = 0; lane < count; lane++)
        {
            four[lane] = leaves[first + lane];
            longest = Math.Max(longest, four[lane].Units);
        }

        Span<double> interleaved = leafMasses;
        Span<Vector256<double>> fourMasses = interleaved.Vectors();
        fourMasses[0] = Vector256<double>.One;
        for (int unit = 0; unit < longest; unit += 2)
        {
            AddTwoUnits(At(four, unit), At(four, unit + 1), fourMasses[..(unit + 3)]);
        }

        for (int lane = 0; lane < count; lane++)
        {
            Span<double> mass = Reserve(four[lane].Units + 1);
            for (int size = 0; size < mass.Length; size++)
            {
                mass[size] = interleaved[size * Elementary.Lanes + lane];
            }

            nodes[four[lane].Node] = Keep(mass, min: 0) with { HalvesAreUnbuilt = four[lane].Units > 1 };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> At(ReadOnlySpan<UnitRange> four, int unit) =>
        Vector256.Create(At(four[0], unit), At(four[1], unit), At(four[2], unit), At(four[3], unit));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double At(UnitRange range, int unit) => unit < range.Units ? p[range.First + unit] : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddTwoUnits(Vector256<double> first, Vector256<double> second, Span<Vector256<double>> mass)
    {
        Vector256<double> one = Vector256<double>.One;
        Vector256<double> takesNone = (one - first) * (one - second);
        Vector256<double> takesOne = first * (one - second) + (one - first) * second;
        Vector256<double> takesBoth = first * second;
        Vector256<double> oneFewer = default;
        Vector256<double> twoFewer = default;
        mass[^2] = default;
        mass[^1] = default;
        foreach (ref Vector256<double> size in mass)
        {
            Vector256<double> same = size;
            size = Elementary.MulAdd(same, takesNone, Elementary.MulAdd(oneFewer, takesOne, twoFewer * takesBoth));
            twoFewer = oneFewer;
            oneFewer = same;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Build(UnitRange range, int builtUpTo)
    {
        if (range.Units <= builtUpTo)
        {
            return;
        }

        if (range.Units == 1)
        {
            Span<double> coin = Reserve(2);
            coin[0] = 1 - p[range.First];
            coin[1] = p[range.First];
            nodes[range.Node] = Keep(coin, min: 0);
            return;
        }

        Build(range.Left, builtUpTo);
        Build(range.Right, builtUpTo);
        Sizes left = this[range.Left];
        Sizes right = this[range.Right];
        Span<double> mass = Reserve(left.Length + right.Length - 1);
        convolution.Of(masses.AsSpan(left.Offset, left.Length), masses.AsSpan(right.Offset, right.Length), mass);
        nodes[range.Node] = Keep(mass, left.Min + right.Min);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Reserve(int length) => Buffers.Take(ref masses, used + length)[used..];

    /// <summary>Keeps the masses just written, except the negligible ones at both ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Sizes Keep(ReadOnlySpan<double> mass, int min)
    {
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

        var sizes = new Sizes(min + from, used + from, to - from);
        used += to;
        return sizes;
    }

    /// <summary>The probabilities of the counts Min … Max are in <see cref="masses"/> from Offset on.</summary>
    internal readonly record struct Sizes(int Min, int Offset, int Length)
    {
        public bool HalvesAreUnbuilt { get; init; }

        public int Max => Min + Length - 1;
    }
}
