using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Storage;

/// <summary>The blocks of one estimator in one setting, which never overlap. Once none is missing, its rows can be read.</summary>
internal sealed class StoredEstimates(Setting setting, PlannedMethod estimator, UInt128 key)
{
    private readonly Lock adding = new();
    private List<StoredBlock> blocks = [];

    public Setting Setting => setting;

    public PlannedMethod Estimator => estimator;

    public UInt128 Key => key;

    /// <summary>What new blocks hold: what is needed, and what the blocks that they replace had, so that nothing stored is lost.</summary>
    public Channels ChannelsToStore { get; private set; } = estimator.Kept;

    public IReadOnlyList<LogEntry> Log => LogEntry.Merge(blocks.SelectMany(block => block.Log));

    /// <summary>Ascending.</summary>
    public List<ReplicateRange> Ranges() => [.. blocks.Select(block => block.Range).OrderBy(range => range.First)];

    /// <summary>Takes a block from an earlier run, if it has all that is needed and counted its intervals against this truth.</summary>
    public void Offer(string path, Block block)
    {
        bool isComplete = block.Header.Known.HasFlag(estimator.Kept);
        bool hasIntervals = block.Intervals.ContainsAnyExcept(0);
        if (isComplete && (!hasIntervals || estimator.Truth.Matches(block.Truths.ToArray())))
        {
            Add(path, block);
            return;
        }

        lock (adding)
        {
            ChannelsToStore |= block.Header.Known;
        }
    }

    /// <summary>Ends the offers.</summary>
    public void DropOverlaps()
    {
        HashSet<ReplicateRange> cover = [.. ReplicateRange.BestCover(blocks.Select(block => block.Range))];
        blocks = [.. blocks.Where(block => cover.Contains(block.Range)).DistinctBy(block => block.Range)];
    }

    public void Add(string path, Block block)
    {
        var stored = new StoredBlock(Path.GetFullPath(path), block.Header, block.Log);
        lock (adding)
        {
            blocks.Add(stored);
        }
    }

    /// <summary>Rows count within this estimator's grid. The channels are the estimates, and any that the plan's measures read.</summary>
    public void Read(int firstRow, int rows, Channels channels, RowBuffer buffer)
    {
        buffer.Start(rows, setting.Replicates, channels);
        Channels kept = estimator.Kept;
        Channels[] stored = (channels & kept).Each();
        foreach (StoredBlock block in blocks)
        {
            buffer.Add(block, firstRow, stored);
        }

        foreach (Channels channel in (channels & ~kept).Each())
        {
            for (int row = 0; row < rows; row++)
            {
                double value = estimator.FixedValue(channel, estimator.Points[firstRow + row])!.Value;
                buffer.Values(channel, row).Fill(value);
            }
        }
    }
}
