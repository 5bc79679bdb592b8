using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static Tailsim.Numerics.Elementary;

namespace Tailsim.Numerics;

internal static class Transposition
{
    /// <summary>Sets target[j·stride + i] = source[i·width + j], for every element of the source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Copy(ReadOnlySpan<double> source, int width, Span<double> target, int stride)
    {
        int height = source.Length / width;
        bool byVectors = Avx.IsSupported && height > 0 && height % Lanes == 0;
        int j = 0;
        for (; byVectors && j + Lanes <= width; j += Lanes)
        {
            CopyFourColumns(source[j..], width, height, target[(j * stride)..], stride);
        }

        for (; j < width; j++)
        {
            int at = j;
            foreach (ref double value in target.Slice(j * stride, height))
            {
                value = source[at];
                at += width;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyFourColumns(ReadOnlySpan<double> source, int width, int height, Span<double> target, int stride)
    {
        Span<Vector256<double>> first = target[..height].Vectors();
        Span<Vector256<double>> second = target[stride..].Vectors()[..first.Length];
        Span<Vector256<double>> third = target[(2 * stride)..].Vectors()[..first.Length];
        Span<Vector256<double>> fourth = target[(3 * stride)..].Vectors()[..first.Length];
        for (int v = 0; v < first.Length; v++)
        {
            int at = v * Lanes * width;
            Vector256<double> a = Vector256.Create(source.Slice(at, Lanes));
            Vector256<double> b = Vector256.Create(source.Slice(at + width, Lanes));
            Vector256<double> c = Vector256.Create(source.Slice(at + 2 * width, Lanes));
            Vector256<double> d = Vector256.Create(source.Slice(at + 3 * width, Lanes));
            Vector256<double> evenOfAB = Avx.UnpackLow(a, b);
            Vector256<double> oddOfAB = Avx.UnpackHigh(a, b);
            Vector256<double> evenOfCD = Avx.UnpackLow(c, d);
            Vector256<double> oddOfCD = Avx.UnpackHigh(c, d);
            first[v] = Vector256.Create(evenOfAB.GetLower(), evenOfCD.GetLower());
            second[v] = Vector256.Create(oddOfAB.GetLower(), oddOfCD.GetLower());
            third[v] = Vector256.Create(evenOfAB.GetUpper(), evenOfCD.GetUpper());
            fourth[v] = Vector256.Create(oddOfAB.GetUpper(), oddOfCD.GetUpper());
        }
    }
}
