using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using Tailsim.Numerics;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Storage;

/// <summary>Whole columns of estimates, with their counts of intervals. One per thread.</summary>
internal sealed class ColumnBuffer
{
    private double[] values = [];
    private double[] piece = [];
    private int[] counts = [];
    private int replicates;

    public long[] Intervals { get; private set; } = [];

    public long[] Covering { get; private set; } = [];

    public Span<double> Column(int index) => values.AsSpan(index * replicates, replicates);

    public void Start(int columns, int replicateCount)
    {
        (replicates, Intervals, Covering) = (replicateCount, new long[columns], new long[columns]);
        values = values.Length >= columns * replicates ? values : GC.AllocateUninitializedArray<double>(columns * replicates);
    }

    public void Add(SafeFileHandle block, ReplicateRange range, int firstColumn, int columnsInBlock)
    {
        int columns = Intervals.Length;
        Span<double> estimates = Buffers.Take(ref piece, columns * range.Count);
        Span<int> both = Buffers.Take(ref counts, columnsInBlock + columns);
        Read(block, MemoryMarshal.AsBytes(estimates), Block.CountsOffset(firstColumn, range.Count));
        Read(block, MemoryMarshal.AsBytes(both), Block.CountsOffset(columnsInBlock, range.Count) + (long)sizeof(int) * firstColumn);
        for (int i = 0; i < columns; i++)
        {
            estimates.Slice(i * range.Count, range.Count).CopyTo(Column(i)[range.First..]);
            Intervals[i] += both[i];
            Covering[i] += both[columnsInBlock + i];
        }
    }

    private static void Read(SafeFileHandle file, Span<byte> into, long offset)
    {
        while (!into.IsEmpty)
        {
            int read = RandomAccess.Read(file, into, offset);
            offset += read > 0 ? read : throw new IOException("a stored block was cut short during the run; run the same command again");
            into = into[read..];
        }
    }
}

/// <summary>All estimates of one setting, in blocks that cover its replicates exactly.</summary>
internal sealed class StoredEstimates(Setting setting, BlockStore store, UInt128 key, IReadOnlyList<ReplicateRange> ranges)
{
    private readonly string[] paths = [.. ranges.Select(range => Path.GetFullPath(store.PathOf(key, range)))];
    private readonly int columns = setting.Columns;

    public Setting Setting => setting;

    public void Read(int firstColumn, int count, ColumnBuffer buffer)
    {
        buffer.Start(count, setting.Replicates);
        for (int i = 0; i < paths.Length; i++)
        {
            using SafeFileHandle block = File.OpenHandle(paths[i]);
            buffer.Add(block, ranges[i], firstColumn, columns);
        }
    }
}
