using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Estimators.Methods;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Estimates;

/// <summary>Applies an estimator of the catalogue.</summary>
internal sealed class MethodWorker(PlannedMethod estimator, Sampling sampling) : IEstimatorWorker
{
    private readonly MethodEvaluator evaluator = new(estimator.Method, sampling.N, estimator.SeesSurvey(sampling));
    private readonly UInt128 streamKey = sampling.StreamKey;

    public void Apply(RankedSample sample, int replicate, BlockFiller block) =>
        block.Add(evaluator.Evaluate(sample, new SampleSeed(streamKey, replicate)));

    public void Finish(BlockFiller block) { }
}
