using Tailsim.Simulation;
using Tailsim.Studies;

namespace Tailsim.Cli.Slurm;

/// <summary>Compares the memory that the jobs would get with what they need. A merge needs more than a shard.</summary>
internal sealed class JobMemory(IReadOnlyList<Scenario> scenarios, SlurmRequest request, ClusterLimits limits)
{
    private readonly SlurmMemory? given = request.Memory ?? limits.DefaultMemory;
    private readonly int cpus = request.Cpus ?? 1;

    /// <summary>
    /// The merge's threads, if memory is limited: a job may get more CPUs than it asks for, and each thread takes memory.
    /// </summary>
    public int? MergeThreads => given is null ? null : cpus;

    public double MergeBytes => Needed(summarises: true);

    /// <summary>What the merge job must ask for; null if what it would be given is enough.</summary>
    public SlurmMemory? RaisedForMerge()
    {
        SlurmMemory enough = SlurmMemory.EnoughFor(MergeBytes);
        return given is not null && given.Bytes(cpus) < enough.Bytes(cpus) ? enough : null;
    }

    public void EnsureShardsFit()
    {
        double needed = Needed(summarises: false);
        if (given is not null && given.Bytes(cpus) < needed)
        {
            throw new InputException(
                $"a shard needs about {Numbers.Bytes(needed)} of memory, which is more than {given.Argument} gives it; "
                    + $"ask for {SlurmMemory.EnoughFor(needed).Argument} or more"
            );
        }
    }

    private double Needed(bool summarises) => scenarios.Max(scenario => Capacity.MemoryBytes(scenario, cpus, summarises));
}
