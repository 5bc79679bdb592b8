using System.Runtime.InteropServices;

namespace Tailsim.Numerics;

internal static class Buffers
{
    /// <summary>The start of a reusable array, which grows when it must and keeps its contents.</summary>
    public static Span<T> Take<T>(ref T[] buffer, int length)
    {
        if (buffer.Length < length)
        {
            Array.Resize(ref buffer, buffer.Length == 0 ? length : (int)Math.Min(Array.MaxLength, length + length / 4L));
        }

        return buffer.AsSpan(0, length);
    }

    /// <summary>A pinned array of zeros that starts on a cache line. A vector that spans two lines costs two loads.</summary>
    public static ArraySegment<double> Aligned(int length)
    {
        const int LineBytes = 64;
        double[] storage = GC.AllocateArray<double>(length + LineBytes / sizeof(double), pinned: true);
        int bytesToLine = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(storage, 0) & (LineBytes - 1));
        return new ArraySegment<double>(storage, bytesToLine / sizeof(double), length);
    }
}
