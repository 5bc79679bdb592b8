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
    private static readonly double[] Translation = BuildTranslation();

    private readonly double[] series = new double[Terms];
    private readonly double[] targets = new double[LeafSize];
    private readonly NearLogGaps near = new();
    private double[] sums = [];
    private double[] moments = [];
    private double[] centres = [];
    private double[] radii = [];
    private double constant;

    public static long WholeLeaves(int ranks) => (ranks + LeafSize - 1L) / LeafSize * LeafSize;

    /// <summary>Element j − 1 is T_j. The result is overwritten by the next call.</summary>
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

    private static double[] BuildTranslation()
    {
        double[] table = new double[Terms * Terms];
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

    private void GatherEarlierNodes(int leaf)
    {
        near.Clear();
        Array.Clear(series);
        constant = 0;
        int first = 0;
        for (int size = 1 << 30; size > 0; size /= 2)
        {
            if ((leaf & size) != 0)
            {
                Gather(first, size, Node(leaf, 1));
                first += size;
            }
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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Translate(int source, int count, double distance, double targetRadius)
    {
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
        Vector256<double> powers = Vector256.Create(b, b2, b2 * b, b4);
        AddToSeries(0, c0 * powers);
        powers *= b4;
        AddToSeries(4, c1 * powers);
        powers *= b4;
        AddToSeries(8, c2 * powers);
        powers *= b4;
        AddToSeries(12, c3 * powers);
        powers *= b4;
        AddToSeries(16, c4 * powers);
        powers *= b4;
        AddToSeries(20, c5 * powers);
        constant += count * Math.Log(distance) - sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddToSeries(int at, Vector256<double> terms) => (Vector256.Create(series, at) - terms).CopyTo(series, at);

    /// <summary>Evaluates the series at the leaf's values, and takes their moments for later leaves in the same pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddFarSeries(int leaf, Span<double> result)
    {
        Span<Vector256<double>> powerSums = stackalloc Vector256<double>[Terms];
        Vector256<double> centre = Vector256.Create(centres[leaf]);
        Vector256<double> radius = Vector256.Create(radii[leaf]);
        for (int i = 0; i < LeafSize; i += 2 * Lanes)
        {
            Vector256<double> x = (Vector256.Create(targets, i) - centre) / radius;
            Vector256<double> y = (Vector256.Create(targets, i + Lanes) - centre) / radius;
            Vector256<double> xPower = x;
            Vector256<double> yPower = y;
            Vector256<double> xSum = default;
            Vector256<double> ySum = default;
            for (int p = 0; p < Terms; p++)
            {
                Vector256<double> coefficient = Vector256.Create(series[p]);
                xSum = Vector256.MultiplyAddEstimate(coefficient, xPower, xSum);
                ySum = Vector256.MultiplyAddEstimate(coefficient, yPower, ySum);
                powerSums[p] += xPower + yPower;
                xPower *= x;
                yPower *= y;
            }

            (Vector256.Create<double>(result[i..]) + xSum + Vector256.Create(constant)).CopyTo(result[i..]);
            (Vector256.Create<double>(result[(i + Lanes)..]) + ySum + Vector256.Create(constant)).CopyTo(result[(i + Lanes)..]);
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

        for (int lowest = 1; lowest <= Terms; lowest++)
        {
            for (int p = Terms; p >= lowest; p--)
            {
                both[p] = Vector128.MultiplyAddEstimate(shift, both[p - 1], both[p]);
            }

            moments[parent * Terms + lowest - 1] = Vector128.Sum(both[lowest]);
        }
    }
}
