using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static Tailsim.Numerics.Elementary;

namespace Tailsim.Numerics;

/// <summary>result[t] = Σ a[i]·b[t − i]. Holds one thread's buffer.</summary>
internal sealed class Convolution
{
    private const int Width = 4 * Lanes;

    private double[] padded = [];

    /// <summary>The result has a.Length + b.Length − 1 elements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Of(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> result)
    {
        if (result.Length < Width)
        {
            Directly(a, b, result);
            return;
        }

        Span<double> zerosAroundB = Buffers.Take(ref padded, b.Length + 2 * Width);
        b.CopyTo(zerosAroundB[Width..]);
        zerosAroundB[^Width..].Clear();
        for (int next = 0; next < result.Length; next += Width)
        {
            // The last group of sixteen overlaps the one before it.
            int first = Math.Min(next, result.Length - Width);
            int from = Math.Max(0, first - b.Length + 1);
            int to = Math.Min(a.Length, first + Width);
            SixteenSums(a[from..to], zerosAroundB[(Width + first - to + 1)..(2 * Width + first - from)], result[first..].Vectors());
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Directly(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> result)
    {
        for (int t = 0; t < result.Length; t++)
        {
            double sum = 0;
            for (int i = Math.Max(0, t - b.Length + 1); i < a.Length && i <= t; i++)
            {
                sum += a[i] * b[t - i];
            }

            result[t] = sum;
        }
    }

    /// <summary>Sixteen sums, for which b has a.Length + 15 elements. Elements of a that are four apart share their loads of b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SixteenSums(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<Vector256<double>> sums)
    {
        Sixteen near = default;
        Sixteen far = default;
        ref double window = ref MemoryMarshal.GetReference(b);
        for (; a.Length >= 2 * Lanes; a = a[..^(2 * Lanes)])
        {
            ReadOnlySpan<double> eight = a.Slice(a.Length - 2 * Lanes, 2 * Lanes);
            AddPair(ref near, Vector256.Create(eight[7]), ref far, Vector256.Create(eight[3]), ref window);
            AddPair(ref near, Vector256.Create(eight[6]), ref far, Vector256.Create(eight[2]), ref Unsafe.Add(ref window, 1));
            AddPair(ref near, Vector256.Create(eight[5]), ref far, Vector256.Create(eight[1]), ref Unsafe.Add(ref window, 2));
            AddPair(ref near, Vector256.Create(eight[4]), ref far, Vector256.Create(eight[0]), ref Unsafe.Add(ref window, 3));
            window = ref Unsafe.Add(ref window, 2 * Lanes);
        }

        for (int i = a.Length - 1; i >= 0; i--)
        {
            near.Add(Vector256.Create(a[i]), Sixteen.At(ref window));
            window = ref Unsafe.Add(ref window, 1);
        }

        sums[0] = near.First + far.First;
        sums[1] = near.Second + far.Second;
        sums[2] = near.Third + far.Third;
        sums[3] = near.Fourth + far.Fourth;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddPair(ref Sixteen near, Vector256<double> ofNear, ref Sixteen far, Vector256<double> ofFar, ref double window)
    {
        var values = Sixteen.At(ref window);
        near.Add(ofNear, values);
        far.Add(ofFar, new Sixteen(values.Second, values.Third, values.Fourth, Vector256.LoadUnsafe(ref window, Width)));
    }

    private record struct Sixteen(Vector256<double> First, Vector256<double> Second, Vector256<double> Third, Vector256<double> Fourth)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Sixteen At(ref double values) =>
            new(
                Vector256.LoadUnsafe(ref values),
                Vector256.LoadUnsafe(ref values, Lanes),
                Vector256.LoadUnsafe(ref values, 2 * Lanes),
                Vector256.LoadUnsafe(ref values, 3 * Lanes)
            );

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Vector256<double> factors, Sixteen values)
        {
            First = MulAdd(factors, values.First, First);
            Second = MulAdd(factors, values.Second, Second);
            Third = MulAdd(factors, values.Third, Third);
            Fourth = MulAdd(factors, values.Fourth, Fourth);
        }
    }
}
