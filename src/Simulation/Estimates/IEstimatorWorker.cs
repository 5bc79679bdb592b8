using Tailsim.Estimators;

namespace Tailsim.Simulation.Estimates;

/// <summary>
/// Applies one planned estimator to samples. It may hold some back, but gives the block their outcomes in order. One per thread.
/// </summary>
internal interface IEstimatorWorker
{
    /// <summary>The sample is overwritten after the call.</summary>
    void Apply(RankedSample sample, int replicate, BlockFiller block);

    /// <summary>Gives the block every outcome that is still owed.</summary>
    void Finish(BlockFiller block);
}
