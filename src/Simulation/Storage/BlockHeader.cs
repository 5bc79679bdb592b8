using System.Buffers.Binary;
using Tailsim.Distributions.Draws;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Storage;

/// <summary>What a block holds, and where in its file: see docs/stored-format.md.</summary>
internal readonly record struct BlockHeader(UInt128 Key, ReplicateRange Range, int Rows)
{
    public const int Bytes = 56;

    /// <summary>The part that says which block it is. Every format has it.</summary>
    public const int NameBytes = 48;

    public const string WrongLength = "it has the wrong length";

    /// <summary>The channels that were computed.</summary>
    public Channels Known { get; init; }

    /// <summary>Those of them that are in the file. The others had no value in any replicate.</summary>
    public Channels Stored { get; init; }

    public int LogBytes { get; init; }

    public long CountsOffset => Bytes + (long)sizeof(double) * Rows;

    public long ChannelBytes => (long)sizeof(double) * Rows * Range.Count;

    public long LogOffset => ValuesOffset + Stored.Count() * ChannelBytes;

    public long FileBytes => LogOffset + LogBytes + Checksum.Bytes;

    private long ValuesOffset => CountsOffset + 2L * sizeof(int) * Rows;

    public long OffsetOf(Channels channel, int row = 0) =>
        ValuesOffset + Stored.PositionOf(channel) * ChannelBytes + (long)sizeof(double) * row * Range.Count;

    public void Write(Span<byte> file)
    {
        WriteName(file, StoredFormat.Current);
        BinaryPrimitives.WriteUInt16LittleEndian(file[48..], (ushort)Known);
        BinaryPrimitives.WriteUInt16LittleEndian(file[50..], (ushort)Stored);
        BinaryPrimitives.WriteInt32LittleEndian(file[52..], LogBytes);
    }

    /// <summary>Why a file is not this block, in that format and of that length; null if it is.</summary>
    public string? DamageIn(ReadOnlySpan<byte> file, int format, long length)
    {
        if (file.Length != length)
        {
            return WrongLength;
        }

        if (!Checksum.Holds(file))
        {
            return "its checksum is wrong";
        }

        Span<byte> name = stackalloc byte[NameBytes];
        WriteName(name, format);
        return file.StartsWith(name) ? null : "it belongs to other settings, other replicates or another version";
    }

    public BlockHeader WithContentsOf(ReadOnlySpan<byte> file) =>
        this with
        {
            Known = (Channels)BinaryPrimitives.ReadUInt16LittleEndian(file[48..]),
            Stored = (Channels)BinaryPrimitives.ReadUInt16LittleEndian(file[50..]),
            LogBytes = BinaryPrimitives.ReadInt32LittleEndian(file[52..]),
        };

    private void WriteName(Span<byte> file, int format)
    {
        "TAILSIMB"u8.CopyTo(file);
        BinaryPrimitives.WriteInt32LittleEndian(file[8..], format);
        BinaryPrimitives.WriteInt32LittleEndian(file[12..], RandomStream.Version);
        BinaryPrimitives.WriteUInt128LittleEndian(file[16..], Key);
        BinaryPrimitives.WriteInt64LittleEndian(file[32..], Range.First);
        BinaryPrimitives.WriteInt32LittleEndian(file[40..], Range.Count);
        BinaryPrimitives.WriteInt32LittleEndian(file[44..], Rows);
    }
}
