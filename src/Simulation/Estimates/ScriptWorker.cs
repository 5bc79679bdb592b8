using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Scripts.Calls;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Samples;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>Applies a script's function, and notes its errors and warnings.</summary>
internal sealed class ScriptWorker : IEstimatorWorker
{
    /// <summary>A function that fails on all of this many first replicates stops the run.</summary>
    public const int FirstReplicates = 20;

    private readonly PlannedMethod estimator;
    private readonly Setting setting;
    private readonly Plan plan;
    private readonly ScriptHost host;
    private readonly ScriptSource? source;
    private readonly ScriptEvaluator evaluator;
    private readonly UInt128 streamKey;
    private bool passesFirstReplicates;

    /// <summary>The source is that of the samples, if a script draws them.</summary>
    public ScriptWorker(PlannedMethod estimator, Setting setting, Plan plan, ScriptHost host, ScriptSource? source)
    {
        this.estimator = estimator;
        this.setting = setting;
        this.plan = plan;
        this.host = host;
        this.source = source;
        evaluator = NewEvaluator();
        streamKey = setting.Sampling.StreamKey;
    }

    private ScriptFunction Function => estimator.Script!.Function;

    public void Apply(RankedSample sample, int replicate, BlockFiller block) =>
        evaluator.Add(sample, source?.Others ?? [], new SampleSeed(streamKey, replicate), outcome => Take(outcome, block));

    public void Finish(BlockFiller block)
    {
        evaluator.Finish(outcome => Take(outcome, block));
        block.AddInterpreter(host.VersionOf(Function.File.Language));
    }

    private ScriptEvaluator NewEvaluator()
    {
        bool seesSurvey = setting.Sampling.Survey is not null && !estimator.UsesCompleteData;
        return new ScriptEvaluator(host, estimator.Script!, estimator.Method, setting.N, seesSurvey, SiteOf);
    }

    private CallSite SiteOf(int replicate) =>
        new(
            ScriptSource.Where(setting.Info, replicate),
            $"To write that sample out: {plan.SampleCommand(setting.Info, replicate, estimator.UsesCompleteData)}"
        );

    private void Take(ScriptOutcome outcome, BlockFiller block)
    {
        if (outcome.FailedThroughout && !passesFirstReplicates)
        {
            TryFirstReplicates();
            passesFirstReplicates = true;
        }

        block.Add(outcome.Outcome);
        block.AddMessages(outcome.Messages, NoteKind.Warning, outcome.Replicate);
    }

    /// <summary>Whichever block met a failure, it is the first replicates that decide, so threads and shards all agree.</summary>
    private void TryFirstReplicates()
    {
        ScriptSource? ownSource = ScriptSource.For(host, setting);
        Sampler sampler = Sampler.For(setting.Sampling, setting.N, needsDrawnOrder: true, ownSource);
        ScriptEvaluator trial = NewEvaluator();
        List<ScriptMessage> errors = [];
        void Note(ScriptOutcome outcome) => errors.AddRange(outcome.Messages.Where(one => one.IsError && outcome.FailedThroughout).Take(1));

        int count = Math.Min(FirstReplicates, setting.Replicates);
        for (int replicate = 0; replicate < count; replicate++)
        {
            sampler.Draw(replicate);
            RankedSample sample = estimator.UsesCompleteData ? sampler.Complete : sampler.Observed;
            trial.Add(sample, ownSource?.Others ?? [], new SampleSeed(streamKey, replicate), Note);
            trial.Finish(Note);
            if (errors.Count == replicate)
            {
                return;
            }
        }

        CallSite first = SiteOf(0);
        string others = count == 1 ? "" : $", and on every other of the first {count}";
        string problem =
            $"{Function.Name} failed {first.Where}{others}, so the run stops. If it has no estimate there, have it return NA or None";
        throw host.Fail(new InputException($"{Function.File.At(errors[0].Line)}: {errors[0].Text}\n  {problem}.\n  {first.Hint}"));
    }
}
