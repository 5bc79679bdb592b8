using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Estimators.Methods;
using Tailsim.Scripts.Calls;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Samples;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>Applies one planned method to samples, and gives a block the outcomes in order. One per thread.</summary>
internal sealed class MethodRunner(PlannedMethod method, Sampling sampling, BlockFiller block, ScriptTrial trial)
{
    private readonly UInt128 streamKey = sampling.StreamKey;
    private readonly ScriptEstimator? script = method.Script is null ? null : trial.NewEstimator();
    private readonly MethodEvaluator? builtIn = method.Script is null ? new(method.Method, sampling.N, method.SeesSurvey(sampling)) : null;

    /// <summary>The sample may be overwritten after the call. The source is that of the samples, if a script draws them.</summary>
    public void Apply(RankedSample sample, int replicate, ScriptSource? source)
    {
        var seed = new SampleSeed(streamKey, replicate);
        if (script is null)
        {
            block.Add(builtIn!.Evaluate(sample, seed));
        }
        else
        {
            script.Add(sample, source?.Others ?? [], seed, TakeFromScript);
        }
    }

    /// <summary>Gives the block the outcomes of the samples that wait in a script's batch.</summary>
    public void Finish() => script?.Finish(TakeFromScript);

    private void TakeFromScript(Outcome outcome)
    {
        if (script!.FailedThroughout)
        {
            trial.StopIfFirstReplicatesFail();
        }

        block.Add(outcome);
        block.AddMessages(script.Messages, LogKind.Warning, script.Replicate);
    }
}
