using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Storage;

/// <summary>The blocks of one estimator in one setting, which never overlap. Once none is missing, its rows can be read.</summary>
internal sealed class StoredEstimates(Setting setting, PlannedMethod estimator, UInt128 key)
{
    private readonly Lock adding = new();
    private readonly SortedSet<string> changedFiles = new(StringComparer.Ordinal);
    private List<StoredBlock> blocks = [];

    public Setting Setting => setting;

    public PlannedMethod Estimator => estimator;

    public UInt128 Key => key;

    /// <summary>What new blocks hold: what is needed, and what the blocks that they replace had, so that nothing stored is lost.</summary>
    public Channels ChannelsToStore { get; private set; } = estimator.Kept;

    public IReadOnlyList<LogEntry> Log => LogEntry.Merge(blocks.SelectMany(block => block.Log));

    public IReadOnlyList<StoredBlock> Blocks => blocks;

    /// <summary>The functions that decide these estimates, each with the kind of log entry that lists what its script loaded.</summary>
    public IEnumerable<(ScriptFunction Function, LogKind Inputs)> Scripts =>
        new[] { (setting.Sampling.Population.Script, LogKind.PopulationInput), (estimator.Script?.Function, LogKind.EstimatorInput) }
            .Where(script => script.Item1 is not null)
            .Select(script => (script.Item1!, script.Item2));

    /// <summary>The files that a script had loaded for a stored block, and that have changed since.</summary>
    public IEnumerable<string> ChangedFiles => changedFiles;

    /// <summary>Whether a stored block was not usable because it lacks a channel that is needed.</summary>
    public bool LackedChannels { get; private set; }

    /// <summary>What this run's trial of the scripts has found. New blocks log it.</summary>
    public IReadOnlyList<FaultKind> TrialFaults { get; set; } = [];

    /// <summary>The faults that any of its blocks logs.</summary>
    public IEnumerable<ScriptFault> Faults =>
        blocks.SelectMany(block => block.Log).Select(entry => entry.Fault).OfType<FaultKind>().Distinct().Order().Select(FaultOf);

    public ScriptFault FaultOf(FaultKind kind)
    {
        ScriptFunction function =
            kind == FaultKind.UnrepeatableEstimates ? estimator.Script!.Function : setting.Sampling.Population.Script!;
        return new ScriptFault(kind, function.File.Name, function.Name);
    }

    /// <summary>The replicates of its blocks, ascending.</summary>
    public List<ReplicateRange> Ranges() => [.. blocks.Select(block => block.Range).OrderBy(range => range.First)];

    /// <summary>
    /// Takes a block from an earlier run, if it has all that is needed, counted its intervals against this truth, and was computed
    /// with the present version of every file that its scripts loaded.
    /// </summary>
    public void AddIfUsable(string path, Block block)
    {
        bool isComplete = block.Header.Known.HasFlag(estimator.Kept);
        bool hasIntervals = block.Intervals.ContainsAnyExcept(0);
        string[] changed = [.. Scripts.SelectMany(script => ChangedSince(block, script.Function.File, script.Inputs))];
        if (isComplete && changed.Length == 0 && (!hasIntervals || estimator.Truth.Matches(block.Truths.ToArray())))
        {
            Add(path, block);
            return;
        }

        lock (adding)
        {
            ChannelsToStore |= block.Header.Known;
            LackedChannels |= !isComplete;
            changedFiles.UnionWith(changed);
        }
    }

    /// <summary>Keeps the disjoint blocks that cover the most replicates. Call it after the last <see cref="AddIfUsable"/>.</summary>
    public void DropOverlaps()
    {
        HashSet<ReplicateRange> cover = [.. ReplicateRange.BestCover(blocks.Select(block => block.Range))];
        blocks = [.. blocks.Where(block => cover.Contains(block.Range)).DistinctBy(block => block.Range)];
    }

    /// <summary>Gives up the blocks that must be computed again, and returns them.</summary>
    public StoredBlock[] Drop(Func<StoredBlock, bool> isOutdated)
    {
        ILookup<bool, StoredBlock> byState = blocks.ToLookup(isOutdated);
        blocks = [.. byState[false]];
        ChannelsToStore = byState[true].Aggregate(ChannelsToStore, (channels, block) => channels | block.Header.Known);
        return [.. byState[true]];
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

    private static IEnumerable<string> ChangedSince(Block block, ScriptFile script, LogKind kind) =>
        block.Log.Where(entry => entry.Kind == kind && entry.Input!.HasChanged(script)).Select(entry => script.Beside(entry.Input!.Name));
}
