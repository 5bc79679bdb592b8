using System.Runtime.InteropServices;
using Tailsim.Numerics;

namespace Tailsim.Scripts.Processes;

/// <summary>
/// The values of a packet's vectors, laid out as R serialises a list of double vectors (R Internals, "Serialization Formats").
/// R reads those far faster than it cuts up one long vector. Python finds each vector by its start, which is counted in doubles.
/// </summary>
internal sealed class VectorBuffer
{
    private const int HeadDoubles = 3;
    private const int FormatVersion = 2;
    private const int ListType = 19;
    private const int VectorType = 14;

    // R 2.3.0, the first that reads this format.
    private const int ReleaseOfR = 0x020300;

    private double[] doubles = new double[HeadDoubles];
    private int count;

    /// <summary>In doubles, including the headers.</summary>
    public int Length { get; private set; } = HeadDoubles;

    // Two bytes that R skips, which align the values, and then the name of the format with the machine's own byte order.
    private static ReadOnlySpan<byte> FormatName => "\0\0B\n"u8;

    public Span<double> this[Range vector] => doubles.AsSpan(vector);

    public void Clear()
    {
        count = 0;
        Length = HeadDoubles;
    }

    /// <summary>Makes room for a vector's values, and says where it is.</summary>
    public Range Add(int length)
    {
        int start = Length + 1;
        count++;
        Length = start + length;
        Span<double> head = Buffers.Take(ref doubles, Length).Slice(start - 1, 1);
        ReadOnlySpan<int> typeAndLength = [VectorType, length];
        typeAndLength.CopyTo(MemoryMarshal.Cast<double, int>(head));
        return start..Length;
    }

    public ReadOnlySpan<byte> Serialise()
    {
        ReadOnlySpan<int> head = [MemoryMarshal.Read<int>(FormatName), FormatVersion, ReleaseOfR, ReleaseOfR, ListType, count];
        head.CopyTo(MemoryMarshal.Cast<double, int>(doubles.AsSpan()));
        return MemoryMarshal.AsBytes(doubles.AsSpan(0, Length));
    }
}
