using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Distributions.Surveys;

/// <summary>A range of units, halved again and again. Node numbers the ranges in preorder.</summary>
internal readonly record struct UnitRange(int Node, int First, int Units)
{
    public UnitRange Left => new(Node + 1, First, Units / 2);

    public UnitRange Right => new(Node + 2 * (Units / 2), First + Units / 2, Units - Units / 2);
}

/// <summary>
/// For each range of units, the distribution of the number that Poisson sampling takes from it. Ranges within a twig are worked
/// out only when a sample reaches them, as most samples are read only near the top. Holds one thread's buffers.
/// </summary>
internal sealed class SizeTree
{
    // Far below what a uniform with 52 bits can select.
    private const double Negligible = 1e-20;
    private const int UnitsInTwig = 100;

    private readonly Convolution convolution = new();
    private readonly List<UnitRange> twigs = [];
    private readonly ArraySegment<double> twigMasses = Buffers.Aligned((UnitsInTwig + 2) * Elementary.Lanes);
    private double[] p = [];
    private double[] masses = [];
    private Sizes[] nodes = [];
    private int used;

    public UnitRange Root => new(0, 0, p.Length);

    public Sizes this[UnitRange range] => nodes[range.Node];

    /// <summary>Of the whole population's counts, only the sample size is needed.</summary>
    public void Prepare(double[] probabilities, int size)
    {
        p = probabilities;
        used = 0;
        Buffers.Take(ref nodes, 2 * p.Length);
        twigs.Clear();
        ListTwigs(Root);
        for (int first = 0; first < twigs.Count; first += Elementary.Lanes)
        {
            BuildFourTwigs(first);
        }

        if (Root.Units > UnitsInTwig)
        {
            BuildRoot(size);
        }
    }

    /// <summary>Makes sure that both halves of the range are known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(UnitRange range)
    {
        if (nodes[range.Node].IsClosed)
        {
            Build(range.Left, builtUpTo: 0);
            Build(range.Right, builtUpTo: 0);
            nodes[range.Node] = nodes[range.Node] with { IsClosed = false };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Mass(Sizes sizes, int count) => masses[sizes.Offset + count - sizes.Least];

    private void ListTwigs(UnitRange range)
    {
        if (range.Units <= UnitsInTwig)
        {
            twigs.Add(range);
            return;
        }

        ListTwigs(range.Left);
        ListTwigs(range.Right);
    }

    private void BuildRoot(int size)
    {
        Build(Root.Left, builtUpTo: UnitsInTwig);
        Build(Root.Right, builtUpTo: UnitsInTwig);
        Sizes left = this[Root.Left];
        Sizes right = this[Root.Right];
        Span<double> mass = Room(1);
        mass[0] = 0;
        for (int count = Math.Max(left.Least, size - right.Most); count <= Math.Min(left.Most, size - right.Least); count++)
        {
            mass[0] += Mass(left, count) * Mass(right, size - count);
        }

        nodes[Root.Node] = Keep(mass, least: size);
    }

    /// <summary>Adds the units two at a time, with a twig in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BuildFourTwigs(int first)
    {
        Span<UnitRange> four = stackalloc UnitRange[Elementary.Lanes];
        int count = Math.Min(four.Length, twigs.Count - first);
        int longest = 0;
        for (int lane = 0; lane < count; lane++)
        {
            four[lane] = twigs[first + lane];
            longest = Math.Max(longest, four[lane].Units);
        }

        Span<double> interleaved = twigMasses;
        Span<Vector256<double>> fourMasses = interleaved.Vectors();
        fourMasses[0] = Vector256<double>.One;
        for (int unit = 0; unit < longest; unit += 2)
        {
            AddTwoUnits(At(four, unit), At(four, unit + 1), fourMasses[..(unit + 3)]);
        }

        for (int lane = 0; lane < count; lane++)
        {
            Span<double> mass = Room(four[lane].Units + 1);
            for (int size = 0; size < mass.Length; size++)
            {
                mass[size] = interleaved[size * Elementary.Lanes + lane];
            }

            nodes[four[lane].Node] = Keep(mass, least: 0) with { IsClosed = four[lane].Units > 1 };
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
            Span<double> coin = Room(2);
            coin[0] = 1 - p[range.First];
            coin[1] = p[range.First];
            nodes[range.Node] = Keep(coin, least: 0);
            return;
        }

        Build(range.Left, builtUpTo);
        Build(range.Right, builtUpTo);
        Sizes left = this[range.Left];
        Sizes right = this[range.Right];
        Span<double> mass = Room(left.Length + right.Length - 1);
        convolution.Of(masses.AsSpan(left.Offset, left.Length), masses.AsSpan(right.Offset, right.Length), mass);
        nodes[range.Node] = Keep(mass, left.Least + right.Least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Room(int length) => Buffers.Take(ref masses, used + length)[used..];

    /// <summary>Keeps the masses just written, but for their negligible ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Sizes Keep(ReadOnlySpan<double> mass, int least)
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

        var sizes = new Sizes(least + from, used + from, to - from);
        used += to;
        return sizes;
    }

    /// <summary>The probabilities of the counts Least … Most stand in <see cref="masses"/> from Offset on.</summary>
    internal readonly record struct Sizes(int Least, int Offset, int Length)
    {
        public bool IsClosed { get; init; }

        public int Most => Least + Length - 1;
    }
}
