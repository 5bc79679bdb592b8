using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Estimators.Methods;
using Tailsim.Numerics;
using Tailsim.Scripts.Processes;

namespace Tailsim.Scripts.Calls;

/// <summary>
/// Calls a script's function. Used as any <see cref="Estimator"/>, it makes the calls for one sample at once. Through <see cref="Add"/>
/// it sends many samples together, and each passes through the method twice: to collect its calls, and to take their results.
/// </summary>
internal sealed class ScriptEstimator : Estimator
{
    private readonly ScriptHost host;
    private readonly EstimatorScript script;
    private readonly Arguments keys;
    private readonly Batch batch;
    private readonly UInt128 seedKey;
    private readonly List<HeldSample> held = [];
    private readonly MethodEvaluator? evaluator;
    private readonly int? n;
    private readonly bool bootstraps;
    private SampleColumns columns = SampleColumns.None;
    private EstimateArguments? arguments;
    private double[] ascending = [];
    private Pass pass;
    private int heldCount;

    /// <summary>The last argument describes a replicate for a message.</summary>
    public ScriptEstimator(ScriptHost host, EstimatorScript script, Arguments keys, Func<int, CallSite> siteOf)
    {
        this.host = host;
        this.script = script;
        this.keys = keys;
        seedKey = RandomStream.Key(script.Function.SeedIdentity);

        // The seed of a resample has the resample's number in place of the replicate's.
        batch = new Batch(host, script.Function, number => siteOf(bootstraps ? Replicate : number));
    }

    /// <summary>Prepares it for <see cref="Add"/>. For n and seesSurvey, see <see cref="MethodEvaluator"/>.</summary>
    public ScriptEstimator(ScriptHost host, EstimatorScript script, Method method, int n, bool seesSurvey, Func<int, CallSite> siteOf)
        : this(host, script, method.Arguments, siteOf)
    {
        this.n = n;
        bootstraps = method.Interval.IsBootstrap;
        evaluator = new MethodEvaluator(method with { Definition = script.Define(_ => this) }, n, seesSurvey);
    }

    private enum Pass
    {
        CallAtOnce,
        CollectCalls,
        TakeResults,
    }

    /// <summary>The replicate of the outcome that was given last.</summary>
    public int Replicate { get; private set; }

    /// <summary>The errors and warnings of that outcome. Without <see cref="Add"/>, those of all calls so far.</summary>
    public List<ScriptMessage> Messages { get; } = [];

    /// <summary>True if every call on the last original sample, as opposed to its resamples, ended in an error.</summary>
    public bool FailedThroughout { get; private set; }

    /// <summary>True once a call on an original sample has returned without an error.</summary>
    public bool HasSucceeded { get; private set; }

    /// <summary>The outcomes come in the order of the samples, from this call or a later one. Each overwrites the last.</summary>
    public void Add(RankedSample sample, IReadOnlyList<ScriptVector> others, SampleSeed seed, Action<Outcome> take)
    {
        columns = others.Count == 0 ? SampleColumns.None : new SampleColumns(others, sample);

        // Which resamples are needed depends on the estimate, so their calls cannot be collected ahead.
        if (bootstraps)
        {
            take(Evaluate(sample, seed, Pass.CallAtOnce));
            return;
        }

        if (held.Count == heldCount)
        {
            held.Add(new HeldSample());
        }

        Evaluate(held[heldCount].Hold(sample), seed, Pass.CollectCalls);
        heldCount++;
        if (heldCount >= Math.Min(batch.Capacity, Batch.CapacityFor(sizeof(double) * (long)sample.Count)))
        {
            Finish(take);
        }
    }

    /// <summary>Gives the outcomes of all samples that are still waiting.</summary>
    public void Finish(Action<Outcome> take)
    {
        foreach (HeldSample copy in held.Take(heldCount))
        {
            take(Evaluate(copy.Sample, copy.Sample.Seed, Pass.TakeResults));
        }

        heldCount = 0;
    }

    public override void Estimate(RankedSample sample, ReadOnlySpan<int> grid, EstimatePath path)
    {
        Span<double> indices = Buffers.Take(ref ascending, grid.Length);
        for (int i = 0; i < grid.Length; i++)
        {
            indices[i] = grid[i];
        }

        Apply(sample, indices, path, isReversed: false);
    }

    internal override bool TryEstimateAt(RankedSample sample, ReadOnlySpan<double> thresholds, EstimatePath path)
    {
        Span<double> indices = Buffers.Take(ref ascending, thresholds.Length);
        thresholds.CopyTo(indices);
        indices.Reverse();
        Apply(sample, indices, path, isReversed: true);
        return true;
    }

    private Outcome Evaluate(RankedSample sample, SampleSeed seed, Pass next)
    {
        pass = next;
        Replicate = seed.Replicate;
        FailedThroughout = false;
        Messages.Clear();
        return evaluator!.Evaluate(sample, seed);
    }

    private EstimateArguments Bind(RankedSample sample, EstimatePath path, bool atThresholds)
    {
        Dictionary<string, double> numbers = script.NumbersFor(n ?? sample.Count, path.Level, keys);
        return new EstimateArguments(host, script, new SampleFacts(numbers, columns.Names, atThresholds));
    }

    private void Apply(RankedSample sample, ReadOnlySpan<double> grid, EstimatePath path, bool isReversed)
    {
        arguments ??= Bind(sample, path, atThresholds: isReversed);
        int calls = arguments.TakesWholeGrid ? 1 : grid.Length;
        if (pass != Pass.TakeResults)
        {
            // Every call on a sample starts from one seed, so no index depends on its neighbours.
            batch.AddSample(sample.Seed.MixedWith(seedKey), calls);
            arguments.Write(batch.Packet, sample, grid, columns);
        }

        if (pass == Pass.CollectCalls)
        {
            return;
        }

        batch.Send(arguments.Binding);
        int known = Messages.Count;
        int failures = 0;
        int count = grid.Length / calls;
        for (int call = 0; call < calls; call++)
        {
            int first = isReversed ? grid.Length - 1 - call : call;
            List<ScriptVector> result = batch.NextResult(Messages);
            failures += result.Count == 0 ? 1 : 0;
            Answer(result, path, first, step: isReversed ? -1 : 1, count);
            if (count > 1)
            {
                RefuseReordered(result, sample, grid);
            }
        }

        if (sample.ResampledRanks is null)
        {
            FailedThroughout = failures == calls;
            HasSucceeded |= !FailedThroughout;
            return;
        }

        // A resample that fails is left out of the interval, and the estimate is still valid.
        for (int i = known; i < Messages.Count; i++)
        {
            string kind = Messages[i].IsError ? "error " : "";
            Messages[i] = Messages[i] with { IsError = false, Text = $"{kind}on a bootstrap resample: {Messages[i].Text}" };
        }
    }

    private void RefuseReordered(List<ScriptVector> result, RankedSample sample, ReadOnlySpan<double> grid)
    {
        foreach (ScriptVector column in result)
        {
            if (arguments!.IsReordered(column, sample, grid))
            {
                throw batch.Refuse($"returned {column.Name} in another order than the grid's", "return the rows in the order of grid");
            }
        }
    }

    /// <summary>The result is empty if the call ended in an error.</summary>
    private void Answer(List<ScriptVector> result, EstimatePath path, int first, int step, int count)
    {
        if (result.Count == 0)
        {
            int lowest = Math.Min(first, first + step * (count - 1));
            path.SetUndefined(lowest..(lowest + count), Cause.ScriptError);
            return;
        }

        if (EstimateResults.Mistake(result, count, arguments!.TakesWholeGrid) is { } mistake)
        {
            throw batch.Refuse(mistake.Problem, mistake.Fix);
        }

        EstimateResults.Put(result, path, first, step, count);
        if (result.Count > 1 && EstimateResults.Contradiction(result) is { } contradiction)
        {
            Messages.Add(new ScriptMessage(IsError: false, Line: 0, contradiction));
        }
    }
}
