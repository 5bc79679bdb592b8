using Tailsim.Scripts.Calls;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Samples;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>
/// Checks, before a run, that the seed decides what each function returns. It calls the function twice in the run's interpreter, which
/// shows any state that it keeps, and once in another, which shows what it takes from the clock or the process as it loads.
/// </summary>
internal sealed class RepeatabilityCheck(Plan plan, ScriptHost host, WorkContext work)
{
    // A small sample from a discrete distribution can recur by chance, but not this often in a row.
    private const int SamplesThatMustAgree = 20;

    // An estimator that is undefined on a sample may not have reached its random numbers.
    private const int MaxSamplesTried = 5;

    /// <summary>Loads the scripts, so that a mistake in the last case shows at once. Then warns of their faults, and sets them.</summary>
    /// <param name="needed">The estimates that have work to do.</param>
    /// <param name="interpreters">How many of each of the first scripts the run will use. They start side by side.</param>
    public void Run(IEnumerable<StoredEstimates> needed, int interpreters)
    {
        StoredEstimates[] scripted = [.. needed.Where(estimates => estimates.Scripts.Any())];
        using ScriptHost other = plan.NewHost(work with { Warn = _ => { }, Threads = TrialThreads });
        IEnumerable<StoredEstimates> first = scripted.Where(one => one.Setting == scripted[0].Setting);
        foreach (ScriptFile file in first.SelectMany(one => one.Scripts).Select(script => script.Function.File).Distinct())
        {
            host.StartAhead(file, interpreters);
            other.StartAhead(file, 1);
        }

        Workers.Run(scripted, work.Threads, one => new ScriptTrial(plan, one.Setting, one.Estimator, host).Load(), work.Cancellation);
        Check(scripted.Where(one => one.Setting.Sampling.Population.Script is not null), PopulationOf, one => OfPopulation(one, other));

        // Where the samples differ from call to call, so must the estimates.
        IEnumerable<StoredEstimates> testable = scripted.Where(one => !one.TrialFaults.Contains(FaultKind.UnrepeatableSamples));
        Check(testable.Where(one => one.Estimator.Script is not null), EstimatorOf, one => OfEstimator(one, other));
        foreach (ScriptFault fault in scripted.SelectMany(estimates => estimates.TrialFaults.Select(estimates.FaultOf)))
        {
            host.WarnOnce(fault.Warning());
        }
    }

    // Each thread of the trial uses two interpreters.
    private int TrialThreads => Math.Max(1, work.Threads / 2);

    private static (ScriptFile, string) PopulationOf(StoredEstimates estimates) =>
        (estimates.Setting.Sampling.Population.Script!.File, $"{estimates.Setting.Sampling.StreamKey}");

    private static (ScriptFile, string) EstimatorOf(StoredEstimates estimates) =>
        (estimates.Estimator.Script!.Function.File, estimates.Estimator.Script.Function.SeedIdentity);

    /// <summary>A script that holds something exclusive, such as a port, may run in only one interpreter at a time.</summary>
    private static T? IfItRuns<T>(Func<T> call)
        where T : class
    {
        try
        {
            return call();
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Tries the first of the estimates that use one function, and gives them all its fault.</summary>
    private void Check<TKey>(IEnumerable<StoredEstimates> all, Func<StoredEstimates, TKey> key, Func<StoredEstimates, FaultKind?> find)
    {
        void Try(IGrouping<TKey, StoredEstimates> users)
        {
            if (find(users.First()) is { } fault)
            {
                users.ToList().ForEach(estimates => estimates.TrialFaults = [.. estimates.TrialFaults.Append(fault).Distinct()]);
            }
        }

        Workers.Run([.. all.GroupBy(key)], TrialThreads, Try, work.Cancellation);
    }

    private FaultKind? OfPopulation(StoredEstimates estimates, ScriptHost other)
    {
        var source = new ScriptSource(host, estimates.Setting);
        DrawnSample first = source.CopyOfDraw(0);
        if (!first.IsSameAs(source.CopyOfDraw(0))
            || !first.IsSameAs(IfItRuns(() => new ScriptSource(other, estimates.Setting).CopyOfDraw(0)) ?? first))
        {
            return FaultKind.UnrepeatableSamples;
        }

        bool HasFirstValues(int replicate) => source.CopyOfDraw(replicate).Values.Span.SequenceEqual(first.Values.Span);
        return Enumerable.Range(1, SamplesThatMustAgree - 1).All(HasFirstValues) ? FaultKind.IdenticalSamples : null;
    }

    private FaultKind? OfEstimator(StoredEstimates estimates, ScriptHost other)
    {
        var here = new Replicator([estimates], [new Block()], plan, host);
        int replicate = 0;
        Block block = here.FillOne(replicate, work.Cancellation);
        while (replicate + 1 < Math.Min(MaxSamplesTried, estimates.Setting.Replicates) && IsUndefined(block))
        {
            replicate++;
            here.FillOne(replicate, work.Cancellation);
        }

        byte[] first = block.Results.ToArray();
        Block Elsewhere() => new Replicator([estimates], [new Block()], plan, other).FillOne(replicate, work.Cancellation);
        bool Differs(Block? again) => again is not null && !again.Results.SequenceEqual(first);
        return Differs(here.FillOne(replicate, work.Cancellation)) || Differs(IfItRuns(Elsewhere)) ? FaultKind.UnrepeatableEstimates : null;
    }

    private static bool IsUndefined(Block block) => !block.Values(Channels.Estimate).ContainsAnyExcept(double.NaN);
}
