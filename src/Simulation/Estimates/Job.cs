using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>A range of one setting's replicates, with the estimators that lack it and the shard that computes it.</summary>
internal sealed record Job(ReplicateRange Range, IReadOnlyList<StoredEstimates> Estimators, int Shard)
{
    public Setting Setting => Estimators[0].Setting;
}
