using Tailsim.Scripts.Sources;

namespace Tailsim.Simulation.Storage;

/// <summary>A block on disk that is known to be valid.</summary>
internal sealed record StoredBlock(string Path, BlockHeader Header, IReadOnlyList<LogEntry> Log)
{
    public ReplicateRange Range => Header.Range;

    public bool Has(LogKind kind) => Log.Any(entry => entry.Kind == kind);

    /// <summary>What one of its scripts had loaded. The kind says whether that is the estimator's or the population's.</summary>
    public IEnumerable<ScriptInput> Inputs(LogKind kind) => Log.Where(entry => entry.Kind == kind).Select(entry => entry.Input!);
}
