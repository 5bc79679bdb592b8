using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Estimators.Methods;
using Tailsim.Scripts.Calls;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Samples;

namespace Tailsim.Simulation.Estimates;

/// <summary>Tries the scripts of one method in one setting, apart from the simulation. One per thread.</summary>
internal sealed class ScriptTrial(Plan plan, Setting setting, PlannedMethod method, ScriptHost host)
{
    /// <summary>A function that fails on all of this many first replicates stops the run.</summary>
    private const int FirstReplicates = 20;

    private bool passesFirstReplicates;

    /// <summary>Throws if a script cannot be loaded, or its function cannot be given its arguments.</summary>
    public void Load()
    {
        ScriptFunction? population = setting.Sampling.Population.Script;
        if (population is not null)
        {
            ScriptDraws.Bind(host, population, setting.N);
        }

        if (method.Script is not { } script)
        {
            return;
        }

        host.Describe(script.Function);

        // Which columns a script population has is known only once it has drawn.
        if (population is null)
        {
            Dictionary<string, double> numbers = script.NumbersFor(setting.N, method.Method.Interval.Level, method.Method.Arguments);
            _ = new EstimateArguments(host, script, new SampleFacts(numbers, Columns: [], method.Method.HasThresholds));
        }
    }

    public ScriptEstimator NewEstimator() =>
        new(host, method.Script!, method.Method, setting.N, method.SeesSurvey(setting.Sampling), SiteOf);

    /// <summary>Call it when any replicate fails. The first replicates decide, so that all threads and shards agree.</summary>
    public void StopIfFirstReplicatesFail()
    {
        if (passesFirstReplicates)
        {
            return;
        }

        ScriptSource? source = ScriptSource.For(host, setting);
        Sampler sampler = Sampler.For(setting.Sampling, setting.N, needsDrawnOrder: true, source);
        ScriptEstimator estimator = NewEstimator();
        ScriptMessage? error = null;
        void Take(Outcome outcome)
        {
            passesFirstReplicates = !estimator.FailedThroughout;
            error ??= estimator.Messages.Find(message => message.IsError);
        }

        int count = Math.Min(FirstReplicates, setting.Replicates);
        for (int replicate = 0; replicate < count && !passesFirstReplicates; replicate++)
        {
            sampler.Draw(replicate);
            RankedSample sample = method.UsesCompleteData ? sampler.Complete : sampler.Observed;
            estimator.Add(sample, source?.Others ?? [], new SampleSeed(setting.Sampling.StreamKey, replicate), Take);
            estimator.Finish(Take);
        }

        if (!passesFirstReplicates)
        {
            throw host.Fail(AlwaysFails(error!.Value, count));
        }
    }

    private InputException AlwaysFails(ScriptMessage error, int count)
    {
        ScriptFunction function = method.Script!.Function;
        CallSite first = SiteOf(0);
        string others = count == 1 ? "" : $", and on every other of the first {count}";
        string problem =
            $"{function.Name} failed {first.Where}{others}, so the run stops. If it has no estimate there, have it return NA or None";
        return new InputException($"{function.File.At(error.Line)}: {error.Text}\n  {problem}.\n  {first.Hint}");
    }

    private CallSite SiteOf(int replicate) =>
        new(
            ScriptSource.Where(setting.Info, replicate),
            $"To write that sample out: {plan.SampleCommand(setting.Info, replicate, method.UsesCompleteData)}"
        );
}
