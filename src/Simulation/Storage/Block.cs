using System.Buffers.Binary;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using Tailsim.Distributions.Draws;
using Tailsim.Numerics;

namespace Tailsim.Simulation.Storage;

/// <summary>The estimates of a range of replicates, laid out in memory as in its file: see docs/stored-format.md.</summary>
internal sealed class Block
{
    public const int HeaderBytes = 48;

    private byte[] bytes = [];
    private int columns;

    public UInt128 Key { get; private set; }

    public ReplicateRange Range { get; private set; }

    /// <summary>Column after column, each with a value for every replicate.</summary>
    public Span<double> Estimates => MemoryMarshal.Cast<byte, double>(bytes.AsSpan(HeaderBytes, sizeof(double) * columns * Range.Count));

    /// <summary>For each column, how many replicates had an interval.</summary>
    public Span<int> Intervals => Counts[..columns];

    /// <summary>For each column, how many intervals held the truth.</summary>
    public Span<int> Covering => Counts[columns..];

    private static ReadOnlySpan<byte> Magic => "TAILSIMB"u8;

    private Span<int> Counts =>
        MemoryMarshal.Cast<byte, int>(bytes.AsSpan((int)CountsOffset(columns, Range.Count), 2 * sizeof(int) * columns));

    public static long CountsOffset(int columns, int replicates) => HeaderBytes + (long)sizeof(double) * columns * replicates;

    public static long Bytes(int columns, int replicates) => CountsOffset(columns, replicates) + 2L * sizeof(int) * columns + sizeof(ulong);

    public void Start(UInt128 key, ReplicateRange range, int columnCount)
    {
        (Key, Range, columns) = (key, range, columnCount);
        WriteHeader(Buffers.Take(ref bytes, (int)Bytes(columns, range.Count)));
        Counts.Clear();
    }

    /// <summary>The file's contents, ending in the checksum of the rest.</summary>
    public ReadOnlySpan<byte> Seal()
    {
        Span<byte> file = bytes.AsSpan(0, (int)Bytes(columns, Range.Count));
        BinaryPrimitives.WriteUInt64LittleEndian(file[^sizeof(ulong)..], XxHash3.HashToUInt64(file[..^sizeof(ulong)]));
        return file;
    }

    /// <summary>Why the file is not the block that its name promises; null if it is.</summary>
    public string? Damage(string path, UInt128 key, ReplicateRange range, int columnCount)
    {
        (Key, Range, columns) = (key, range, columnCount);
        using FileStream stream = File.OpenRead(path);
        if (stream.Length != Bytes(columns, range.Count) || stream.Length > Array.MaxLength)
        {
            return "it has the wrong length";
        }

        Span<byte> file = Buffers.Take(ref bytes, (int)stream.Length);
        Span<byte> header = stackalloc byte[HeaderBytes];
        stream.ReadExactly(file);
        WriteHeader(header);
        return BinaryPrimitives.ReadUInt64LittleEndian(file[^sizeof(ulong)..]) != XxHash3.HashToUInt64(file[..^sizeof(ulong)])
                ? "its checksum is wrong"
            : !file.StartsWith(header) ? "it belongs to other settings, other replicates or another version"
            : null;
    }

    private void WriteHeader(Span<byte> header)
    {
        Magic.CopyTo(header);
        BinaryPrimitives.WriteInt32LittleEndian(header[8..], StoredFormat.Current);
        BinaryPrimitives.WriteInt32LittleEndian(header[12..], RandomStream.Version);
        BinaryPrimitives.WriteUInt128LittleEndian(header[16..], Key);
        BinaryPrimitives.WriteInt64LittleEndian(header[32..], Range.First);
        BinaryPrimitives.WriteInt32LittleEndian(header[40..], Range.Count);
        BinaryPrimitives.WriteInt32LittleEndian(header[44..], columns);
    }
}
