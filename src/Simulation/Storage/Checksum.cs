using System.Buffers.Binary;
using System.IO.Hashing;

namespace Tailsim.Simulation.Storage;

/// <summary>A block's file ends in the hash of all that comes before.</summary>
internal static class Checksum
{
    public const int Bytes = sizeof(ulong);

    public static void Write(Span<byte> file) => BinaryPrimitives.WriteUInt64LittleEndian(file[^Bytes..], Of(file));

    public static bool Holds(ReadOnlySpan<byte> file) => BinaryPrimitives.ReadUInt64LittleEndian(file[^Bytes..]) == Of(file);

    private static ulong Of(ReadOnlySpan<byte> file) => XxHash3.HashToUInt64(file[..^Bytes]);
}
