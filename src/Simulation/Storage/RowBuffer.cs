using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using Tailsim.Numerics;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Storage;

/// <summary>Every replicate of a few neighbouring rows of one estimator, with their counts of intervals. One per thread.</summary>
internal sealed class RowBuffer
{
    private double[] values = [];
    private double[] piece = [];
    private int[] counts = [];
    private Channels channels;

    public int Replicates { get; private set; }

    public long[] Intervals { get; private set; } = [];

    public long[] Covering { get; private set; } = [];

    private int Rows => Intervals.Length;

    /// <summary>Rows count from the first that was read.</summary>
    public Span<double> Estimates(int row) => Values(Channels.Estimate, row);

    public Span<double> Values(Channels channel, int row) =>
        values.AsSpan((channels.PositionOf(channel) * Rows + row) * Replicates, Replicates);

    public void Start(int rows, int replicates, Channels wanted)
    {
        Replicates = replicates;
        channels = wanted;
        Intervals = new long[rows];
        Covering = new long[rows];
        int length = wanted.Count() * rows * replicates;
        if (values.Length < length)
        {
            values = GC.AllocateUninitializedArray<double>(length);
        }
    }

    /// <summary>Replaces its contents by some rows of another buffer.</summary>
    public void CopyFrom(RowBuffer other, int firstRow, int rows)
    {
        Start(rows, other.Replicates, other.channels);
        Array.Copy(other.Intervals, firstRow, Intervals, 0, rows);
        Array.Copy(other.Covering, firstRow, Covering, 0, rows);
        for (int channel = 0; channel < channels.Count(); channel++)
        {
            ReadOnlySpan<double> source = other.values.AsSpan((channel * other.Rows + firstRow) * Replicates, rows * Replicates);
            source.CopyTo(values.AsSpan(channel * rows * Replicates));
        }
    }

    /// <summary>Reads these channels of a block's replicates.</summary>
    public void Add(StoredBlock block, int firstRow, Channels[] read)
    {
        using SafeFileHandle file = File.OpenHandle(block.Path);
        if (RandomAccess.GetLength(file) != block.Header.FileBytes)
        {
            throw ChangedDuringRun();
        }

        AddCounts(file, block.Header, firstRow);
        ReplicateRange range = block.Range;
        Span<double> rows = Buffers.Take(ref piece, Rows * range.Count);
        foreach (Channels channel in read)
        {
            if (block.Header.Stored.HasFlag(channel))
            {
                Read(file, MemoryMarshal.AsBytes(rows), block.Header.OffsetOf(channel, firstRow));
            }
            else
            {
                rows.Fill(double.NaN);
            }

            for (int row = 0; row < Rows; row++)
            {
                rows.Slice(row * range.Count, range.Count).CopyTo(Values(channel, row)[range.First..]);
            }
        }
    }

    private static IOException ChangedDuringRun() => new("a stored block was changed during the run; run the same command again");

    private static void Read(SafeFileHandle file, Span<byte> into, long offset)
    {
        while (!into.IsEmpty)
        {
            int read = RandomAccess.Read(file, into, offset);
            if (read == 0)
            {
                throw ChangedDuringRun();
            }

            offset += read;
            into = into[read..];
        }
    }

    private void AddCounts(SafeFileHandle file, BlockHeader header, int firstRow)
    {
        // The counts of intervals and of covering intervals are adjacent in the file, so one read gets both.
        Span<int> both = Buffers.Take(ref counts, header.Rows + Rows);
        Read(file, MemoryMarshal.AsBytes(both), header.CountsOffset + (long)sizeof(int) * firstRow);
        for (int row = 0; row < Rows; row++)
        {
            Intervals[row] += both[row];
            Covering[row] += both[header.Rows + row];
        }
    }
}
