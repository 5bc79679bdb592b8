using Tailsim.Distributions.Draws;
using Tailsim.Estimators;
using Tailsim.Estimators.Methods;
using Tailsim.Numerics;
using Tailsim.Scripts.Processes;

namespace Tailsim.Scripts.Calls;

/// <summary>What a script gave on one sample. It is overwritten by the next.</summary>
/// <param name="Replicate">That of the sample's key.</param>
/// <param name="Outcome">As for any estimator.</param>
/// <param name="Messages">Each error and warning, as often as it was raised.</param>
/// <param name="FailedThroughout">Every call ended in an error.</param>
internal readonly record struct ScriptOutcome(int Replicate, Outcome Outcome, IReadOnlyList<ScriptMessage> Messages, bool FailedThroughout);

/// <summary>
/// Applies a script to samples in batches, with the grids, rules and intervals of any estimator. Each sample goes through the
/// method twice: once to collect the calls, and once to take their results. One per thread.
/// </summary>
internal sealed class ScriptEvaluator
{
    private readonly ScriptEstimator estimator;
    private readonly MethodEvaluator evaluator;
    private readonly Func<int, CallSite> siteOf;
    private readonly List<HeldSample> held = [];
    private readonly bool bootstraps;
    private int heldCount;
    private int resampled;

    /// <summary>For n and seesSurvey, see <see cref="MethodEvaluator"/>. The last argument describes a replicate for a message.</summary>
    public ScriptEvaluator(ScriptHost host, EstimatorScript script, Method method, int n, bool seesSurvey, Func<int, CallSite> siteOf)
    {
        this.siteOf = siteOf;
        bootstraps = method.Interval.IsBootstrap;
        estimator = new ScriptEstimator(host, script, method.Arguments, SiteOf) { N = n };
        evaluator = new MethodEvaluator(method with { Definition = script.Define(_ => estimator) }, n, seesSurvey);
    }

    /// <summary>The outcomes come in the order of the samples, from this call or a later one.</summary>
    public void Add(RankedSample sample, IReadOnlyList<Column> columns, SampleSeed key, Action<ScriptOutcome> take)
    {
        estimator.Columns = columns.Count == 0 ? SampleColumns.None : new SampleColumns(columns, sample);

        // Which resamples are needed depends on the estimate, so nothing can be asked ahead.
        if (bootstraps)
        {
            resampled = key.Replicate;
            take(Evaluate(sample, key));
            return;
        }

        if (held.Count == heldCount)
        {
            held.Add(new HeldSample());
        }

        HeldSample copy = held[heldCount];
        heldCount++;
        copy.Hold(sample, key);
        estimator.Passes = Passes.Ask;
        evaluator.Evaluate(copy.Sample, key);
        if (heldCount >= Math.Min(estimator.Room, Batch.RoomFor(sizeof(double) * (long)sample.Count)))
        {
            Finish(take);
        }
    }

    /// <summary>Gives every outcome that is still owed.</summary>
    public void Finish(Action<ScriptOutcome> take)
    {
        foreach (HeldSample copy in held.Take(heldCount))
        {
            estimator.Passes = Passes.Answer;
            take(Evaluate(copy.Sample, copy.Key));
        }

        heldCount = 0;
    }

    private CallSite SiteOf(int replicate) => siteOf(bootstraps ? resampled : replicate);

    private ScriptOutcome Evaluate(RankedSample sample, SampleSeed key)
    {
        estimator.Clear();
        Outcome outcome = evaluator.Evaluate(sample, key);
        return new ScriptOutcome(key.Replicate, outcome, estimator.Messages, estimator.FailedThroughout);
    }

    /// <summary>A copy of a sample, whose own buffers the next draw overwrites.</summary>
    private sealed class HeldSample
    {
        private double[] values = [];
        private double[] weights = [];
        private bool[] observed = [];
        private int[] order = [];

        public RankedSample Sample { get; } = new();

        public SampleSeed Key { get; private set; }

        public void Hold(RankedSample sample, SampleSeed key)
        {
            Key = key;
            bool[]? status = sample.HasStatus ? Copy(sample.Observed, ref observed) : null;
            double[]? weight = sample.HasWeights ? Copy(sample.Weights, ref weights) : null;
            Sample.Load(Copy(sample.Values, ref values), sample.Values.Length, sample.Count, status, weight);
            Sample.SetDrawnOrder(Copy(sample.DrawnOrder, ref order));
        }

        private static T[] Copy<T>(ReadOnlySpan<T> column, ref T[] buffer)
        {
            column.CopyTo(Buffers.Take(ref buffer, column.Length));
            return buffer;
        }
    }
}
