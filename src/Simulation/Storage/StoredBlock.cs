namespace Tailsim.Simulation.Storage;

/// <summary>A block on disk that is known to be sound.</summary>
internal sealed record StoredBlock(string Path, BlockHeader Header, IReadOnlyList<LogEntry> Log)
{
    public ReplicateRange Range => Header.Range;
}
