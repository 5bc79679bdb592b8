using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tailsim.Numerics;

namespace Tailsim.Estimators.Kernels;

/// <summary>
/// T_j = Σ_(i&lt;j) log(z_i − z_j) for strictly descending z, in O(n log n). The ranks are cut into leaves under a
/// binary tree. For each leaf, an earlier node that is far enough acts through its moments (Greengard and Rokhlin
/// 1987), and near leaves act pair by pair, through products that share one logarithm. A leaf sees only earlier
/// nodes, so its sums do not depend on what follows it.
/// </summary>
internal sealed class LogGapSums
{
    private const int LeafSize = 64;
    private const int Lanes = Elementary.Lanes;

    // Both series shrink by Separation per term or faster; Terms of them leave under 1e-12 per pair.
    private const double Separation = 0.4;
    private const int Terms = 24;

    /// <summary>Row p − 1, column q − 1: the coefficient C(p + q − 1, q)/p of (−a)^p·b^q in −log(1 + a − b).</summary>
    private static readonly ArraySegment<double> Translation = BuildTranslation();

    private readonly ArraySegment<double> series = Buffers.Aligned(Terms);
    private readonly ArraySegment<double> targets = Buffers.Aligned(LeafSize);
    private readonly NearLogGaps near = new();
    private double[] sums = [];
    private double[] moments = [];
    private double[] centres = [];
    private double[] radii = [];
    private double constant;

    public static long WholeLeaves(int ranks) => (ranks + LeafSize - 1L) / LeafSize * LeafSize;

    /// <summary>Element j − 1 is T_j. The result is overwritten by the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> Compute(ReadOnlySpan<double> z)
    {
        int leaves = (int)(WholeLeaves(z.Length) / LeafSize);
        Span<double> result = Buffers.Take(ref sums, leaves * LeafSize);
        if (!double.IsFinite(z[0] - z[^1]))
        {
            result.Fill(double.NaN);
            return result[..z.Length];
        }

        Buffers.Take(ref moments, 2 * leaves * Terms);
        Buffers.Take(ref centres, 2 * leaves);
        Buffers.Take(ref radii, 2 * leaves);
        for (int leaf = 0; leaf < leaves; leaf++)
        {
            int from = leaf * LeafSize;
            int to = Math.Min(z.Length, from + LeafSize);
            z[from..to].CopyTo(targets);
            targets.AsSpan(to - from).Fill(z[to - 1]);
            SetExtent(Node(leaf, 1), z[from], z[to - 1]);
            GatherEarlierNodes(leaf);
            near.Sum(z[..to], from, targets, result.Slice(from, LeafSize));
            AddFarSeries(Node(leaf, 1), result.Slice(from, LeafSize));
            for (int size = 2; (leaf + 1) % size == 0 && leaf + 1 < leaves; size *= 2)
            {
                MergeChildren(z, leaf + 1 - size, size);
            }
        }

        return result[..z.Length];
    }

    /// <summary>The in-order number of the node over <paramref name="size"/> leaves from <paramref name="first"/> on.</summary>
    private static int Node(int first, int size) => 2 * first + size - 1;

    private static ArraySegment<double> BuildTranslation()
    {
        ArraySegment<double> table = Buffers.Aligned(Terms * Terms);
        for (int p = 1; p <= Terms; p++)
        {
            double binomial = 1;
            for (int q = 1; q <= Terms; q++)
            {
                binomial *= (double)(p + q - 1) / q;
                table[(p - 1) * Terms + q - 1] = binomial / p;
            }
        }

        return table;
    }

    // The radius is measured from the rounded centre, and is never 0, so scaled positions stay within ±1.
    private void SetExtent(int node, double top, double bottom)
    {
        centres[node] = top / 2 + bottom / 2;
        radii[node] = Math.Max(Math.Max(top - centres[node], centres[node] - bottom), double.Epsilon);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void GatherEarlierNodes(int leaf)
    {
        near.Clear();
        series.AsSpan().Clear();
        constant = 0;
        for (int first = 0; first < leaf;)
        {
            int size = 1 << BitOperations.Log2((uint)(leaf - first));
            Gather(first, size, Node(leaf, 1));
            first += size;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(int first, int size, int target)
    {
        int source = Node(first, size);
        double distance = centres[source] - centres[target];
        if (radii[source] <= Separation * (distance - radii[target]) && radii[target] <= Separation * (distance - radii[source]))
        {
            Translate(source, size * LeafSize, distance, radii[target]);
        }
        else if (size > 1)
        {
            Gather(first, size / 2, target);
            Gather(first + size / 2, size / 2, target);
        }
        else
        {
            near.Add(first * LeafSize, (first + 1) * LeafSize);
        }
    }

    /// <summary>Adds a far node to the leaf's power series, from log(z_i − z_j) = log(distance) + log(1 + a − b).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Translate(int source, int count, double distance, double targetRadius)
    {
        // Called first, since a call makes the compiler keep in memory whatever is needed after it.
        double logs = count * Math.Log(distance);
        ReadOnlySpan<double> moment = moments.AsSpan(source * Terms, Terms);
        ReadOnlySpan<double> table = Translation;
        double a = -radii[source] / distance;
        double b = targetRadius / distance;
        double power = 1;
        double sum = 0;
        Vector256<double> c0 = Vector256.Create(1, 1.0 / 2, 1.0 / 3, 1.0 / 4) * count;
        Vector256<double> c1 = Vector256.Create(1.0 / 5, 1.0 / 6, 1.0 / 7, 1.0 / 8) * count;
        Vector256<double> c2 = Vector256.Create(1.0 / 9, 1.0 / 10, 1.0 / 11, 1.0 / 12) * count;
        Vector256<double> c3 = Vector256.Create(1.0 / 13, 1.0 / 14, 1.0 / 15, 1.0 / 16) * count;
        Vector256<double> c4 = Vector256.Create(1.0 / 17, 1.0 / 18, 1.0 / 19, 1.0 / 20) * count;
        Vector256<double> c5 = Vector256.Create(1.0 / 21, 1.0 / 22, 1.0 / 23, 1.0 / 24) * count;
        double shrink = -a / (1 - b);
        double size = 1;
        for (int p = 0; p < Terms && size > 1e-12; p++)
        {
            size *= shrink;
            power *= a;
            double term = power * moment[p];
            sum += term / (p + 1);
            Vector256<double> terms = Vector256.Create(term);
            ReadOnlySpan<double> row = table.Slice(p * Terms, Terms);
            c0 = Vector256.MultiplyAddEstimate(terms, Vector256.Create(row[..4]), c0);
            c1 = Vector256.MultiplyAddEstimate(terms, Vector256.Create(row[4..8]), c1);
            c2 = Vector256.MultiplyAddEstimate(terms, Vector256.Create(row[8..12]), c2);
            c3 = Vector256.MultiplyAddEstimate(terms, Vector256.Create(row[12..16]), c3);
            c4 = Vector256.MultiplyAddEstimate(terms, Vector256.Create(row[16..20]), c4);
            c5 = Vector256.MultiplyAddEstimate(terms, Vector256.Create(row[20..24]), c5);
        }

        double b2 = b * b;
        double b4 = b2 * b2;
        Span<Vector256<double>> sums = series.AsSpan(0, Terms).Vectors();
        Vector256<double> powers = Vector256.Create(b, b2, b2 * b, b4);
        sums[0] -= c0 * powers;
        powers *= b4;
        sums[1] -= c1 * powers;
        powers *= b4;
        sums[2] -= c2 * powers;
        powers *= b4;
        sums[3] -= c3 * powers;
        powers *= b4;
        sums[4] -= c4 * powers;
        powers *= b4;
        sums[5] -= c5 * powers;
        constant += logs - sum;
    }

    /// <summary>Evaluates the series at the leaf's values, and takes their moments for later leaves in the same pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddFarSeries(int leaf, Span<double> result)
    {
        Span<Vector256<double>> powerSums = stackalloc Vector256<double>[Terms];
        Vector256<double> centre = Vector256.Create(centres[leaf]);
        Vector256<double> radius = Vector256.Create(radii[leaf]);
        ReadOnlySpan<double> coefficients = series.AsSpan(0, Terms);
        ReadOnlySpan<Vector256<double>> values = targets.AsSpan().Vectors();
        Span<Vector256<double>> results = result.Vectors();
        for (int v = 0; v < LeafSize / Lanes; v += 4)
        {
            Vector256<double> x0 = (values[v] - centre) / radius;
            Vector256<double> x1 = (values[v + 1] - centre) / radius;
            Vector256<double> x2 = (values[v + 2] - centre) / radius;
            Vector256<double> x3 = (values[v + 3] - centre) / radius;
            Vector256<double> power0 = x0;
            Vector256<double> power1 = x1;
            Vector256<double> power2 = x2;
            Vector256<double> power3 = x3;
            Vector256<double> sum0 = default;
            Vector256<double> sum1 = default;
            Vector256<double> sum2 = default;
            Vector256<double> sum3 = default;
            for (int p = 0; p < Terms; p++)
            {
                Vector256<double> coefficient = Vector256.Create(coefficients[p]);
                sum0 = Elementary.MulAdd(coefficient, power0, sum0);
                sum1 = Elementary.MulAdd(coefficient, power1, sum1);
                sum2 = Elementary.MulAdd(coefficient, power2, sum2);
                sum3 = Elementary.MulAdd(coefficient, power3, sum3);
                powerSums[p] = powerSums[p] + (power0 + power1) + (power2 + power3);
                power0 *= x0;
                power1 *= x1;
                power2 *= x2;
                power3 *= x3;
            }

            results[v] = results[v] + sum0 + Vector256.Create(constant);
            results[v + 1] = results[v + 1] + sum1 + Vector256.Create(constant);
            results[v + 2] = results[v + 2] + sum2 + Vector256.Create(constant);
            results[v + 3] = results[v + 3] + sum3 + Vector256.Create(constant);
        }

        for (int p = 0; p < Terms; p++)
        {
            moments[leaf * Terms + p] = Vector256.Sum(powerSums[p]);
        }
    }

    /// <summary>A child's position u is scale·u + shift in its parent, so the moments move by a binomial shift.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MergeChildren(ReadOnlySpan<double> z, int first, int size)
    {
        int parent = Node(first, size);
        int left = parent - size / 2;
        int right = parent + size / 2;
        SetExtent(parent, z[first * LeafSize], z[(first + size) * LeafSize - 1]);
        Vector128<double> scale = Vector128.Create(radii[left], radii[right]) / radii[parent];
        Vector128<double> power = scale;
        Vector128<double> shift = Vector128.Create(centres[left] - centres[parent], centres[right] - centres[parent]) / radii[parent];
        Span<Vector128<double>> both = stackalloc Vector128<double>[Terms + 1];
        both[0] = Vector128.Create(size / 2.0 * LeafSize);
        for (int p = 1; p <= Terms; p++)
        {
            both[p] = Vector128.Create(moments[left * Terms + p - 1], moments[right * Terms + p - 1]) * power;
            power *= scale;
        }

        BinomialShift.Apply(both, shift);
        Span<double> merged = moments.AsSpan(parent * Terms, Terms);
        for (int p = 0; p < Terms; p++)
        {
            merged[p] = Vector128.Sum(both[p + 1]);
        }
    }
}
