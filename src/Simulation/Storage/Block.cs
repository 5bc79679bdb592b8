using System.Runtime.InteropServices;
using Tailsim.Numerics;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Storage;

/// <summary>
/// One estimator's results on a range of replicates, laid out in memory as in their file. It can be used again and again.
/// </summary>
internal sealed class Block
{
    private byte[] bytes = [];

    public BlockHeader Header { get; private set; }

    /// <summary>For each row, what its intervals were compared with.</summary>
    public Span<double> Truths => Part<double>(BlockHeader.Bytes, Header.Rows);

    /// <summary>For each row, how many replicates had an interval.</summary>
    public Span<int> Intervals => Counts[..Header.Rows];

    /// <summary>For each row, how many intervals held the truth.</summary>
    public Span<int> Covering => Counts[Header.Rows..];

    public IReadOnlyList<LogEntry> Log => LogEntry.FromBytes(Part<byte>(Header.LogOffset, Header.LogBytes));

    /// <summary>The file's contents, once it is sealed.</summary>
    public ReadOnlySpan<byte> Contents => bytes.AsSpan(0, (int)Header.FileBytes);

    /// <summary>All that it stores of the estimates and their intervals, once it is sealed.</summary>
    public ReadOnlySpan<byte> Results => bytes.AsSpan(BlockHeader.Bytes..(int)Header.LogOffset);

    private Span<int> Counts => Part<int>(Header.CountsOffset, 2 * Header.Rows);

    /// <summary>Row after row, each with a value for every replicate.</summary>
    public Span<double> Values(Channels channel) => Part<double>(Header.OffsetOf(channel), Header.Rows * Header.Range.Count);

    public void Start(UInt128 key, ReplicateRange range, IReadOnlyList<double> truths, Channels channels)
    {
        Header = new BlockHeader(key, range, truths.Count) { Known = channels, Stored = channels };
        Buffers.Take(ref bytes, (int)Header.FileBytes);
        for (int row = 0; row < truths.Count; row++)
        {
            Truths[row] = truths[row];
        }
    }

    public void Seal(IReadOnlyList<LogEntry> log)
    {
        DropEmptyChannels();
        Reseal(Header.Key, log);
    }

    /// <summary>Gives a sealed or loaded block another key and log. Its results stay as they are.</summary>
    public void Reseal(UInt128 key, IReadOnlyList<LogEntry> log)
    {
        byte[] logBytes = LogEntry.ToBytes(log);
        Header = Header with { Key = key, LogBytes = logBytes.Length };
        Span<byte> file = Buffers.Take(ref bytes, (int)Header.FileBytes);
        Header.Write(file);
        logBytes.CopyTo(file[(int)Header.LogOffset..]);
        Checksum.Write(file);
    }

    /// <summary>Reads a file. Returns why it is not the block that its name promises, or null if it is.</summary>
    public string? Load(string path, BlockHeader promised)
    {
        using FileStream stream = File.OpenRead(path);
        if (stream.Length < promised.FileBytes || stream.Length > Array.MaxLength)
        {
            return BlockHeader.WrongLength;
        }

        Span<byte> file = Buffers.Take(ref bytes, (int)stream.Length);
        stream.ReadExactly(file);
        Header = promised.WithContentsOf(file);
        return promised.DamageIn(file, StoredFormat.Current, Header.FileBytes);
    }

    private static bool HasNoValue(ReadOnlySpan<double> values) => !values.ContainsAnyExcept(double.NaN);

    private void DropEmptyChannels()
    {
        BlockHeader kept = Header with { Stored = Channels.Estimate };
        foreach (Channels channel in (Header.Known & ~Channels.Estimate).Each())
        {
            Span<double> values = Values(channel);
            if (!HasNoValue(values))
            {
                kept = kept with { Stored = kept.Stored | channel };
                values.CopyTo(Part<double>(kept.OffsetOf(channel), values.Length));
            }
        }

        Header = kept;
    }

    private Span<T> Part<T>(long offset, int count)
        where T : struct => MemoryMarshal.Cast<byte, T>(bytes.AsSpan((int)offset))[..count];
}
