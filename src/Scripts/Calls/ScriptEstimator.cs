using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Numerics;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Calls;

/// <summary>What a <see cref="ScriptEstimator"/> does with a sample.</summary>
[Flags]
internal enum Passes
{
    /// <summary>Adds its calls to the batch, and leaves the path undefined.</summary>
    Ask = 1,

    /// <summary>Fills the path from the batch, which is sent first if it has not been.</summary>
    Answer = 2,
}

/// <summary>An estimator that calls a script. Asked about several samples before it answers for any, it sends them together.</summary>
internal sealed class ScriptEstimator(ScriptHost host, EstimatorScript script, Arguments keys, Func<int, CallSite> siteOf) : Estimator
{
    private readonly Batch batch = new(host, script.Function, siteOf);
    private readonly UInt128 seedKey = RandomStream.Key(script.Function.SeedIdentity);
    private EstimateArguments? arguments;
    private double[] ascending = [];

    /// <summary>As in the scenario; null for the size of the sample.</summary>
    public int? N { get; init; }

    public Passes Passes { get; set; } = Passes.Ask | Passes.Answer;

    /// <summary>Those of the sample that it is asked about.</summary>
    public SampleColumns Columns { get; set; } = SampleColumns.None;

    /// <summary>The errors and warnings of the samples answered for, until the caller clears them.</summary>
    public List<ScriptMessage> Messages { get; } = [];

    /// <summary>Every call on the last sample that was no resample ended in an error.</summary>
    public bool FailedThroughout { get; private set; }

    /// <summary>Some call on a sample that was no resample has not.</summary>
    public bool HasSucceeded { get; private set; }

    /// <summary>How many samples it should be asked about before it answers.</summary>
    public int Room => batch.Room;

    public void Clear()
    {
        Messages.Clear();
        FailedThroughout = false;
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

    private EstimateArguments Bind(RankedSample sample, EstimatePath path, bool atThresholds)
    {
        Dictionary<string, double> numbers = script.NumbersFor(N ?? sample.Count, path.Level, keys);
        return new EstimateArguments(host, script, new SampleFacts(numbers, Columns.Names, atThresholds));
    }

    private void Apply(RankedSample sample, ReadOnlySpan<double> grid, EstimatePath path, bool isReversed)
    {
        arguments ??= Bind(sample, path, atThresholds: isReversed);
        int calls = arguments.TakesWholeGrid ? 1 : grid.Length;
        if (Passes.HasFlag(Passes.Ask))
        {
            // Every call on a sample starts from one seed, so no index depends on its neighbours.
            batch.AddSample(sample.Seed.Replicate, ScriptFunction.Seed(sample.Seed.Key ^ seedKey, sample.Seed.Replicate), calls);
            arguments.Write(batch.Request, sample, grid, Columns);
        }

        if (!Passes.HasFlag(Passes.Answer))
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
            List<Column> result = batch.NextResult(Messages);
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

        // An error on a resample only narrows the choice of resamples: the estimate stands.
        for (int i = known; i < Messages.Count; i++)
        {
            string kind = Messages[i].IsError ? "error " : "";
            Messages[i] = new ScriptMessage(IsError: false, Messages[i].Line, $"{kind}on a bootstrap resample: {Messages[i].Text}");
        }
    }

    private void RefuseReordered(List<Column> result, RankedSample sample, ReadOnlySpan<double> grid)
    {
        foreach (Column column in result)
        {
            if (arguments!.IsReordered(column, sample, grid))
            {
                throw batch.Refuse($"returned {column.Name} in another order than the grid's", "return the rows in the order of grid");
            }
        }
    }

    /// <summary>The result is empty if the call ended in an error.</summary>
    private void Answer(List<Column> result, EstimatePath path, int first, int step, int count)
    {
        if (result.Count == 0)
        {
            int lowest = Math.Min(first, first + step * (count - 1));
            path.SetUndefined(lowest..(lowest + count), Cause.ScriptError);
            return;
        }

        if (EstimateResults.Mistake(result, count, arguments!.TakesWholeGrid) is { } mistake)
        {
            throw batch.Refuse(mistake.Problem, mistake.Mend);
        }

        EstimateResults.Put(result, path, first, step, count);
        if (result.Count > 1 && EstimateResults.Contradiction(result) is { } contradiction)
        {
            Messages.Add(new ScriptMessage(IsError: false, Line: 0, contradiction));
        }
    }
}
